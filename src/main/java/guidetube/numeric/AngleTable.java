package guidetube.numeric;

import guidetube.Internal;
import guidetube.Require;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A smooth function of an angle, as values at even steps. It is linear between them, and level beyond the ends. */
@Internal
public record AngleTable(double fromDeg, double stepDeg, List<Double> values) {
    public static final AngleTable ZERO = new AngleTable(0, 1, List.of(0.0, 0.0));

    public AngleTable {
        Require.positive("a table's step", stepDeg);
        Require.atLeast("a table's length", values.size(), 2);
        values = List.copyOf(values);
    }

    public static AngleTable of(double fromDeg, double toDeg, double stepDeg, DoubleUnaryOperator function) {
        List<Double> values = IntStream.rangeClosed(0, (int) Math.ceil((toDeg - fromDeg) / stepDeg))
                .mapToObj(i -> function.applyAsDouble(fromDeg + i * stepDeg))
                .toList();
        return new AngleTable(fromDeg, stepDeg, values);
    }

    public double at(double angleDeg) {
        double steps = Math.max(0, Math.min(values.size() - 1, (angleDeg - fromDeg) / stepDeg));
        int before = Math.min((int) steps, values.size() - 2);
        return values.get(before) + (steps - before) * (values.get(before + 1) - values.get(before));
    }
}
