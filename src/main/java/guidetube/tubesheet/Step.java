package guidetube.tubesheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The offset from a tube to one of its neighbours on the lattice. */
public record Step(double dxMm, double dyMm) {
    private static final int SAMPLES = 15;

    public double lengthMm() {
        return Math.sqrt(dxMm * dxMm + dyMm * dyMm);
    }

    /** Finds the lattice from the positions alone, as numbering differs from plant to plant. */
    static List<Step> of(Tubesheet sheet) {
        if (sheet.size() < 2) {
            return List.of();
        }
        List<List<Step>> seen = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            seen.add(around(sheet.tubes().get((2 * i + 1) * sheet.size() / (2 * SAMPLES)), sheet));
        }
        // Gaps and edges lengthen a tube's steps, and a misplaced tube shortens them: take the lower quartile.
        seen.sort(Comparator.comparingDouble(
                two -> two.get(0).lengthMm() + two.get(1).lengthMm()));
        Step a = seen.get(SAMPLES / 4).get(0);
        Step b = seen.get(SAMPLES / 4).get(1);
        return Stream.of(a, b, new Step(a.dxMm + b.dxMm, a.dyMm + b.dyMm), new Step(a.dxMm - b.dxMm, a.dyMm - b.dyMm))
                .filter(step -> step.lengthMm() <= 1.05 * b.lengthMm())
                .flatMap(step -> Stream.of(step, new Step(-step.dxMm, -step.dyMm)))
                .toList();
    }

    /** The shortest step from a tube, and the shortest in another direction. */
    private static List<Step> around(Tube tube, Tubesheet sheet) {
        List<Step> steps = sheet.nearest(tube.xMm(), tube.yMm(), 13).stream()
                .filter(other -> !other.equals(tube))
                .map(other -> new Step(other.xMm() - tube.xMm(), other.yMm() - tube.yMm()))
                .toList();
        Step a = steps.get(0);
        Step b = steps.stream()
                .filter(step -> Math.abs(a.dxMm * step.dyMm - a.dyMm * step.dxMm) > a.lengthMm() * step.lengthMm() / 2)
                .findFirst()
                .orElse(new Step(-a.dyMm, a.dxMm));
        return List.of(a, b);
    }
}
