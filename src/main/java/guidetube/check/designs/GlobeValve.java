package guidetube.check.designs;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Unit.N;

import guidetube.Internal;
import guidetube.check.Assembly;
import guidetube.check.DesignInput;
import guidetube.check.Fit;
import guidetube.check.InputOrder;
import guidetube.check.PublishedDesign;
import guidetube.check.PublishedDesign.Origin;
import guidetube.check.Worksheet;
import guidetube.check.elements.BoltedJoint;
import guidetube.check.elements.ClampedParts;
import guidetube.check.elements.Clearances;
import guidetube.check.elements.PulsatingNeck;
import guidetube.check.elements.ScrewThread;
import guidetube.check.elements.ShrunkHub;
import guidetube.check.elements.Spindle;
import guidetube.check.elements.Stud;
import guidetube.check.elements.StudStrength;
import java.util.List;
import java.util.Map;

/** A hand-operated globe valve of grey iron, under a pressure that pulsates from zero. */
@Internal
public record GlobeValve(
        @DesignInput("highest pressure") double pressureMpa,
        Fit spigot,
        ShrunkHub handwheel,
        PulsatingNeck body,
        BoltedJoint coverJoint,
        Spindle spindle)
        implements Assembly {
    public static final PublishedDesign PUBLISHED = new PublishedDesign(
            "globe-valve",
            "A hand-operated globe valve (unsigned coursework)",
            new GlobeValve(
                    1.6,
                    new Fit(95, "H7/f7"),
                    new ShrunkHub(9e-6, 12e-6, 20, new Fit(14, "H7/r6")),
                    new PulsatingNeck(90, 83, 47, 75, 0.9, 1.5),
                    new BoltedJoint(
                            4,
                            115,
                            1.7,
                            3,
                            new Stud(12, 9.853, 40, 15, 210_000, 0.9, new ScrewThread(1.75, 10.863, 0, 0.14)),
                            new ClampedParts(19, 14, 25, 100_000, 0.0699),
                            new StudStrength(320, 1.1, 0.95, 45, 1.1, 1, 1.25, 1.5)),
                    new Spindle(65, 13.5, 1, 440, 1.5, new ScrewThread(4, 16, 0, 0.15))),
            Map.of(
                    Origin.ASSUMED,
                    List.of(
                            "body.least_safety",
                            "cover_joint.strength.least_tightening_safety",
                            "cover_joint.strength.least_fatigue_safety",
                            "spindle.least_safety"),
                    Origin.INFERRED,
                    List.of("spindle.seat_mm", "spindle.tip_radius_mm", "spindle.yield_mpa", "spindle.thread")));

    public GlobeValve {
        InputOrder.below(
                "spigot.size_mm", spigot.sizeMm(), "cover_joint.gasket_outside_mm", coverJoint.gasketOutsideMm());
    }

    @Override
    public void calculate(Worksheet sheet) {
        sheet.part("Spigot");
        Clearances.calculate(sheet, spigot);
        sheet.part("Handwheel");
        handwheel.calculate(sheet);
        sheet.part("Body");
        double force = sheet.put("force on the cover", N, pressureMpa * circle(spigot.sizeMm()));
        body.calculate(sheet, force);
        coverJoint.calculate(sheet, pressureMpa, spigot.sizeMm());
        spindle.calculate(sheet, pressureMpa);
    }
}
