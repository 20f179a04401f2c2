package guidetube.cli;

import picocli.CommandLine.Command;

@Command(
        name = "vision",
        description = "Works with the camera and the calibrator, from saved pictures.",
        subcommands = {
            VisionFitCommand.class,
            VisionMeasureCommand.class,
            VisionCameraCommand.class,
            VisionDrawingCommand.class
        })
final class VisionCommand {}
