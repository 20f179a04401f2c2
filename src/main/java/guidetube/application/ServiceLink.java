package guidetube.application;

import guidetube.Internal;
import guidetube.control.StopFlag;
import guidetube.procedure.Command;
import guidetube.service.Operation;
import guidetube.service.Service;
import io.vertx.core.Future;

/** What the {@link ControlDesk} needs of the running service: its control loop, its clock and its threads. */
@Internal
public interface ServiceLink {
    /** Completes as soon as the control loop has accepted or refused the command. */
    Future<Operation> submit(Command command, long ticket);

    StopFlag stop();

    /** The clock of the operator's side, by which stamps age and jog keys lapse. */
    long nanoTime();

    Workers workers(String name, int threads, int mostWaiting);

    /** On the event bus, in real time. */
    static ServiceLink to(Service service) {
        return new ServiceLink() {
            @Override
            public Future<Operation> submit(Command command, long ticket) {
                return service.submit(command, ticket);
            }

            @Override
            public StopFlag stop() {
                return service.stop();
            }

            @Override
            public long nanoTime() {
                return System.nanoTime();
            }

            @Override
            public Workers workers(String name, int threads, int mostWaiting) {
                return new WorkerPool(service.vertx(), name, threads, mostWaiting);
            }
        };
    }
}
