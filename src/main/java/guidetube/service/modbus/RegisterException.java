package guidetube.service.modbus;

import com.digitalpetri.modbus.ExceptionCode;
import guidetube.Internal;

/** A request that is answered with a Modbus exception. That carries only the code, so the message is for the log. */
@Internal
public final class RegisterException extends RuntimeException {
    final ExceptionCode code;

    RegisterException(ExceptionCode code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** The request is sound, and may be taken later. */
    public boolean busy() {
        return code == ExceptionCode.SLAVE_DEVICE_BUSY;
    }

    static RegisterException badAddress(String message) {
        return new RegisterException(ExceptionCode.ILLEGAL_DATA_ADDRESS, message);
    }

    static RegisterException badValue(String message) {
        return new RegisterException(ExceptionCode.ILLEGAL_DATA_VALUE, message);
    }
}
