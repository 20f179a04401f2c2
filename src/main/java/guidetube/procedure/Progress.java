package guidetube.procedure;

/** How far the operation under way has come, in its own steps: those of a calibration, or the shots of a scan. */
public record Progress(String step, int done, int total) {
    public static final Progress NONE = new Progress("", 0, 0);
}
