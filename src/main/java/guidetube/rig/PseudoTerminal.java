package guidetube.rig;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import guidetube.BadInputException;

/** A Linux pseudo-terminal. Another process opens its {@link #path} as it would a serial port. */
final class PseudoTerminal implements AutoCloseable {
    private static final int O_RDWR = 0x2;
    private static final int O_NOCTTY = 0x100;
    private static final int O_NONBLOCK = 0x800;
    private static final int TCSANOW = 0;
    private static final int TIOCNXCL = 0x540D;
    private static final short POLLIN = 1;
    private static final int POLLFD_BYTES = 8;
    /** More than any C library's termios. */
    private static final int TERMIOS_BYTES = 256;

    @SuppressWarnings("IdentifierName") // The names are the C library's.
    interface C extends Library {
        int posix_openpt(int flags) throws LastErrorException;

        int grantpt(int fd) throws LastErrorException;

        int unlockpt(int fd) throws LastErrorException;

        String ptsname(int fd);

        int open(String path, int flags) throws LastErrorException;

        int tcgetattr(int fd, Pointer termios) throws LastErrorException;

        void cfmakeraw(Pointer termios);

        int tcsetattr(int fd, int when, Pointer termios) throws LastErrorException;

        int ioctl(int fd, NativeLong request);

        int poll(Pointer fds, NativeLong count, int timeoutMs);

        NativeLong read(int fd, byte[] buffer, NativeLong count);

        NativeLong write(int fd, byte[] buffer, NativeLong count);

        int close(int fd);
    }

    private final C c;
    private final int master;
    /** Held open, so that the terminal outlives each host that comes and goes. */
    private final int slave;

    private final String path;
    private final Memory awaited = new Memory(POLLFD_BYTES);

    static PseudoTerminal open() {
        if (!Platform.isLinux()) {
            throw new BadInputException("rig needs Linux for its pseudo-terminal; leave out --serial to simulate here");
        }
        try {
            return new PseudoTerminal(Native.load(Platform.C_LIBRARY_NAME, C.class));
        } catch (LastErrorException e) {
            throw new BadInputException("cannot create a pseudo-terminal: " + e.getMessage());
        }
    }

    private PseudoTerminal(C c) {
        this.c = c;
        master = c.posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        c.grantpt(master);
        c.unlockpt(master);
        path = c.ptsname(master);
        slave = c.open(path, O_RDWR | O_NOCTTY);
        try (var termios = new Memory(TERMIOS_BYTES)) {
            c.tcgetattr(slave, termios);
            c.cfmakeraw(termios);
            c.tcsetattr(slave, TCSANOW, termios);
        }
        awaited.setInt(0, master);
        awaited.setShort(Integer.BYTES, POLLIN);
    }

    String path() {
        return path;
    }

    /** Returns how many bytes it stored, or 0 when the time ran out. */
    int read(byte[] buffer, int timeoutMs) {
        if (c.poll(awaited, new NativeLong(1), timeoutMs) <= 0) {
            return 0;
        }
        return Math.max(0, c.read(master, buffer, new NativeLong(buffer.length)).intValue());
    }

    /** Never waits: as on a real line, bytes that nobody reads are lost in the end. */
    void write(byte[] bytes, int length) {
        c.write(master, bytes, new NativeLong(length));
    }

    /** A real port forgets a dead host's claim to it. This one never closes, so it has to be told. */
    void dropExclusiveClaim() {
        c.ioctl(slave, new NativeLong(TIOCNXCL));
    }

    @Override
    public void close() {
        c.close(slave);
        c.close(master);
        awaited.close();
    }
}
