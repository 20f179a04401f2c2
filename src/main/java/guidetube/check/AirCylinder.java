package guidetube.check;

import static guidetube.check.Unit.N;

/** The pneumatic cylinder of the lift, without its spring. */
record AirCylinder(
        @About("area of the piston") double areaMm2,
        @About("gauge pressure of the air") double pressureBar) {
    void calculate(Worksheet sheet) {
        sheet.part("Cylinder");
        sheet.put("force", N, areaMm2 * pressureBar / 10);
    }
}
