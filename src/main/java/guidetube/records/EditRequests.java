package guidetube.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Carries an edit from a terminal to the process that holds the data folder, since only that process may write the
 * journal. The sender leaves a request in the folder's {@code edits} and waits for the answer. The holder takes a request
 * by deleting it, and so does a sender who gives up, so an edit that is reported as not made is never made later.
 */
@Internal
public final class EditRequests {
    /** An edit of a job, with the name of the person who answers for it. */
    public record Request(String author, int job, Entry edit) {}

    private static final int VERSION = 1;
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final long POLL_NANOS = 50_000_000;
    private static final String REQUEST = ".request";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path data;
    private final Path folder;

    public EditRequests(Path data) {
        this.data = data;
        folder = data.resolve("edits");
    }

    /** Whether a scan or the service holds the data folder, so that an edit must be sent to it. */
    public boolean isHeld() {
        return DriverLock.isHeld(data);
    }

    /**
     * Returns true once the edit is on disk, and false if the holder ended without having seen it.
     *
     * @throws BadInputException with the holder's reason, if it refuses or does not answer
     */
    public boolean send(Request request) {
        Path file = folder.resolve(UUID.randomUUID() + REQUEST);
        Path answer = answerTo(file);
        try {
            Files.createDirectories(folder);
            publish(file, encode(request));
            await(() -> !Files.exists(file) || !isHeld());
            if (Files.deleteIfExists(file)) {
                if (isHeld()) {
                    throw new BadInputException(
                            "the guidetube that is using " + data + " did not take the edit, so nothing has changed");
                }
                return false;
            }
            await(() -> Files.exists(answer));
            String refusal = Files.readString(answer);
            Files.delete(answer);
            if (!refusal.isEmpty()) {
                throw new BadInputException(refusal);
            }
            return true;
        } catch (NoSuchFileException unanswered) {
            throw new BadInputException(
                    "the guidetube that is using " + data
                            + " took the edit and gave no answer: see in the report whether it was made",
                    unanswered);
        } catch (IOException failure) {
            throw new BadInputException("cannot leave the edit in " + folder + ": " + Disk.plainly(failure), failure);
        }
    }

    /**
     * Answers each request that is waiting.
     *
     * @param editor makes an edit, and returns the reason if it refuses
     */
    public void answerAll(Function<Request, Optional<String>> editor) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> waiting = Files.newDirectoryStream(folder, "*" + REQUEST)) {
            for (Path file : waiting) {
                answer(file, editor);
            }
        }
    }

    private static void answer(Path file, Function<Request, Optional<String>> editor) throws IOException {
        byte[] text;
        try {
            text = Files.readAllBytes(file);
            Files.delete(file);
        } catch (NoSuchFileException withdrawn) {
            return;
        }
        Request request;
        try {
            request = decode(text);
        } catch (IOException | RuntimeException unreadable) {
            publish(answerTo(file), "the edit was refused: " + unreadable.getMessage());
            return;
        }
        publish(answerTo(file), editor.apply(request).orElse(""));
    }

    private static String encode(Request request) {
        return JSON.createObjectNode()
                .put("version", VERSION)
                .put("expires", Instant.now().plus(PATIENCE).toString())
                .put("author", request.author)
                .put("job", request.job)
                .put("kind", EntryType.of(request.edit).word())
                .put("entry", EntryWriter.json(request.edit))
                .toString();
    }

    private static Request decode(byte[] text) throws IOException {
        JsonNode json = JSON.readTree(text);
        if (json.path("version").asInt() != VERSION) {
            throw new IOException("it comes from another version of guidetube");
        }
        // A sender that was killed could not withdraw its request.
        if (Instant.parse(json.path("expires").asText()).isBefore(Instant.now())) {
            throw new IOException("it has waited too long");
        }
        byte[] entry = json.path("entry").asText().getBytes(StandardCharsets.UTF_8);
        return new Request(
                json.path("author").asText(),
                json.path("job").asInt(),
                EntryReader.read(json.path("kind").asText(), entry));
    }

    private static Path answerTo(Path request) {
        return request.resolveSibling(request.getFileName() + ".answer");
    }

    /** So that the other side never reads half a file. */
    private static void publish(Path file, String text) throws IOException {
        Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".tmp"), text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void await(BooleanSupplier done) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!done.getAsBoolean() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
