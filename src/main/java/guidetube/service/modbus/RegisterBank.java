package guidetube.service.modbus;

import guidetube.Internal;
import guidetube.application.RemotePeers;
import guidetube.control.Nanos;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.service.PeerProtocol;
import guidetube.tool.Guide;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * What stands behind the addresses: the service's own block, and one for each peer. It knows no socket and no clock, so
 * the campaign works it as the network does. It belongs to the application's event loop.
 */
@Internal
public final class RegisterBank {
    /** The distance between blocks. Registers that no field uses read as 0. */
    public static final int BLOCK = 200;

    public static final int MANIPULATOR = BLOCK;

    private static final int SERVICE = 0;
    private static final int END = 4 * BLOCK;
    private static final int MOST_IN_A_READ = 125;
    private static final long HELD_STOP_NANOS = Nanos.of(0.5);

    private final Map<Integer, PeerChannel<?, ?>> channels = new HashMap<>();
    private final Map<String, Long> stopWrittenAt = new HashMap<>();
    private final boolean simulated;
    private final Supplier<Snapshot> machine;
    private final StopFlag stop;

    public RegisterBank(RemotePeers peers, Supplier<Snapshot> machine, StopFlag stop) {
        this.machine = machine;
        this.stop = stop;
        simulated = peers.simulated();
        peers.manipulatorOn(PeerProtocol.MODBUS)
                .ifPresent(mailbox -> channels.put(
                        MANIPULATOR,
                        new PeerChannel<>(
                                ManipulatorCodec.INSTANCE,
                                mailbox,
                                (name, report) -> peers.reportManipulator(PeerProtocol.MODBUS, name, report),
                                simulated)));
        for (Guide guide : Guide.values()) {
            peers.pusherOn(PeerProtocol.MODBUS, guide)
                    .ifPresent(mailbox -> channels.put(
                            blockOf(guide),
                            new PeerChannel<>(
                                    PusherCodec.INSTANCE,
                                    mailbox,
                                    (name, report) -> peers.reportPusher(PeerProtocol.MODBUS, guide, name, report),
                                    simulated)));
        }
    }

    public static int blockOf(Guide guide) {
        return guide == Guide.PRIMARY ? 2 * BLOCK : 3 * BLOCK;
    }

    /** Each block is taken at one moment, so that an order read in one request is whole. */
    public byte[] readInputs(String client, int address, int count) {
        return read(address, count, block -> {
            PeerChannel<?, ?> channel = channels.get(block);
            if (channel != null) {
                return channel.order(client);
            }
            return block == SERVICE ? service() : new Registers(0);
        });
    }

    /** The last report that was taken from each peer. */
    public byte[] readHoldings(int address, int count) {
        return read(address, count, block -> {
            PeerChannel<?, ?> channel = channels.get(block);
            return channel == null ? new Registers(0) : channel.lastReport();
        });
    }

    public void write(String client, int address, byte[] values) {
        PeerChannel<?, ?> channel = channels.get(address - address % BLOCK);
        if (channel != null) {
            channel.write(client, address % BLOCK, values);
        } else if (address == Field.COMMAND_STOP.offset && values.length == 2) {
            writeStop(client, new Registers(values).number(Field.COMMAND_STOP) != 0);
        } else {
            throw RegisterException.badAddress("a write at " + address
                    + " is neither the stop register alone, nor the report of a peer whose mode is modbus");
        }
    }

    /** A PLC writes a held button at every poll. That is one stop while its latch lasts, and a new one after a Clear. */
    private void writeStop(String client, boolean pressed) {
        if (!pressed) {
            stopWrittenAt.remove(client);
            return;
        }
        Snapshot now = machine.get();
        Long before = stopWrittenAt.put(client, now.nanos());
        boolean held = before != null && now.nanos() - before < HELD_STOP_NANOS;
        if (!held || now.fault() == null) {
            stop.raise("Stopped over Modbus from " + client);
        }
    }

    private Registers service() {
        Snapshot now = machine.get();
        var block = new Registers(Field.SERVICE_LATCHED.end());
        block.putNumber(Field.SERVICE_MAP_VERSION, Field.MAP_VERSION);
        block.putCount(Field.SERVICE_HEARTBEAT, now.cycle());
        block.putFlag(Field.SERVICE_SIMULATED, simulated);
        block.putFlag(Field.SERVICE_LATCHED, now.fault() != null);
        return block;
    }

    private static void requireReadable(int address, int count) {
        if (count < 1 || count > MOST_IN_A_READ) {
            throw RegisterException.badValue("a read takes from 1 to " + MOST_IN_A_READ + " registers, not " + count);
        }
        if (address + count > END) {
            throw RegisterException.badAddress("the map ends at " + (END - 1));
        }
    }

    private static byte[] read(int address, int count, IntFunction<Registers> blockAt) {
        requireReadable(address, count);
        int offset = address % BLOCK;
        int inFirst = Math.min(count, BLOCK - offset);
        byte[] values = new byte[2 * count];
        copy(blockAt.apply(address - offset), offset, inFirst, values, 0);
        if (inFirst < count) {
            copy(blockAt.apply(address + inFirst), 0, count - inFirst, values, inFirst);
        }
        return values;
    }

    private static void copy(Registers block, int from, int count, byte[] values, int to) {
        System.arraycopy(Arrays.copyOf(block.bytes(), 2 * (from + count)), 2 * from, values, 2 * to, 2 * count);
    }
}
