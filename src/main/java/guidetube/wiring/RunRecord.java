package guidetube.wiring;

import guidetube.BuildInfo;
import guidetube.control.Clock;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.records.GaugeStore;
import guidetube.records.Store;
import guidetube.settings.Settings;
import guidetube.settings.SettingsText;
import guidetube.tool.Gauge;
import guidetube.vision.CameraFile;
import java.util.Map;
import java.util.TreeMap;

/** A run's first and last lines in the journal. They go straight to the store, before and after the control loop runs. */
record RunRecord(Store store, Clock clock, Provenance provenance) {
    /** The gauge is the table that the settings name. */
    void started(Settings settings, Gauge gauge) {
        // A file can change under the same name, so its name alone would not say what governed the work.
        Map<String, String> files = new TreeMap<>();
        if (!settings.camera().file().isEmpty()) {
            files.put("camera.yml", CameraFile.read(settings.camera().file()));
        }
        if (!gauge.isNone()) {
            files.put("gauge.csv", GaugeStore.csv(gauge));
        }
        BuildInfo build = BuildInfo.current();
        write(new Entry.Started(build.version(), build.commit(), SettingsText.valuesWithoutSecrets(settings), files));
    }

    /** The failure is empty unless one ended the run. */
    void shutDown(String failure) {
        write(new Entry.ShutDown(failure));
    }

    private void write(Entry entry) {
        store.write(new Line(clock.now(), "", provenance, entry));
    }
}
