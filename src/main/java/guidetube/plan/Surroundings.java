package guidetube.plan;

import guidetube.tubesheet.Step;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * What an operator sees at a position and next to it. Each set of neighbours has a bit for each hour of the clock.
 */
record Surroundings(Tube.Status centre, int plugs, int obstructions, int blanks) {
    static Surroundings of(Tube tube, Tubesheet sheet) {
        int plugs = 0;
        int obstructions = 0;
        int blanks = 0;
        for (Step step : sheet.steps()) {
            int hour = 1 << Math.floorMod(Math.round(Math.atan2(step.dxMm(), step.dyMm()) * 6 / Math.PI), 12);
            Tube next =
                    sheet.at(tube.xMm() + step.dxMm(), tube.yMm() + step.dyMm()).orElse(null);
            if (next == null) {
                blanks |= hour;
            } else if (next.status() == Tube.Status.PLUGGED) {
                plugs |= hour;
            } else if (next.status() == Tube.Status.OBSTRUCTED) {
                obstructions |= hour;
            }
        }
        return new Surroundings(tube.status(), plugs, obstructions, blanks);
    }

    /** With left and right exchanged. */
    Surroundings mirrored() {
        return new Surroundings(centre, mirrored(plugs), mirrored(obstructions), mirrored(blanks));
    }

    String description() {
        var features = new StringJoiner("; ");
        describe(plugs, "a plug", "plugs", features);
        describe(obstructions, "an obstruction", "obstructions", features);
        describe(blanks, "no tube", "no tubes", features);
        return (centre == Tube.Status.OPEN ? "an open tube" : "a plug") + " with "
                + features.setEmptyValue("open tubes all round");
    }

    private static int mirrored(int hours) {
        return (hours & 1) | (Integer.reverse(hours & ~1) >>> (Integer.SIZE - 13));
    }

    private static void describe(int hours, String one, String several, StringJoiner features) {
        List<String> at = new ArrayList<>();
        for (int hour = 1; hour <= 12; hour++) {
            if ((hours & (1 << (hour % 12))) != 0) {
                at.add(Integer.toString(hour));
            }
        }
        if (!at.isEmpty()) {
            String last = at.remove(at.size() - 1);
            features.add((at.isEmpty() ? one + " at " : several + " at " + String.join(", ", at) + " and ") + last
                    + " o'clock");
        }
    }
}
