package guidetube.epos;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A real serial port, through jSerialComm: 8 data bits, no parity, one stop bit, no flow control. */
public final class SerialPortLine implements SerialLine {
    /**
     * The library's timeouts come in steps of 100 ms, so this only sets how soon the reading thread notices a close.
     */
    private static final int READ_TIMEOUT_MS = 100;

    // System error codes. Windows finds that a COM port is missing only on opening it.
    private static final int NO_SUCH_FILE = 2;
    private static final int NO_SUCH_PATH = 3;
    private static final int NO_PERMISSION = 13;
    private static final AtomicBoolean HOOKED = new AtomicBoolean();

    /** A port that the system knows of. Pseudo-terminals are not among them. */
    public record Listed(String name, String description) {}

    /** Opens the device. */
    interface Opener {
        OpenPort.Device open() throws IOException;
    }

    private final String name;
    private final Opener opener;
    private volatile @Nullable OpenPort port;

    /** Touches nothing before {@link #open}. */
    public SerialPortLine(ControllerSettings settings) {
        this(settings.serial(), () -> openDevice(settings.serial(), settings.baudInForce()));
    }

    SerialPortLine(String name, Opener opener) {
        this.name = name;
        this.opener = opener;
    }

    public static List<Listed> list() {
        return Arrays.stream(SerialPort.getCommPorts())
                .map(found -> new Listed(found.getSystemPortPath(), found.getPortDescription()))
                .toList();
    }

    @Override
    public void open() throws IOException {
        OpenPort old = port;
        if (old == null || old.ended()) {
            OpenPort.awaitRelease(name);
            port = OpenPort.start(name, opener.open());
        }
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        opened().write(bytes, length);
    }

    @Override
    public int read(byte[] buffer, long timeoutNanos) throws IOException {
        return opened().read(buffer, timeoutNanos);
    }

    @Override
    public void close() {
        OpenPort open = port;
        if (open != null) {
            open.end();
        }
    }

    private OpenPort opened() throws IOException {
        OpenPort open = port;
        if (open == null) {
            throw new IOException("the serial port " + name + " is not open");
        }
        return open;
    }

    static String whyNotOpen(String name, int systemError) {
        String refused = "the serial port " + name + " does not open: ";
        return switch (systemError) {
            case NO_SUCH_FILE, NO_SUCH_PATH -> "there is no serial port " + name;
            case NO_PERMISSION -> refused + "this user may not use it";
            default -> refused + "another program has it, or it is no serial port (system error " + systemError + ")";
        };
    }

    private static OpenPort.Device openDevice(String name, int baud) throws IOException {
        SerialPort device;
        try {
            device = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException(whyNotOpen(name, NO_SUCH_FILE), e);
        }
        if (!HOOKED.getAndSet(true)) {
            // The library closes every port as the JVM exits, which would cut off the halt that Ctrl-C asks for.
            SerialPort.addShutdownHook(new Thread(OpenPort::awaitAllEnded, "serial-exit"));
        }
        device.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        device.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        device.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
        if (!device.openPort(0)) {
            throw new IOException(whyNotOpen(name, device.getLastErrorCode()));
        }
        device.flushIOBuffers();
        return new OpenPort.Device() {
            @Override
            public int read(byte[] buffer) {
                return device.readBytes(buffer, buffer.length);
            }

            @Override
            public int write(byte[] bytes, int length) {
                return device.writeBytes(bytes, length);
            }

            @Override
            public void close() {
                device.closePort();
            }
        };
    }
}
