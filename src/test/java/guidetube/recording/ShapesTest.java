package guidetube.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.control.Ports;
import guidetube.journal.Entry;
import guidetube.loop.ControlLoop;
import guidetube.loop.LoopSettings;
import guidetube.plan.Landmark;
import guidetube.plan.Plan;
import guidetube.procedure.Instruction;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tubesheet;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Recordings follow the code's own types. These fail when a type is added that they cannot follow. */
class ShapesTest {
    private final Set<Type> seen = new HashSet<>();

    @Test
    void allThatCrossesAPortCanBeRecorded() {
        for (Port.Operation operation : Port.allOperations()) {
            operation.arguments().stream().filter(Objects::nonNull).forEach(this::requireRecordable);
            Optional.ofNullable(operation.result()).ifPresent(this::requireRecordable);
        }
        // What the worker computes.
        List.of(Plan.class, Landmark.class).forEach(this::requireRecordable);

        assertThat(seen).contains(Instruction.OpenJob.class, Entry.VisitStarted.class);
        assertThat(Port.allOperations())
                .extracting(Port.Operation::name)
                .doesNotHaveDuplicates()
                .contains("operator.ask.answer");
    }

    @Test
    void everyFieldOfTheLoopCanBeKeptInACheckpoint() {
        List.of(ControlLoop.class, Topic.Lines.class, LoopSettings.class).forEach(this::requireKeepable);

        assertThat(seen).extracting(Type::getTypeName).contains("guidetube.procedure.Scan", "guidetube.journal.Visit");
    }

    @Test
    void aClassThatIsNoPlainValueIsRefusedByName() {
        record Holder(StringBuilder text) {}

        assertThatThrownBy(() -> Codecs.of(Holder.class)).hasMessageContaining("StringBuilder cannot be recorded");
    }

    @Test
    void aRecordingCannotNameAClassOutsideTheLoop() {
        assertThatThrownBy(() -> TaggedCodec.load("epos.SerialPortLine"))
                .hasMessageContaining("no part of the control loop");
    }

    @Test
    void aSheetKeepsTheLegThatItNames() throws IOException {
        var leg = new SheetIdentity("Riverside", "2", "B", "cold", "3");
        byte[] json = Codecs.of(Tubesheet.class).bytes(new Tubesheet("sheet", leg, List.of()));

        assertThat(Codecs.read(Tubesheet.class, Codec.JSON.readTree(json)).identity())
                .isEqualTo(leg);
    }

    @Test
    void awkwardValuesComeBackExactly() throws IOException {
        Codec codec = Codecs.of(Object.class);
        List<Object> values = List.of(
                -0.0,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                Double.MIN_VALUE,
                0.1 + 0.2,
                Long.MIN_VALUE,
                7,
                "\"Čep\"\n\ud800",
                Optional.empty(),
                Map.of(1, Set.of(2L)));

        assertThat(codec.read(Codec.JSON.readTree(codec.bytes(values)))).isEqualTo(values);
    }

    private void requireRecordable(Type type) {
        Codecs.of(type);
        requireKeepable(type);
    }

    private void requireKeepable(Type type) {
        Class<?> raw = Codecs.raw(type);
        if (!seen.add(type) || raw == Ports.class || (raw.isInterface() && !raw.isSealed() && !isContainer(raw))) {
            return; // The last are ports and wiring, which a constructor makes again.
        }
        if (isContainer(raw)) {
            assertThat(raw.isInterface() || raw == Optional.class)
                    .as("%s must be declared by its interface", type)
                    .isTrue();
            Arrays.stream(((ParameterizedType) type).getActualTypeArguments()).forEach(this::requireKeepable);
        } else if (raw.isSealed() && !raw.isEnum()) {
            Arrays.stream(raw.getPermittedSubclasses()).forEach(this::requireKeepable);
        } else if (raw.isEnum()
                || !raw.getName().startsWith("guidetube.")
                || Codecs.named(raw.getSimpleName()) == raw) {
            Codecs.of(type);
        } else {
            if (raw.isRecord()) {
                Codecs.of(type);
            }
            for (Field field : raw.getDeclaredFields()) {
                if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                    requireKeepable(field.getGenericType());
                }
            }
        }
    }

    private static boolean isContainer(Class<?> type) {
        return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type) || type == Optional.class;
    }
}
