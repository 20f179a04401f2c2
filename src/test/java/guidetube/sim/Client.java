package guidetube.sim;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.epos.Dialect;
import guidetube.epos.FrameDecoder;
import guidetube.epos.Framing;
import guidetube.sim.controller.ByteQueue;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;

/** A bare EPOS client, as a third party might write it. Addresses are the index followed by the subindex. */
final class Client {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    static final Setup HORIZONTAL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
    static final int CONTROLWORD = 0x6040_00;
    static final int TARGET = 0x607A_00;
    static final int POSITION = 0x6064_00;
    static final int REACHED = 1 << 10;
    static final int ACKNOWLEDGED = 1 << 12;

    final Simulation sim;
    final Truth truth;
    final boolean epos4;

    private final Setup setup;
    private final Framing framing;

    Client(Dialect dialect) {
        this(HORIZONTAL, dialect, 1);
    }

    Client(Setup setup, Dialect dialect, long seed) {
        this(setup, dialect, seed, Tolerances.IDEAL);
    }

    /** At angle 0, with the likely quirks. */
    Client(Setup setup, Dialect dialect, long seed, Tolerances tolerances) {
        this.setup = setup;
        sim = Simulation.of(setup, dialect, seed, tolerances).startAt(0);
        for (Quirk quirk : Quirk.values()) {
            sim.quirk(quirk, quirk.likelyOn(dialect));
        }
        truth = sim.truth();
        epos4 = dialect == Dialect.EPOS4;
        framing = dialect.framing();
        try {
            sim.line().open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends bytes, and returns the first that come back within 30 ms. */
    byte[] send(byte... bytes) {
        try {
            sim.line().write(bytes, bytes.length);
            byte[] buffer = new byte[ByteQueue.CAPACITY];
            return Arrays.copyOf(buffer, sim.line().read(buffer, 30 * SimTime.MILLI));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String send(String hex) {
        return HEX.formatHex(send(HEX.parseHex(hex)));
    }

    /** Returns the reply's payload, which is empty if no sound reply came. */
    ByteBuffer exchange(int opcode, byte... payload) {
        byte[] wire = new byte[Framing.MAX_WIRE_BYTES];
        int length = framing.encode(opcode, payload, payload.length, wire);
        var received = new ByteArrayOutputStream();
        if (framing == Framing.V2) {
            received.writeBytes(send(Arrays.copyOf(wire, length)));
        } else if (send(wire[0]).length == 1 && send(Arrays.copyOfRange(wire, 1, length)).length == 2) {
            received.write(0);
            received.writeBytes(send(Framing.ACK));
            try {
                sim.line().write(new byte[] {Framing.ACK}, 1);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        FrameDecoder decoder = framing.decoder();
        for (byte next : received.toByteArray()) {
            if (decoder.accept(next) == FrameDecoder.Result.FRAME) {
                ByteBuffer reply = bytes(decoder.length());
                for (int i = 0; i < decoder.length(); i++) {
                    reply.put(i, (byte) decoder.u8(i));
                }
                return reply;
            }
        }
        return bytes(0);
    }

    private static ByteBuffer bytes(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] request(int address, int length, int value) {
        byte[] payload = new byte[8];
        ByteBuffer view = ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN);
        view.position(epos4 ? 1 : 0);
        view.putShort((short) (address >> 8)).put((byte) address).putInt(4, value);
        return Arrays.copyOf(payload, length);
    }

    ByteBuffer tryRead(int address) {
        return exchange(epos4 ? 0x60 : 0x10, request(address, 4, 0));
    }

    int read(int address) {
        ByteBuffer reply = tryRead(address);
        assertThat(reply.getInt(0)).as("abort code").isZero();
        return reply.getInt(4);
    }

    int tryWrite(int address, int value) {
        return exchange(epos4 ? 0x68 : 0x11, request(address, 8, value)).getInt(0);
    }

    void write(int address, int value) {
        assertThat(tryWrite(address, value)).as("abort code").isZero();
    }

    int status() {
        return read(0x6041_00);
    }

    int error() {
        return read(0x1003_01);
    }

    void sleep(double seconds) {
        sim.clock().sleep(SimTime.of(seconds));
    }

    /** What an EPOS4 needs before it drives this tool properly. */
    Client tuned() {
        write(0x3142_01, 16);
        write(0x3142_02, 17);
        write(0x3010_01, 512);
        write(0x3001_01, 1560);
        write(0x3001_02, 2500);
        write(0x6081_00, 12_000);
        for (int ramp = 0x6083_00; ramp <= 0x6085_00; ramp += 0x100) {
            write(ramp, 100_000);
        }
        return this;
    }

    Client enable() {
        write(CONTROLWORD, 0x06);
        write(CONTROLWORD, 0x0F);
        sleep(0.02);
        return this;
    }

    int counts(double degrees) {
        return (int) Math.round(degrees / setup.tool().drive().degPerCount());
    }

    void startMove(double degrees) {
        write(TARGET, counts(degrees));
        write(CONTROLWORD, 0x3F);
        write(CONTROLWORD, 0x0F);
    }

    void moveTo(double degrees) {
        startMove(degrees);
        sleep(3);
    }

    void setValve(boolean extend) {
        write(epos4 ? 0x60FE_01 : 0x2078_01, !extend ? 0 : epos4 ? 1 << 16 : 1 << 15);
    }
}
