package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.ring;
import static guidetube.check.Unit.N;
import static java.lang.Math.PI;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** The forces that close a valve against its pressure and that squeeze the packing round its spindle. */
@Internal
public record SeatAndPacking(
        @DesignInput("outside diameter of the seat") double seatOutsideMm,
        @DesignInput("inside diameter of the seat") double seatInsideMm,

        @DesignInput("stress that seals the seat, by pressure class")
        double seatStressMpa,

        @DesignInput("inside diameter of the stuffing box") double boxBoreMm,
        @DesignInput("height of the packing") double packingHeightMm,

        @DesignInput("axial stress in the packing, by pressure class")
        double packingAxialMpa,

        @DesignInput("radial stress in the packing, by pressure class")
        double packingRadialMpa,

        @DesignInput(value = "between packing and spindle", least = 0, most = 1)
        double packingFriction) {
    public SeatAndPacking {
        InputOrder.below("seat_inside_mm", seatInsideMm, "seat_outside_mm", seatOutsideMm);
    }

    public record Forces(double spindleN, double glandN) {}

    public Forces calculate(Worksheet sheet, double pressureMpa, double spindleMm) {
        sheet.part("Forces");
        double pressure =
                sheet.put("pressure on the disc", N, pressureMpa * circle((seatOutsideMm + seatInsideMm) / 2));
        double sealing = sheet.put("sealing the seat", N, seatStressMpa * ring(seatOutsideMm, seatInsideMm));
        // The source counts half of the packing's face.
        double friction = sheet.put(
                "packing friction", N, PI / 2 * spindleMm * packingHeightMm * packingRadialMpa * packingFriction);
        return new Forces(
                sheet.put("on the spindle", N, pressure + sealing + friction),
                sheet.put("on the gland", N, packingAxialMpa * ring(boxBoreMm, spindleMm)));
    }
}
