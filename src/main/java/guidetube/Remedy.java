package guidetube;

/**
 * What would mend a piece of bad input, where each front end has its own means to it: an option in the terminal, a
 * button in the console. The message itself names neither.
 */
@Internal
public enum Remedy {
    CHOOSE_GENERATOR,
    CHOOSE_LEG,
    CHOOSE_PROBE,
    CHOOSE_WORKSHEET,
    CHOOSE_TABLE,
    NAME_ENCODING,
    USE_REPORT_OF_TUBES,
    CHOOSE_DATA_FOLDER,
    DECLARE_LOAD
}
