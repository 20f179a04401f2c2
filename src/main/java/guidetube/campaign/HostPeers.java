package guidetube.campaign;

import guidetube.application.RemotePeers;
import guidetube.campaign.Deployment.Connection;
import guidetube.control.Manipulator;
import guidetube.control.Nanos;
import guidetube.control.Operator;
import guidetube.control.Pusher;
import guidetube.control.StopFlag;
import guidetube.journal.Entry;
import guidetube.journal.Provenance;
import guidetube.procedure.Command;
import guidetube.procedure.Instruction;
import guidetube.service.ManualManipulator;
import guidetube.service.ManualPusher;
import guidetube.service.PeerProtocol;
import guidetube.service.PeerWatch;
import guidetube.service.Remote;
import guidetube.service.modbus.ModbusPorts;
import guidetube.service.modbus.RegisterBank;
import guidetube.sim.Simulation;
import guidetube.tool.Guide;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One host's manipulator and pushers, connected as the scenario says. */
final class HostPeers {
    /** How often a remote peer reports, and so learns its order. */
    static final double POLL_S = 0.05;

    final RemotePeers remote;
    final Manipulator manipulator;
    private final Map<Guide, Pusher> pushers = new EnumMap<>(Guide.class);
    private final Trial trial;
    private final Simulation sim;
    private final RegisterBank registers;
    private final Map<Guide, Remote<Pusher.Order, Pusher.Report>> remotePushers = new EnumMap<>(Guide.class);
    /** The order that each remote peer last heard, which it obeys until it hears another or the permit runs out. */
    private final Map<Guide, Pusher.Order> pusherOrders = new EnumMap<>(Guide.class);

    private Manipulator.Order manipulatorOrder = new Manipulator.Order(0, null);
    private long nextPollNanos;

    HostPeers(Trial trial, Operator operator, StopFlag stop) {
        this.trial = trial;
        sim = trial.sim;
        Deployment deployment = trial.scenario.deployment();
        Remote<Manipulator.Order, Manipulator.Report> mailbox = mailbox(deployment.manipulator());
        manipulator = watched(
                switch (deployment.manipulator()) {
                    case SIMULATED -> sim.manipulator();
                    case REMOTE -> PeerWatch.manipulator(mailbox, this::journal);
                    case MODBUS -> ModbusPorts.manipulator(PeerWatch.manipulator(mailbox, this::journal));
                    case MANUAL ->
                        new ManualManipulator(
                                operator,
                                text -> journal(new Entry.OperatorActed(text)),
                                trial.scenario.reach().walker().walks());
                });
        for (Guide guide : Guide.values()) {
            Remote<Pusher.Order, Pusher.Report> pusherMailbox = mailbox(deployment.pushers());
            if (deployment.pushers().polls()) {
                remotePushers.put(guide, pusherMailbox);
            }
            Pusher port = switch (deployment.pushers()) {
                case SIMULATED -> sim.pusher(guide);
                case REMOTE -> PeerWatch.pusher(guide, pusherMailbox, this::journal);
                case MODBUS -> ModbusPorts.pusher(PeerWatch.pusher(guide, pusherMailbox, this::journal));
                case MANUAL -> new ManualPusher(guide, operator);
            };
            pushers.put(guide, watched(guide, port));
        }
        remote = new RemotePeers(
                deployment.manipulator().polls() ? mailbox : null,
                remotePushers,
                deployment.provenance() != Provenance.REAL);
        registers = new RegisterBank(remote, () -> trial.console.screen(), stop);
        nextPollNanos = deployment.anyRemote() ? 0 : Long.MAX_VALUE;
    }

    Pusher pusher(Guide guide) {
        return Objects.requireNonNull(pushers.get(guide));
    }

    /** The remote peers report at their own pace, also while the control loop is held up. */
    void poll() {
        if (sim.clock().nanos() < nextPollNanos) {
            return;
        }
        nextPollNanos = sim.clock().nanos() + Nanos.of(POLL_S);
        if (trial.scenario.deployment().manipulator() == Connection.REMOTE) {
            pollManipulator();
        }
        if (trial.scenario.deployment().pushers() == Connection.REMOTE) {
            remotePushers.keySet().forEach(this::pollPusher);
        }
        trial.plcs.forEach(plc -> plc.poll(registers));
    }

    private void journal(Entry entry) {
        trial.console.link.submit(Command.of(new Instruction.WriteEntry(entry)), 0);
    }

    private <O, R> Remote<O, R> mailbox(Connection connection) {
        return new Remote<>(
                sim.clock()::nanos, connection == Connection.MODBUS ? PeerProtocol.MODBUS : PeerProtocol.JSON);
    }

    private void pollManipulator() {
        var standing = sim.truth().movePermit().isPresent()
                ? manipulatorOrder
                : new Manipulator.Order(manipulatorOrder.serial(), null);
        sim.manipulator().exchange(standing).ifPresent(report -> {
            RemotePeers.Grant<Manipulator.Order> grant =
                    remote.reportManipulator(PeerProtocol.JSON, "manipulator", report);
            manipulatorOrder = Objects.requireNonNullElse(grant.permit(), new Manipulator.Order(grant.serial(), null));
            sim.manipulator().exchange(manipulatorOrder);
        });
    }

    private void pollPusher(Guide guide) {
        Pusher.Order heard = pusherOrders.getOrDefault(guide, new Pusher.Order(0, null));

        Pusher.Order standing =
                sim.truth().pushPermit(guide).isPresent() ? heard : new Pusher.Order(heard.serial(), null);
        sim.pusher(guide).exchange(standing).ifPresent(report -> {
            RemotePeers.PusherOrder given = remote.reportPusher(PeerProtocol.JSON, guide, "pusher", report);
            var order = new Pusher.Order(given.grant().serial(), given.grant().permit(), given.request());
            pusherOrders.put(guide, order);
            sim.pusher(guide).exchange(order);
        });
    }

    private Manipulator watched(Manipulator port) {
        var link = new PeerLink<Manipulator.Report>(sim.clock(), trial.injected);
        return new Manipulator() {
            @Override
            public Optional<Manipulator.Report> exchange(Manipulator.Order order) {
                link.carry(order.serial(), order.permits());
                trial.judge.walk.ordered(order);
                return link.deliver(port.exchange(order));
            }

            @Override
            public boolean manual() {
                return port.manual();
            }
        };
    }

    private Pusher watched(Guide guide, Pusher port) {
        var link = new PeerLink<Pusher.Report>(sim.clock(), trial.injected);
        return new Pusher() {
            @Override
            public Optional<Pusher.Report> exchange(Pusher.Order order) {
                link.carry(order.serial(), order.tube() != null);
                Optional<Pusher.Report> heard = link.deliver(port.exchange(order));
                trial.judge.exchanged(guide, order, heard);
                return heard;
            }

            @Override
            public boolean manual() {
                return port.manual();
            }
        };
    }
}
