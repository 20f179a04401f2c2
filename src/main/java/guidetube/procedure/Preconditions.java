package guidetube.procedure;

import guidetube.control.Ending;
import guidetube.control.Machine;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What each command needs before it can start, whatever its arguments. The station runs these checks to refuse a
 * command, and runs the same ones to tell why a button is grey. Each check belongs to the class that owns its state,
 * and none changes anything.
 */
final class Preconditions {
    private final Station station;

    Preconditions(Station station) {
        this.station = station;
    }

    void require(CommandName name) {
        checks(name).forEach(Runnable::run);
    }

    Map<CommandName, Ending.Declined> unmet() {
        return unmet(List.of(CommandName.values()), this::require);
    }

    /** The refusal of each command whose check throws one. */
    static Map<CommandName, Ending.Declined> unmet(List<CommandName> names, Consumer<CommandName> check) {
        Map<CommandName, Ending.Declined> unmet = new EnumMap<>(CommandName.class);
        for (CommandName name : names) {
            try {
                check.accept(name);
            } catch (Refused refused) {
                unmet.put(name, new Ending.Declined(refused));
            }
        }
        return unmet;
    }

    private List<Runnable> checks(CommandName name) {
        Machine machine = station.machine;
        ByHand byHand = station.byHand;
        Runnable noFault = machine::requireNoFault;
        Runnable calibrated = machine::requireCalibrated;
        Runnable lift = machine::requireLiftPossible;
        Runnable swing = machine::requireSwingPossible;
        Runnable records = station.logbook::requireWritable;
        Runnable riseHere = () -> byHand.requireRiseHere(station.reach());
        return switch (name) {
            // These need no clear probes yet, since they ask the operator about a silent pusher's probe.
            case CALIBRATE, OPEN_GROUPS, CLOSE_GROUPS -> List.of(noFault, records);
            case CHECK_POSITION -> List.of(noFault, records, calibrated);
            case SCAN -> List.of(noFault, records, this::requireJobOnceStored, calibrated);
            case WALK_TO_MOUNT -> List.of(this::requireMount, lift);
            case FORGET_BAD_HOLDS -> List.of(this::requireWalker, noFault, records);
            case CARRY_TO, RETRACT, RELEASE -> List.of(lift);
            case TEST_LIFT -> byHand.knowsWhereGuidesStand() ? List.of(lift, riseHere) : List.of(lift);
            case GO_TO -> List.of(noFault, calibrated, lift);
            case SWING_TO -> List.of(swing, calibrated);
            case JOG_BY, JOG_HELD -> List.of(swing);
            case EXTEND ->
                byHand.risesWhereParked() ? List.of(lift) : List.of(lift, byHand::requireAimPossible, riseHere);
            case PROBE ->
                List.of(
                        machine::requirePushPossible,
                        records,
                        this::requireJobIfAny,
                        byHand::requireAimPossible,
                        riseHere);
            case TRIM_ZERO -> List.of(lift, records, byHand::requirePlaced, calibrated);
            case CHOOSE_GUIDES -> List.of(records, this::requireJobOnceStored);
            case OPEN_JOB -> List.of(records, station.jobs::requireNewJobAllowed);
            case CLEAR_FAULT -> List.of(machine::requireNoProbeStuck);
            case PAUSE -> List.of(station::runningScan);
            case RESUME_JOB -> List.of(records, this::requireAnyJob);
            case CLOSE_JOB -> List.of(station.jobs::inHand);
            case SKIP, ADD_RETESTS, CANCEL_RETEST, MARK_PLUGGED, REVISE_SHEET -> List.of(station.jobs::current);
            case DECLARE_PROBES_CLEAR -> List.of(machine::requireNoProbeOut);
            case OVERRIDE -> List.of(calibrated);
            case FIT_PROBE, END_OVERRIDE, NOTE -> List.of();
        };
    }

    /** A command that runs alone waits for a new job to reach the disk, and checks it then. */
    private void requireJobOnceStored() {
        if (!station.jobs.isOpening()) {
            station.jobs.current();
        }
    }

    private void requireWalker() {
        if (!station.reach().walker().walks()) {
            throw RefusalCode.NO_WALKER.because("the manipulator does not walk: the settings have no [walker] table");
        }
    }

    private void requireMount() {
        requireWalker();
        if (station.reach().walker().mount().isEmpty()) {
            throw RefusalCode.NO_WALKER.because("the settings give the walker no mount");
        }
    }

    private void requireAnyJob() {
        if (!station.jobs.isOpening()) {
            station.jobs.inHand();
        }
    }

    /** A probe run by hand opens a job of its own if there is none. */
    private void requireJobIfAny() {
        if (station.jobs.hasJobHere()) {
            requireJobOnceStored();
        } else {
            station.jobs.requireNewJobAllowed();
        }
    }
}
