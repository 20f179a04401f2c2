package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.rig.Rig;
import guidetube.service.http.Site;
import guidetube.settings.Settings;
import guidetube.settings.Settings.PeerMode;
import guidetube.tool.Guide;
import org.jspecify.annotations.Nullable;

/** Decides whether the manipulator and the pushers are simulated, manual, remote or on Modbus. */
@Internal
public final class PeerChoice {
    public enum Peer {
        MANIPULATOR,
        PUSHERS
    }

    private PeerChoice() {}

    /** The stand-in is the peer that the command line names to be simulated beside a real one. */
    public static Site.Peers of(Settings settings, boolean dryRun, @Nullable Peer standIn) {
        Settings.Peers set = settings.peers();
        var peers = new Site.Peers(
                dryRun ? Site.Mode.SIMULATED : mode(set.manipulator(), settings),
                dryRun ? Site.Mode.SIMULATED : mode(set.pusher(Guide.PRIMARY), settings),
                dryRun ? Site.Mode.SIMULATED : mode(set.pusher(Guide.SECONDARY), settings),
                settings.simulated() || onTheRig(settings));
        if (settings.simulated() || peers.allSimulated()) {
            return peers;
        }
        if (peers.manipulatorMode() == Site.Mode.SIMULATED && standIn != Peer.MANIPULATOR) {
            throw unnamed(Peer.MANIPULATOR, "real probes would be pushed wherever the tool happens to stand");
        }
        if (peers.pusherModes().containsValue(Site.Mode.SIMULATED) && standIn != Peer.PUSHERS) {
            throw unnamed(Peer.PUSHERS, "a real manipulator would move whether or not a probe is in a tube");
        }
        return peers;
    }

    /** The rig is the simulated tool behind a serial port. It is recognised by its camera's URL. */
    public static boolean onTheRig(Settings settings) {
        return settings.camera().source().contains(Rig.CAMERA_PATH);
    }

    private static Site.Mode mode(PeerMode set, Settings settings) {
        return switch (set) {
            case AUTO -> settings.simulated() ? Site.Mode.SIMULATED : Site.Mode.MANUAL;
            case SIMULATED -> Site.Mode.SIMULATED;
            case MANUAL -> Site.Mode.MANUAL;
            case REMOTE -> Site.Mode.REMOTE;
            case MODBUS -> Site.Mode.MODBUS;
        };
    }

    private static BadInputException unnamed(Peer peer, String harm) {
        return new BadInputException("peers." + Text.word(peer) + " is simulated on real hardware, so " + harm
                + "; set it to manual, remote or modbus, or add --stand-in " + Text.word(peer) + " if you mean it");
    }
}
