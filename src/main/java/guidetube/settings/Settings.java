package guidetube.settings;

import guidetube.Internal;
import guidetube.Require;
import guidetube.TextFile;
import guidetube.epos.ControllerSettings;
import guidetube.journal.OutageHeader;
import guidetube.log.LogSettings;
import guidetube.plan.PlanRules;
import guidetube.sim.Workmanship;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.LandmarkOrder;
import guidetube.tubesheet.Walker;

/** Everything that a settings file can say. Each record is a TOML table, and each component a key in snake case. */
@Internal
public record Settings(
        int version,
        String data,
        ToolProfile tool,
        Nameplate nameplate,
        Work work,
        PlanRules plan,
        Walker walker,
        ControllerSettings controller,
        Camera camera,
        Peers peers,
        Simulator simulator,
        Recording recording,
        Http http,
        Modbus modbus,
        LogSettings log,
        OutageHeader report) {
    static final int VERSION = 1;

    /** The site's own name for this one tool, and its serial number. */
    public record Nameplate(String name, String serial) {}

    /** An empty sheet means the bundled one, and an empty gauge no table. The encoding is that of lists and sheets which are not Unicode. Position checks fall due by shots or by minutes, whichever comes first. */
    public record Work(
            String sheet,
            String gauge,
            String encoding,
            double spacingMm,
            double headingDeg,
            boolean vertical,
            double loadNm,
            int positionCheckShots,
            double positionCheckMinutes,
            double groupMinutes,
            String landmarks) {
        public Work {
            if (!encoding.isEmpty()) {
                TextFile.charset(encoding);
            }
            Require.atLeast("load_nm", loadNm, 0);
            Require.positive("position_check_shots", positionCheckShots);
            Require.positive("position_check_minutes", positionCheckMinutes);
            Require.between("group_minutes", groupMinutes, 1, 10_080);
            LandmarkOrder.parse(landmarks);
        }

        public LandmarkOrder landmarkOrder() {
            return LandmarkOrder.parse(landmarks);
        }
    }

    /** The source is an index or a URL. An empty file means the default camera file. */
    public record Camera(String source, String file) {}

    /** A pusher's own mode overrides that of both. */
    public record Peers(PeerMode manipulator, PeerMode pushers, PeerMode primaryPusher, PeerMode secondaryPusher) {
        public PeerMode pusher(Guide guide) {
            PeerMode own = guide == Guide.PRIMARY ? primaryPusher : secondaryPusher;
            return own == PeerMode.AUTO ? pushers : own;
        }

        public boolean any(PeerMode mode) {
            return manipulator == mode || pusher(Guide.PRIMARY) == mode || pusher(Guide.SECONDARY) == mode;
        }
    }

    public record Simulator(Workmanship tool, SimulatedCamera camera) {}

    public enum SimulatedCamera {
        /** Each frame is drawn, and read by the real vision. */
        RENDERED,
        /** Readings are given as numbers, which is much quicker and leaves no frames in the records. */
        NUMERIC
    }

    /** The most that the flight recorder's files may take. */
    public record Recording(int maxMb) {
        public Recording {
            Require.between("max_mb", maxMb, 20, 1_000_000);
        }
    }

    /** The hosts are names that clients use, with commas between. An empty file means no token, or no TLS. */
    public record Http(String bind, int port, String hosts, String tokenFile, String certificateFile, String keyFile) {
        public Http {
            Require.between("port", port, 0, 65_535);
        }
    }

    /** The allowed addresses have commas between. */
    public record Modbus(String bind, int port, String allow) {
        private static final int OFF = -1;

        public Modbus {
            Require.between("port", port, OFF, 65_535);
        }

        public boolean on() {
            return port != OFF;
        }
    }

    public enum PeerMode {
        /** Simulated with the simulator, and manual on hardware. */
        AUTO,
        SIMULATED,
        MANUAL,
        REMOTE,
        MODBUS
    }

    static Settings defaults(ToolProfile tool) {
        return new Settings(
                VERSION,
                "guidetube-data",
                tool,
                new Nameplate("", ""),
                new Work(
                        "",
                        "",
                        "",
                        tool.smallestJawMm(),
                        90,
                        false,
                        4,
                        100,
                        120,
                        240,
                        LandmarkOrder.DEFAULT.toString()),
                PlanRules.DEFAULT,
                Walker.NONE,
                ControllerSettings.DEFAULT,
                new Camera("", ""),
                new Peers(PeerMode.AUTO, PeerMode.AUTO, PeerMode.AUTO, PeerMode.AUTO),
                new Simulator(Workmanship.DEFAULT, SimulatedCamera.RENDERED),
                new Recording(1000),
                new Http("127.0.0.1", 8080, "", "", "", ""),
                new Modbus("127.0.0.1", Modbus.OFF, ""),
                LogSettings.DEFAULT,
                OutageHeader.NONE);
    }

    public Setup setup() {
        return new Setup(tool, new Jaw(work.spacingMm, work.headingDeg), work.vertical ? work.loadNm : 0);
    }

    public boolean simulated() {
        return controller.serial().isEmpty();
    }
}
