package guidetube.vision;

import java.io.IOException;

/** The camera does not let us in. */
final class LoginRefusedException extends IOException {
    private static final long serialVersionUID = 1;

    LoginRefusedException(String detail) {
        super("login refused (" + detail + ")");
    }
}
