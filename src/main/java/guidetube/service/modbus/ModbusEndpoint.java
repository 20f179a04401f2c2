package guidetube.service.modbus;

import com.digitalpetri.modbus.exceptions.ModbusResponseException;
import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterResponse;
import com.digitalpetri.modbus.server.ModbusRequestContext;
import com.digitalpetri.modbus.server.ModbusRequestContext.ModbusTcpRequestContext;
import com.digitalpetri.modbus.server.ModbusServices;
import com.digitalpetri.modbus.server.ModbusTcpServer;
import guidetube.BadInputException;
import guidetube.Internal;
import io.vertx.core.Context;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;

/** Serves a {@link RegisterBank} to any unit id, by functions 3, 4, 6 and 16. The library refuses all others. */
@Internal
public final class ModbusEndpoint implements ModbusServices {
    private final RegisterBank bank;
    private final RefusalLog refusals = new RefusalLog();

    private ModbusEndpoint(RegisterBank bank) {
        this.bank = bank;
    }

    /** Returns the port once it listens. It ends with the event loop, and must not be called from that. */
    public static int start(Context eventLoop, ModbusAccess access, RegisterBank bank) {
        var endpoint = new ModbusEndpoint(bank);
        var transport = new VertxTransport(eventLoop, access, endpoint.refusals);
        try {
            ModbusTcpServer.create(transport, endpoint).start();
            return transport.port();
        } catch (ExecutionException e) {
            throw new BadInputException(
                    "cannot listen for Modbus on " + access.listenOn().getHostString() + " port "
                            + access.listenOn().getPort() + " ("
                            + Objects.requireNonNull(e.getCause()).getMessage()
                            + "); choose another modbus.port or modbus.bind",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public ReadInputRegistersResponse readInputRegisters(
            ModbusRequestContext context, int unitId, ReadInputRegistersRequest request)
            throws ModbusResponseException {
        return answer(
                context,
                request,
                client ->
                        new ReadInputRegistersResponse(bank.readInputs(client, request.address(), request.quantity())));
    }

    @Override
    public ReadHoldingRegistersResponse readHoldingRegisters(
            ModbusRequestContext context, int unitId, ReadHoldingRegistersRequest request)
            throws ModbusResponseException {
        return answer(
                context,
                request,
                client -> new ReadHoldingRegistersResponse(bank.readHoldings(request.address(), request.quantity())));
    }

    @Override
    public WriteSingleRegisterResponse writeSingleRegister(
            ModbusRequestContext context, int unitId, WriteSingleRegisterRequest request)
            throws ModbusResponseException {
        return answer(context, request, client -> {
            bank.write(
                    client,
                    request.address(),
                    ByteBuffer.allocate(2).putChar((char) request.value()).array());
            return new WriteSingleRegisterResponse(request.address(), request.value());
        });
    }

    @Override
    public WriteMultipleRegistersResponse writeMultipleRegisters(
            ModbusRequestContext context, int unitId, WriteMultipleRegistersRequest request)
            throws ModbusResponseException {
        return answer(context, request, client -> {
            if (request.values().length != 2 * request.quantity()) {
                throw RegisterException.badValue("a write's count of bytes must be twice its count of registers");
            }
            bank.write(client, request.address(), request.values());
            return new WriteMultipleRegistersResponse(request.address(), request.quantity());
        });
    }

    private <T> T answer(ModbusRequestContext context, ModbusRequestPdu request, Function<String, T> forClient)
            throws ModbusResponseException {
        var from = (InetSocketAddress) ((ModbusTcpRequestContext) context).remoteAddress();
        String client = from.getAddress().getHostAddress();
        try {
            return forClient.apply(client);
        } catch (RegisterException refusal) {
            refusals.add(client, String.valueOf(refusal.getMessage()));
            throw new ModbusResponseException(request.getFunctionCode(), refusal.code.getCode());
        }
    }
}
