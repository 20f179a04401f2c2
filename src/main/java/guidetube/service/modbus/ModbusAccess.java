package guidetube.service.modbus;

import guidetube.BadInputException;
import guidetube.Internal;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where Modbus is served, and to whom. The protocol has no login, so a client's address is all there is to go by.
 *
 * @param allowed empty lets in this machine alone, which only a loopback address may do
 */
@Internal
public record ModbusAccess(InetSocketAddress listenOn, Set<InetAddress> allowed) {
    public ModbusAccess {
        if (allowed.isEmpty() && !listenOn.getAddress().isLoopbackAddress()) {
            throw new BadInputException("Modbus has no login, so listening on " + listenOn.getHostString()
                    + " needs the addresses of the PLCs: list them in modbus.allow");
        }
    }

    /** The allowed addresses have commas or spaces between them. No name is looked up. */
    public static ModbusAccess of(String bind, int port, String allow) {
        return new ModbusAccess(
                new InetSocketAddress(address("modbus.bind", bind.strip()), port),
                Stream.of(allow.split("[,\\s]+", -1))
                        .filter(text -> !text.isEmpty())
                        .map(text -> address("modbus.allow", text))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    boolean admits(InetAddress client) {
        return allowed.isEmpty() ? client.isLoopbackAddress() : allowed.contains(client);
    }

    static InetAddress address(String key, String text) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(text);
        if (address == null) {
            throw new BadInputException(key + " takes single IP addresses, such as 10.0.4.31, not " + text);
        }
        return address;
    }
}
