package guidetube.service.modbus;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.MbapHeader;
import com.digitalpetri.modbus.ModbusTcpFrame;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.server.ModbusRequestContext.ModbusTcpRequestContext;
import com.digitalpetri.modbus.server.ModbusTcpServerTransport;
import io.vertx.core.Context;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.SocketAddress;
import io.vertx.core.parsetools.RecordParser;
import java.net.InetSocketAddress;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Carries the Modbus library's frames over Vert.x. The library's own transport is built on an older Netty than Vert.x
 * is, and would call the application from threads of its own.
 */
final class VertxTransport implements ModbusTcpServerTransport {
    // docs/modbus.md states these limits.
    private static final int MOST_CONNECTIONS = 64;
    private static final int IDLE_S = 60;

    private static final int HEADER_BYTES = 7;
    private static final int MOST_PDU_BYTES = 253;
    private static final int EXCEPTION_FLAG = 0x80;

    private record Addresses(InetSocketAddress localAddress, InetSocketAddress remoteAddress)
            implements ModbusTcpRequestContext {}

    private final Context eventLoop;
    private final ModbusAccess access;
    private final RefusalLog refusals;
    private final NetServer server;
    private @Nullable FrameReceiver<ModbusTcpRequestContext, ModbusTcpFrame> receiver;
    private int connections;

    VertxTransport(Context eventLoop, ModbusAccess access, RefusalLog refusals) {
        this.eventLoop = eventLoop;
        this.access = access;
        this.refusals = refusals;
        server = eventLoop
                .owner()
                .createNetServer(new NetServerOptions().setIdleTimeout(IDLE_S))
                .connectHandler(this::admit);
    }

    @Override
    public void receive(FrameReceiver<ModbusTcpRequestContext, ModbusTcpFrame> frameReceiver) {
        receiver = frameReceiver;
    }

    /** A server's handlers run on the event loop that it began to listen from. */
    @Override
    public CompletionStage<Void> bind() {
        Promise<NetServer> listening = Promise.promise();
        eventLoop.runOnContext(none -> server.listen(SocketAddress.inetSocketAddress(access.listenOn()))
                .onComplete(listening));
        return listening.future().<Void>mapEmpty().toCompletionStage();
    }

    @Override
    public CompletionStage<Void> unbind() {
        return server.close().toCompletionStage();
    }

    int port() {
        return server.actualPort();
    }

    private void admit(NetSocket socket) {
        var addresses = new Addresses(inet(socket.localAddress()), inet(socket.remoteAddress()));
        if (!access.admits(addresses.remoteAddress.getAddress())) {
            hangUp(socket, "its address is not in modbus.allow");
        } else if (connections == MOST_CONNECTIONS) {
            hangUp(socket, MOST_CONNECTIONS + " connections are open already");
        } else {
            connections++;
            socket.closeHandler(closed -> connections--);
            RecordParser parser = RecordParser.newFixed(HEADER_BYTES, socket).exceptionHandler(lostClient -> {});
            socket.drainHandler(drained -> parser.resume());
            awaitHeader(socket, parser, addresses);
        }
    }

    private void awaitHeader(NetSocket socket, RecordParser parser, Addresses addresses) {
        parser.fixedSizeMode(HEADER_BYTES);
        parser.handler(start -> {
            MbapHeader header = MbapHeader.Serializer.decode(ByteBuffer.wrap(start.getBytes()));
            // The length counts the unit id, which is the header's last byte.
            int pduBytes = header.length() - 1;
            if (header.protocolId() != 0 || pduBytes < 1 || pduBytes > MOST_PDU_BYTES) {
                parser.pause();
                hangUp(socket, "it does not speak Modbus TCP");
                return;
            }
            parser.fixedSizeMode(pduBytes);
            parser.handler(pdu -> {
                socket.write(encode(answer(addresses, new ModbusTcpFrame(header, ByteBuffer.wrap(pdu.getBytes())))));
                if (socket.writeQueueFull()) {
                    parser.pause();
                }
                awaitHeader(socket, parser, addresses);
            });
        });
    }

    /** The library throws, and does not answer, where it cannot decode a request. */
    private ModbusTcpFrame answer(Addresses addresses, ModbusTcpFrame request) {
        try {
            return Objects.requireNonNull(receiver).receive(addresses, request);
        } catch (ModbusException unknownFunction) {
            return exception(request, ExceptionCode.ILLEGAL_FUNCTION);
        } catch (BufferUnderflowException cutShort) {
            return exception(request, ExceptionCode.ILLEGAL_DATA_VALUE);
        } catch (Exception defect) {
            refusals.add(addresses.remoteAddress.getHostString(), defect.toString());
            return exception(request, ExceptionCode.SLAVE_DEVICE_FAILURE);
        }
    }

    private void hangUp(NetSocket socket, String reason) {
        refusals.add(socket.remoteAddress().hostAddress(), reason);
        socket.close();
    }

    private static ModbusTcpFrame exception(ModbusTcpFrame request, ExceptionCode code) {
        byte[] pdu = {(byte) (request.pdu().get(0) | EXCEPTION_FLAG), (byte) code.getCode()};
        MbapHeader asked = request.header();
        return new ModbusTcpFrame(
                new MbapHeader(asked.transactionId(), 0, pdu.length + 1, asked.unitId()), ByteBuffer.wrap(pdu));
    }

    private static Buffer encode(ModbusTcpFrame frame) {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + frame.pdu().remaining());
        MbapHeader.Serializer.encode(frame.header(), bytes);
        return Buffer.buffer(bytes.put(frame.pdu()).array());
    }

    private static InetSocketAddress inet(SocketAddress address) {
        return new InetSocketAddress(ModbusAccess.address("a socket", address.hostAddress()), address.port());
    }
}
