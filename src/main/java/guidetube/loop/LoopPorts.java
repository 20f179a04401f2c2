package guidetube.loop;

import guidetube.Internal;
import guidetube.control.Ports;
import guidetube.control.StopInput;
import guidetube.journal.Journal;
import guidetube.procedure.Worker;

/** Every way in and out of the control loop. Each is an interface whose calls carry plain values. */
@Internal
public record LoopPorts(Ports machine, StopInput stop, Journal journal, Worker worker, Inbox inbox, Outbox outbox) {}
