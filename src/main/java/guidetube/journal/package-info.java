/**
 * What happened, as lines in order; the port that keeps them; and the ledger that says what they add up to. Nothing but
 * an {@link guidetube.journal.Entry} changes the books: write one, and read the result from the {@link
 * guidetube.journal.Ledger} once it is stored. The ledger refuses nothing, so a command checks before it writes.
 *
 * <p><b>Examinations.</b> A job counts examinations: a tube, a probe type and an extent. A {@code ListedTube} asks for one
 * in a list's words, its {@code examination()} is the key, and a {@code JobTube} is how it stands. A tube may have several,
 * so it may come twice in {@code Job.queue()}. {@code TubeSkipped} excuses one or all of a tube's, {@code RetestsAdded}
 * reopens or adds some, and {@code RetestCancelled} takes back a retest that has not been run.
 *
 * <p><b>Visits.</b> {@code VisitStarted} names the examination, the {@code Probe} really fitted and its group, and {@code
 * VisitEnded} the extent really covered. A complete run with another type of probe, or over too short an extent, is
 * incomplete. One that also covers another examination of the tube completes that too. Where a pusher reports no probe or
 * no extent, the visit is taken to be as asked. The job's own {@code LandmarkOrder} decides what covers what.
 *
 * <p><b>Probes and groups</b> belong to the journal and span jobs. Write {@code ProbeFitted}, then {@code GroupOpened} with
 * the logbook's next group number, then the visits with that number, then {@code GroupEnded}. A visit counts at
 * once, but its job is not finished while its group is open. A group that fails or never closes makes its visits suspect,
 * which queues their examinations again, other than those excused or restricted. Another probe or a new group on a guide
 * ends its open group as never closed. The ledger reads no clock: whoever permits a push watches {@code
 * CalibrationGroup.due()}. A visit with group 0 is in none, and needs none.
 *
 * <p><b>Jobs.</b> Any number may be open. {@code Ledger.job()} is the one in hand, which {@code JobOpened} and {@code
 * JobResumed} choose. {@code JobClosed} closes or abandons any.
 *
 * <p><b>The sheet.</b> Work from {@code Job.sheet()}, which follows {@code SheetRevised} and {@code PlugMarked}, not from
 * the sheet that the job opened with. Both reach every job whose sheet names the same leg. The open examinations of a tube
 * that is no longer open are excused for as long as that lasts.
 */
@NullMarked
package guidetube.journal;

import org.jspecify.annotations.NullMarked;
