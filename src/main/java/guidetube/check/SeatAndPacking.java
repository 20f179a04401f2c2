package guidetube.check;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.ring;
import static guidetube.check.Unit.N;
import static java.lang.Math.PI;

/** The forces that close a valve against its pressure and that squeeze the packing round its spindle. */
record SeatAndPacking(
        @About("outside diameter of the seat") double seatOutsideMm,
        @About("inside diameter of the seat") double seatInsideMm,

        @About("stress that seals the seat, by pressure class")
        double seatStressMpa,

        @About("inside diameter of the stuffing box") double boxBoreMm,
        @About("height of the packing") double packingHeightMm,

        @About("axial stress in the packing, by pressure class")
        double packingAxialMpa,

        @About("radial stress in the packing, by pressure class")
        double packingRadialMpa,

        @About(value = "between packing and spindle", least = 0, most = 1)
        double packingFriction) {
    SeatAndPacking {
        Order.below("seat_inside_mm", seatInsideMm, "seat_outside_mm", seatOutsideMm);
    }

    record Forces(double spindleN, double glandN) {}

    Forces calculate(Worksheet sheet, double pressureMpa, double spindleMm) {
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
