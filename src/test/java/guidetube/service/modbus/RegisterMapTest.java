package guidetube.service.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.Text;
import guidetube.tool.Guide;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the tables of docs/modbus.md to the code. */
class RegisterMapTest {
    private final List<String> page;

    RegisterMapTest() throws IOException {
        page = Files.readAllLines(Path.of("docs/modbus.md"));
    }

    @Test
    void theDocsListEveryFieldWhereItIsAndNoOther() {
        assertThat(page.stream()
                        .filter(line -> line.matches("\\| \\d+ \\| \\d+ \\|.*"))
                        .map(line -> line.substring(0, line.indexOf("` |") + 1)))
                .containsExactlyElementsOf(Stream.of(Field.values())
                        .map(field -> Text.format("| %d | %d | `%s`", field.offset, field.registers, field))
                        .toList());
    }

    @Test
    void theDocsGiveEachBlocksPlaceAndSizeAndTheVersion() {
        assertThat(page)
                .contains(
                        block("manipulator", RegisterBank.MANIPULATOR, ManipulatorCodec.INSTANCE),
                        block("primary pusher", RegisterBank.blockOf(Guide.PRIMARY), PusherCodec.INSTANCE),
                        block("secondary pusher", RegisterBank.blockOf(Guide.SECONDARY), PusherCodec.INSTANCE))
                .anyMatch(line -> line.startsWith("This is version " + Field.MAP_VERSION + "."));
    }

    @Test
    void theDocsGiveEveryCode() {
        assertThat(rowOf(Field.ORDER_PERMIT)).contains(numbered(ManipulatorCodec.PERMITS));
        assertThat(rowOf(Field.PUSH_TASK)).contains(numbered(PusherCodec.TASKS));
        assertThat(rowOf(Field.REPORT_FAULT)).contains(numbered(PeerCodec.FAULTS));
        assertThat(rowOf(Field.PUSHER_OUTCOME)).contains(numbered(PusherCodec.OUTCOMES));
        assertThat(rowOf(Field.PUSHER_GROUP_STATE)).contains(numbered(PusherCodec.GROUP_STATES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"order|push", "order|move", "report|pusher", "report|manipulator"})
    void theFieldsOfABlockDoNotOverlapAndFitOneRequest(String parts) {
        assertThat(Stream.of(Field.values())
                        .filter(field -> field.toString().matches("(" + parts + ")\\..*"))
                        .flatMap(field ->
                                IntStream.range(field.offset, field.end()).boxed()))
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allMatch(offset -> offset < 123);
    }

    private String rowOf(Field field) {
        return page.stream()
                .filter(line -> line.contains("| `" + field + "` |"))
                .findFirst()
                .orElseThrow();
    }

    private static String block(String peer, int start, PeerCodec<?, ?> codec) {
        return Text.format(
                "| The %s | %d | its order, %d registers | its report, %d registers |",
                peer, start, codec.orderRegisters, codec.reportRegisters);
    }

    /** Also checks that the map has a code for every constant. */
    private static <E extends Enum<E>> String numbered(List<E> codes) {
        assertThat(codes)
                .containsExactlyInAnyOrder(codes.get(0).getDeclaringClass().getEnumConstants());
        return codes.stream()
                .map(code -> (codes.indexOf(code) + 1) + " " + Text.word(code))
                .collect(Collectors.joining(", "));
    }
}
