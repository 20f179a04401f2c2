package guidetube.tool;

import guidetube.Require;

/**
 * The motor's continuous ratings and its feedback.
 *
 * @param encoderPulses pulses a turn, or 0 for Hall sensors alone
 */
public record Motor(
        double nominalTorqueMnm,
        double nominalCurrentA,
        double torqueConstantMnmPerA,
        int polePairs,
        double windingTimeConstantS,
        int encoderPulses,
        double accelerationRpmPerS) {
    private static final int COUNTS_PER_PULSE = 4;
    private static final int HALL_COUNTS_PER_POLE_PAIR = 6;

    public Motor {
        Require.positive("nominal_torque_mnm", nominalTorqueMnm);
        Require.positive("nominal_current_a", nominalCurrentA);
        Require.positive("torque_constant_mnm_per_a", torqueConstantMnmPerA);
        Require.between("pole_pairs", polePairs, 1, 255);
        Require.positive("winding_time_constant_s", windingTimeConstantS);
        Require.between("encoder_pulses", encoderPulses, 0, 65_536);
        Require.positive("acceleration_rpm_per_s", accelerationRpmPerS);
    }

    public boolean hallOnly() {
        return encoderPulses == 0;
    }

    public int countsPerTurn() {
        return hallOnly() ? HALL_COUNTS_PER_POLE_PAIR * polePairs : COUNTS_PER_PULSE * encoderPulses;
    }

    public Motor withEncoderPulses(int pulses) {
        return new Motor(
                nominalTorqueMnm,
                nominalCurrentA,
                torqueConstantMnmPerA,
                polePairs,
                windingTimeConstantS,
                pulses,
                accelerationRpmPerS);
    }
}
