package guidetube.journal;

import guidetube.tool.Guide;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.LandmarkOrder;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One probe's attempt at one tube.
 *
 * @param tube the examination that it was made for
 * @param end null if none was recorded
 * @param suspect whether it counts for nothing, for want of a good position check or a good calibration group
 * @param probe the one really fitted
 * @param group the number of its calibration group; 0 if the pusher reported none
 */
public record Visit(
        long number,
        long shot,
        ListedTube tube,
        Guide guide,
        TubeId placement,
        Evidence evidence,
        String operator,
        Provenance provenance,
        Instant started,
        @Nullable End end,
        boolean suspect,
        Probe probe,
        int group) {

    public Visit(
            long number,
            long shot,
            ListedTube tube,
            Guide guide,
            TubeId placement,
            Evidence evidence,
            String operator,
            Provenance provenance,
            Instant started,
            @Nullable End end,
            boolean suspect) {
        this(
                number,
                shot,
                tube,
                guide,
                placement,
                evidence,
                operator,
                provenance,
                started,
                end,
                suspect,
                Probe.NOT_REPORTED,
                0);
    }

    /**
     * What the pusher reported.
     *
     * @param extent what the probe really covered; empty if the pusher did not say
     * @param shortfall why a run that was reported complete is not the examination asked for; otherwise empty
     */
    public record End(Instant time, Outcome outcome, String note, String group, String extent, String shortfall) {
        public End(Instant time, Outcome outcome, String note, String group) {
            this(time, outcome, note, group, "", "");
        }
    }

    /** Whether it was a good run with an examination's type of probe, over all of its extent. */
    public boolean satisfies(ListedTube asked, LandmarkOrder landmarks) {
        if (suspect
                || end == null
                || end.outcome() != Outcome.COMPLETE
                || !asked.id().equals(tube.id())) {
            return false;
        }
        if (end.shortfall().isEmpty()
                && asked.probe().equals(tube.probe())
                && asked.extent().equals(tube.extent())) {
            return true;
        }
        String type = probe.reported() ? probe.type() : tube.probe();
        return Examination.probeType(type).equals(Examination.probeType(asked.probe()))
                && landmarks.covers(end.extent().isEmpty() ? tube.extent() : end.extent(), asked.extent());
    }

    public TubeStatus status() {
        if (suspect) {
            return TubeStatus.SUSPECT;
        }
        if (end == null) {
            return TubeStatus.INTERRUPTED;
        }
        return switch (end.outcome()) {
            case COMPLETE -> end.shortfall().isEmpty() ? TubeStatus.COMPLETE : TubeStatus.INCOMPLETE;
            case INCOMPLETE -> TubeStatus.INCOMPLETE;
            case RESTRICTED -> TubeStatus.RESTRICTED;
            case ABORTED -> TubeStatus.ABORTED;
        };
    }

    static Visit of(Line line, Entry.VisitStarted start) {
        return new Visit(
                start.visit(),
                start.shot(),
                start.tube(),
                start.guide(),
                start.placement(),
                start.evidence(),
                line.operator(),
                line.provenance(),
                line.time(),
                null,
                false,
                start.probe(),
                start.group());
    }

    Visit endedBy(Instant time, Entry.VisitEnded report, LandmarkOrder landmarks) {
        String shortfall = report.outcome() == Outcome.COMPLETE ? shortfall(report.extent(), landmarks) : "";
        return with(
                new End(time, report.outcome(), report.note(), report.group(), report.extent(), shortfall), suspect);
    }

    Visit doubted() {
        return with(end, true);
    }

    private String shortfall(String covered, LandmarkOrder landmarks) {
        if (!probe.suits(tube.probe())) {
            return "run with " + probe.type() + ", not " + tube.probe();
        }
        boolean enough = covered.isEmpty() || tube.extent().isEmpty() || landmarks.covers(covered, tube.extent());
        return enough ? "" : "covered " + covered + ", not all of " + tube.extent();
    }

    private Visit with(@Nullable End end, boolean suspect) {
        return new Visit(
                number,
                shot,
                tube,
                guide,
                placement,
                evidence,
                operator,
                provenance,
                started,
                end,
                suspect,
                probe,
                group);
    }

    Visit markedWith(String override) {
        Evidence marked = evidence.markedWith(override);
        return new Visit(
                number,
                shot,
                tube,
                guide,
                placement,
                marked,
                operator,
                provenance,
                started,
                end,
                suspect,
                probe,
                group);
    }
}
