package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.application.Application;
import guidetube.service.http.Server;
import guidetube.service.modbus.ModbusAccess;
import guidetube.service.modbus.ModbusEndpoint;
import guidetube.service.modbus.RegisterBank;
import guidetube.settings.Settings;
import java.net.InetSocketAddress;
import java.util.Optional;

/** Modbus TCP beside the HTTP server, on the same application. */
@Internal
public record ModbusWiring(ModbusAccess access) {
    /** Empty if Modbus is off. The settings are checked here, before any socket is opened. */
    public static Optional<ModbusWiring> of(Settings settings) {
        Settings.Modbus modbus = settings.modbus();
        if (modbus.on()) {
            return Optional.of(new ModbusWiring(ModbusAccess.of(modbus.bind(), modbus.port(), modbus.allow())));
        }
        if (settings.peers().any(Settings.PeerMode.MODBUS)) {
            throw new BadInputException(
                    "a peer's mode is modbus, but Modbus is off; give it a port with --modbus-port");
        }
        return Optional.empty();
    }

    /** Returns where it listens. It ends with the server. */
    public InetSocketAddress startBeside(Server server) {
        Application application = server.application();
        var bank = new RegisterBank(
                application.peers,
                application.overview::machine,
                server.service().stop());
        return new InetSocketAddress(
                access.listenOn().getAddress(), ModbusEndpoint.start(application.eventLoop, access, bank));
    }
}
