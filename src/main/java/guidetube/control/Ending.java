package guidetube.control;

/** How an operation ended. */
public sealed interface Ending {
    record Done() implements Ending {}

    record Declined(String reason) implements Ending {}

    /** The tool is holding, for this first cause. */
    record Held(Fault fault) implements Ending {}
}
