/**
 * The peers' handshake over Modbus TCP, as docs/modbus.md describes it. {@link guidetube.service.modbus.Field} is the
 * register map, {@link guidetube.service.modbus.RegisterBank} what stands behind it, and {@link
 * guidetube.service.modbus.ModbusEndpoint} puts that on the network.
 */
@NullMarked
package guidetube.service.modbus;

import org.jspecify.annotations.NullMarked;
