package guidetube.check.designs;

import guidetube.Internal;
import guidetube.check.Assembly;
import guidetube.check.DesignInput;
import guidetube.check.Fit;
import guidetube.check.InputOrder;
import guidetube.check.PublishedDesign;
import guidetube.check.PublishedDesign.Origin;
import guidetube.check.Worksheet;
import guidetube.check.elements.BucklingColumn;
import guidetube.check.elements.PreloadedBolts;
import guidetube.check.elements.ScrewThread;
import guidetube.check.elements.SeatAndPacking;
import guidetube.check.elements.SpindleDrive;
import guidetube.check.elements.ToleranceChain;
import guidetube.check.elements.ValveFrame;
import java.util.List;
import java.util.Map;

/** A DN 65 stop valve for steam at 16 MPa and 480 °C. Its source gives formulas for strength, but almost no sizes. */
@Internal
public record ClosingValve(
        @DesignInput("of the steam") double pressureMpa,
        ToleranceChain alignment,
        SeatAndPacking sealing,
        SpindleDrive drive,
        PreloadedBolts bonnetStuds,
        PreloadedBolts glandBolts,
        ValveFrame frame,
        BucklingColumn buckling)
        implements Assembly {
    public static final PublishedDesign PUBLISHED = new PublishedDesign(
            "closing-valve",
            "A DN 65 closing valve for steam (Havlíček 2018)",
            new ClosingValve(
                    16,
                    new ToleranceChain(26, 24, 52.6, new Fit(32, "H7/g6"), new Fit(26, "H8/e8"), new Fit(40, "H8/e8")),
                    new SeatAndPacking(69, 65, 35, 48, 64, 37, 24.5, 0.06),
                    new SpindleDrive(
                            630,
                            new ScrewThread(6, 29, 15, 0.1),
                            new SpindleDrive.Nut(96, 3, 10),
                            new SpindleDrive.ThrustBearing(90, 0.005, 220_000, 2),
                            new SpindleDrive.Retainer(118.701, 2, new SpindleDrive.Nut(24, 1.083, 100))),
                    new PreloadedBolts(8, 20.319, 400, 1.5, 2, new ScrewThread(3, 22.051, 30, 0.15)),
                    new PreloadedBolts(2, 16.933, 550, 1.5, 2, new ScrewThread(2.5, 18.376, 30, 0.15)),
                    new ValveFrame(25, 60, 40, 100, 45, 28, 80, 200, 4),
                    new BucklingColumn(25, 320, 1, 450, 360, 180_000, 2.5)),
            Map.of(
                    Origin.ASSUMED,
                    List.of(""),
                    Origin.PUBLISHED,
                    List.of(
                            "pressure_mpa",
                            "alignment.offset_um",
                            "alignment.guide",
                            "alignment.first_disc_joint",
                            "alignment.second_disc_joint",
                            "sealing.packing_friction",
                            "drive.nut.allowed_mpa",
                            "drive.bearing.safety",
                            "drive.retainer.ring.allowed_mpa",
                            "bonnet_studs.residual_factor",
                            "gland_bolts.residual_factor",
                            "frame.arm_allowed_mpa",
                            "frame.cast_safety",
                            "buckling.end_factor")));

    public ClosingValve {
        InputOrder.below(
                "alignment.guide.size_mm", alignment.guide().sizeMm(), "sealing.box_bore_mm", sealing.boxBoreMm());
        InputOrder.below("sealing.box_bore_mm", sealing.boxBoreMm(), "frame.neck_outside_mm", frame.neckOutsideMm());
        InputOrder.below(
                "buckling.core_mm",
                buckling.coreMm(),
                "drive.thread.pitch_diameter_mm",
                drive.thread().pitchDiameterMm());
    }

    @Override
    public void calculate(Worksheet sheet) {
        alignment.calculate(sheet);
        SeatAndPacking.Forces forces =
                sealing.calculate(sheet, pressureMpa, alignment.guide().sizeMm());
        drive.calculate(sheet, forces.spindleN());
        sheet.part("Bonnet studs");
        bonnetStuds.calculate(sheet, forces.spindleN());
        sheet.part("Gland bolts");
        glandBolts.calculate(sheet, forces.glandN());
        frame.calculate(sheet, forces.spindleN(), glandBolts.preloadN(forces.glandN()), sealing.boxBoreMm());
        buckling.calculate(sheet, forces.spindleN());
    }
}
