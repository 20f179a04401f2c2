package guidetube.cli;

import guidetube.tubesheet.Choice;
import picocli.CommandLine.Option;

/** Which part to read of a list that covers several generators, legs or worksheets. */
final class ListPartOptions {
    @Option(names = "--generator", paramLabel = "NAME", description = "The generator, of a list that has several.")
    private String generator = "";

    @Option(names = "--leg", paramLabel = "LEG", description = "hot or cold, of a list that has both.")
    private String leg = "";

    @Option(names = "--worksheet", paramLabel = "NAME", description = "The worksheet, of a workbook that has several.")
    private String worksheet = "";

    /** An empty probe stands for every probe. */
    Choice choice(String probe) {
        return new Choice(generator, leg, probe, worksheet);
    }
}
