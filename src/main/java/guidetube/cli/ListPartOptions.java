package guidetube.cli;

import guidetube.tubesheet.Choice;
import picocli.CommandLine.Option;

/** Which part to read of a list that covers several generators, legs or worksheets. */
final class ListPartOptions {
    @Option(
            names = "--generator",
            paramLabel = "NAME",
            description = "The generator. It chooses within a list, and must be the sheet's.")
    private String generator = "";

    @Option(names = "--leg", paramLabel = "LEG", description = "hot or cold, likewise.")
    private String leg = "";

    @Option(names = "--worksheet", paramLabel = "NAME", description = "The worksheet, of a workbook that has several.")
    private String worksheet = "";

    @Option(
            names = "--table",
            paramLabel = "N|TEXT|all",
            description = "Of a list with several titled tables: one, by number or by words of its title, or all.")
    private String table = "";

    /** An empty probe stands for every probe. */
    Choice choice(String probe) {
        return new Choice(generator, leg, probe, worksheet, table, "");
    }
}
