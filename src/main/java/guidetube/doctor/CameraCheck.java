package guidetube.doctor;

import guidetube.Text;
import guidetube.control.Clock;
import guidetube.tool.Calibrator;
import guidetube.vision.CalibratorSearch;
import guidetube.vision.CameraModel;
import guidetube.vision.Capture;
import guidetube.vision.LiveCamera;
import guidetube.vision.Picture;
import guidetube.vision.SimulatorLens;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The doctor's look at the camera, and through it. */
record CameraCheck(LiveCamera camera, CameraModel model, Calibrator calibrator, Clock clock, Consumer<Finding> report) {
    private static final long WATCH_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final double SLOW_FRAMES_PER_S = 10;

    void examine() {
        camera.awaitFirstAttempt();
        long before = camera.frames();
        long watchedFrom = clock.nanos();
        if (before > 0) {
            clock.sleep(WATCH_NANOS);
        }
        double rate = (camera.frames() - before) * 1e9 / WATCH_NANOS;
        Optional<Capture> newest = camera.newest(watchedFrom);
        if (camera.loginRefused()) {
            report.accept(Finding.fail(
                    "camera",
                    camera.trouble().orElse("login refused"),
                    "check the user and password in --camera http://USER:PASSWORD@HOST/PATH before you try again:"
                            + " cameras lock a host out after about five bad logins"));
        } else if (newest.isEmpty()) {
            report.accept(Finding.fail(
                    "camera",
                    camera.trouble().orElse("no frames arrive"),
                    "check its cable and power, and the index or URL in --camera; close any program that uses it"));
        } else if (newest.get() instanceof Capture.Spoilt spoilt) {
            report.accept(Finding.fail(
                    "camera", spoilt.reason(), "restart the camera, and check its link and the camera file's size"));
        } else if (newest.get() instanceof Capture.Taken taken) {
            report.accept(feed(taken.picture(), rate));
            report.accept(view(taken.picture()));
        }
    }

    static Finding lens(CameraModel model) {
        return SimulatorLens.matches(model)
                ? Finding.fail("lens", SimulatorLens.PROBLEM + ", so real work is refused", SimulatorLens.REMEDY)
                : Finding.ok(
                        "lens",
                        Text.format("%d x %d, focal length %.0f px", model.width(), model.height(), model.fx()));
    }

    private static Finding feed(Picture picture, double framesPerS) {
        String found = Text.format("%d x %d, %.0f frames/s", picture.width(), picture.height(), framesPerS);
        return framesPerS >= SLOW_FRAMES_PER_S
                ? Finding.ok("camera", found)
                : Finding.warn(
                        "camera",
                        found + ": every swing will wait for its picture",
                        "add light so that the exposure can be shorter, and give the camera a link of its own");
    }

    private Finding view(Picture picture) {
        return CalibratorSearch.whyNotSeen(picture, model, calibrator)
                .map(why -> Finding.fail(
                        "calibrator",
                        "not seen: " + why,
                        "mount the tool, clean the lens and the calibrator, and check the light, the focus and"
                                + " --camera-file"))
                .orElseGet(() -> Finding.ok("calibrator", "in view"));
    }
}
