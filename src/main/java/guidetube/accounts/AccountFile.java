package guidetube.accounts;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.TextFile;
import guidetube.records.Disk;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The accounts of one data folder. A file that cannot be read is an error, never the same as having no accounts. */
@Internal
public final class AccountFile {
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 1 << 20;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Path file;

    public AccountFile(Path data) {
        file = data.resolve("accounts.json");
    }

    /** True also where that cannot be told, so that a folder out of reach does not pass for one without accounts. */
    public boolean exists() {
        return !Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** Empty if there is no file. */
    public List<Account> read() {
        if (!exists()) {
            return List.of();
        }
        String text = TextFile.read(file, MOST_BYTES);
        try {
            return accountsIn(JSON.readTree(text));
        } catch (JsonProcessingException damaged) {
            // The parser's own message would quote the file, hashes and all.
            throw new BadInputException(file + " is not valid JSON"
                    + (damaged.getLocation() == null
                            ? ""
                            : " at line " + damaged.getLocation().getLineNr()));
        } catch (BadInputException wrong) {
            throw new BadInputException(file + ": " + wrong.getMessage(), wrong);
        }
    }

    public void write(List<Account> accounts) {
        ObjectNode json = JSON.createObjectNode().put("version", VERSION);
        ArrayNode list = json.putArray("accounts");
        accounts.forEach(account -> list.addObject()
                .put("name", account.name())
                .put("role", Text.word(account.role()))
                .put("password_hash", account.passwordHash()));
        Disk.saveSecret(file, json.toPrettyString() + "\n");
    }

    @Override
    public String toString() {
        return file.toString();
    }

    private static List<Account> accountsIn(JsonNode json) {
        if (json.path("version").asInt() > VERSION) {
            throw new BadInputException("it was written by a newer guidetube");
        }
        if (json.path("version").asInt() != VERSION || !json.path("accounts").isArray()) {
            throw new BadInputException("it needs a version and a list of accounts");
        }
        List<Account> accounts = new ArrayList<>();
        for (JsonNode entry : json.get("accounts")) {
            String name = entry.path("name").asText("");
            if (name.contains(TextFile.UNREADABLE)) {
                throw new BadInputException("it is not in Unicode; save it as UTF-8");
            }
            if (accounts.stream().anyMatch(earlier -> earlier.isNamed(name))) {
                throw new BadInputException("there are two accounts named " + name);
            }
            accounts.add(new Account(
                    name,
                    role(name, entry.path("role").asText()),
                    entry.path("password_hash").asText()));
        }
        return List.copyOf(accounts);
    }

    private static Role role(String name, String word) {
        return Stream.of(Role.values())
                .filter(role -> Text.word(role).equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("the role of " + name + " must be viewer, operator, lead or peer"));
    }
}
