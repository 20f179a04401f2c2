package guidetube.sim.controller;

import guidetube.Internal;
import guidetube.epos.Dialect;
import guidetube.epos.FrameDecoder;
import guidetube.epos.Framing;
import guidetube.sim.PowerState;
import guidetube.sim.SimTime;
import java.nio.ByteBuffer;

/** The controller's end of the serial line: frames, the older framing's acknowledges, and the frame timeout. */
@Internal
public final class ControllerPort {
    private static final int REPLY_OPCODE = 0;

    /** Where the bytes that the controller sends go. */
    interface Transmitter {
        void send(byte[] bytes, int from, int to);
    }

    /** Only the EPOS2's acknowledged framing uses more than the first stage. */
    private enum Stage {
        RECEIVING,
        AWAITING_READY,
        AWAITING_VERDICT
    }

    private final Framing framing;
    private final DictionaryEntry timeout;
    private final EposEmulator controller;
    private final RequestHandler commands;
    private final FrameDecoder decoder;
    private final byte[] frame = new byte[Framing.MAX_WIRE_BYTES];
    private final byte[] signals = new byte[2];

    private Stage stage = Stage.RECEIVING;
    private int frameLength;
    private long lastHeard;

    public ControllerPort(Dialect dialect, EposEmulator controller, RequestHandler commands) {
        this.controller = controller;
        this.commands = commands;
        framing = dialect.framing();
        timeout = dialect == Dialect.EPOS2_USB ? DictionaryEntry.USB_TIMEOUT : DictionaryEntry.RS232_TIMEOUT;
        decoder = framing.decoder();
    }

    public void reset() {
        stage = Stage.RECEIVING;
        decoder.reset();
    }

    void receive(long now, byte[] bytes, int length, Transmitter out) {
        if (now - lastHeard > controller.objects.get(timeout) * SimTime.MILLI) {
            reset();
        }
        lastHeard = now;
        for (int i = 0; i < length && controller.state() != PowerState.BOOTING; i++) {
            if (framing == Framing.V2) {
                receiveV2(now, bytes[i], out);
            } else {
                receiveV1(now, bytes[i], out);
            }
        }
    }

    private void receiveV2(long now, byte received, Transmitter out) {
        FrameDecoder.Result result = decoder.accept(received);
        if (result == FrameDecoder.Result.FRAME || result == FrameDecoder.Result.BAD_CRC) {
            encode(result == FrameDecoder.Result.FRAME ? commands.execute(now, decoder) : commands.refuseBadCrc());
            out.send(frame, 0, frameLength);
        }
    }

    private void receiveV1(long now, byte received, Transmitter out) {
        if (stage == Stage.AWAITING_VERDICT) {
            stage = Stage.RECEIVING;
        } else if (stage == Stage.AWAITING_READY) {
            if (received == Framing.ACK) {
                out.send(frame, 1, frameLength);
                stage = Stage.AWAITING_VERDICT;
            }
        } else if (decoder.midFrame()) {
            receiveV1Body(now, received, out);
        } else if (commands.knows(received & 0xFF)) {
            decoder.accept(received);
            signal(Framing.ACK, false, out);
        } else {
            signal(Framing.NAK, false, out);
        }
    }

    private void receiveV1Body(long now, byte received, Transmitter out) {
        FrameDecoder.Result result = decoder.accept(received);
        if (result == FrameDecoder.Result.FRAME) {
            ByteBuffer reply = commands.execute(now, decoder);
            boolean replies = reply.position() > 0;
            if (replies) {
                encode(reply);
                stage = Stage.AWAITING_READY;
            }
            signal(Framing.ACK, replies, out);
        } else if (result != FrameDecoder.Result.INCOMPLETE) {
            signal(Framing.NAK, false, out);
        }
    }

    private void signal(byte acknowledge, boolean replyFollows, Transmitter out) {
        signals[0] = acknowledge;
        signals[1] = REPLY_OPCODE;
        out.send(signals, 0, replyFollows ? 2 : 1);
    }

    @SuppressWarnings("ByteBufferBackingArray") // We allocated the buffer, so its array offset is 0.
    private void encode(ByteBuffer reply) {
        frameLength = framing.encode(REPLY_OPCODE, reply.array(), reply.position(), frame);
    }
}
