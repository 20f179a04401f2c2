package guidetube.records;

import guidetube.journal.JobState;
import guidetube.journal.JobTube;
import guidetube.journal.TubeStatus;
import guidetube.records.OutageFolder.FiledJob;
import guidetube.tubesheet.ListedTube;

/**
 * An examination of an outage.
 *
 * @param listed what was asked for
 * @param filed the job that settles how it stands
 * @param booked that job's line, which is for a longer extent where a visit made for that one covers this
 */
record OutageLine(ListedTube listed, FiledJob filed, JobTube booked) {
    TubeStatus status() {
        return filed.folder().liveShot().status(booked);
    }

    boolean isOwedByOpenJob() {
        return booked.status().open() && filed.job().state() == JobState.OPEN;
    }
}
