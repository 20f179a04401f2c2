package guidetube.records;

import guidetube.journal.Signature;
import java.util.List;
import java.util.stream.Stream;

/** How far the names behind a report's work were verified by a sign-in. */
record Names(boolean anyVerified, List<String> unverified) {
    /** Lines that were written while nobody had control carry no name, and do not count. */
    static Names of(Stream<String> signatures) {
        List<String> all = signatures.filter(name -> !name.isEmpty()).distinct().toList();
        return new Names(
                all.stream().anyMatch(Signature::isVerified),
                all.stream().filter(name -> !Signature.isVerified(name)).toList());
    }

    static ReportTable<Names> columns() {
        return new ReportTable<Names>("names", List.of())
                .column(
                        "names_verified",
                        names -> !names.anyVerified ? "none" : names.unverified.isEmpty() ? "all" : "some")
                .column("unverified_names", names -> String.join("; ", names.unverified));
    }

    String sentence() {
        if (!anyVerified) {
            return "Not verified: nobody signed in with a password.";
        }
        return unverified.isEmpty()
                ? "All verified by password."
                : "Only those marked were verified by password. Not verified: " + String.join("; ", unverified) + ".";
    }
}
