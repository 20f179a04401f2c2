package guidetube.application;

import guidetube.Internal;
import guidetube.control.RefusalCode;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.recording.Recordings;
import guidetube.records.Backup;
import guidetube.records.NumberedLine;
import guidetube.records.Records;
import io.vertx.core.Future;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The recording around each fault, the support file and a backup. None of it needs control of the tool. */
@Internal
public final class Diagnostics {
    private final Path folder;
    private final Workers worker;
    private @Nullable Incident lastRead;

    Diagnostics(Path folder, Workers worker) {
        this.folder = folder;
        this.worker = worker;
    }

    /** The journal's latest faults and stops, newest first. */
    public Future<List<NumberedLine>> faults(int limit) {
        return worker.run(() -> {
            try (Records records = Records.open(folder)) {
                return records.latest(EntryType.FAULTED, limit);
            }
        });
    }

    /** Reads the recording anew, since it grows for some seconds after the fault. */
    public Future<Incident> incident(long seq) {
        return worker.run(() -> read(seq)).onSuccess(incident -> lastRead = incident);
    }

    /** One of an incident's frames, counted from 1, as PNG. */
    public Future<byte[]> frame(long seq, long number) {
        // A console asks for all the frames straight after the incident.
        Future<Incident> incident = lastRead != null
                        && lastRead.seq() == seq
                        && number <= lastRead.frames().size()
                ? Future.succeededFuture(lastRead)
                : incident(seq);
        return incident.map(Incident::frames).map(frames -> {
            if (number < 1 || number > frames.size()) {
                throw RefusalCode.NOT_FOUND.because("the incident of line " + seq + " has no frame " + number);
            }
            return frames.get((int) number - 1).png();
        });
    }

    public Future<Path> supportFile() {
        return temporaryZip(file -> SupportBundle.save(folder, null, file));
    }

    public Future<Path> backup() {
        return temporaryZip(file -> Backup.save(folder, file));
    }

    /** The caller deletes the file. What it holds can be too large for the heap. */
    private Future<Path> temporaryZip(Consumer<Path> save) {
        return worker.run(() -> {
            Path file = Files.createTempFile("guidetube-", ".zip");
            try {
                save.accept(file);
                return file;
            } catch (RuntimeException e) {
                Files.delete(file);
                throw e;
            }
        });
    }

    private Incident read(long seq) {
        NumberedLine fault;
        try (Records records = Records.open(folder)) {
            fault = records.lines(seq - 1, 1).stream()
                    .filter(line -> line.seq() == seq && line.line().entry() instanceof Entry.Faulted)
                    .findFirst()
                    .orElseThrow(() -> RefusalCode.NOT_FOUND.because("the journal has no fault at line " + seq));
        }
        return Incident.of(fault, new Recordings(Recordings.folderIn(folder)))
                .orElseThrow(() -> RefusalCode.NOT_FOUND.because("there is no recording of this fault: it has been"
                        + " deleted to make room for newer ones, or was not written"));
    }
}
