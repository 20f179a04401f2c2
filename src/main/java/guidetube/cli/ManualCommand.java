package guidetube.cli;

import guidetube.BadInputException;
import guidetube.manual.Manual;
import guidetube.records.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "manual", description = "Writes this build's manual as HTML, to read or print without the service.")
final class ManualCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A new folder for its files.")
    private Path folder;

    @Override
    public Integer call() {
        if (Files.exists(folder)) {
            throw new BadInputException(folder + " exists already; name a new folder");
        }
        Manual manual = Manual.bundled();
        for (String path : manual.paths()) {
            save(folder.resolve(path), manual.file(path).orElseThrow());
        }
        spec.commandLine().getOut().println("The manual begins at " + folder.resolve(Manual.INDEX));
        List<String> broken = manual.brokenLinks();
        broken.forEach(link -> spec.commandLine().getErr().println("guidetube: a broken link in " + link));
        return broken.isEmpty() ? Main.DONE : Main.NOT_DONE;
    }

    private static void save(Path file, byte[] content) {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException failure) {
            throw new BadInputException("cannot make the folder " + file.getParent(), failure);
        }
        Disk.save(file, out -> out.write(content));
    }
}
