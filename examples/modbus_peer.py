"""What every peer of docs/modbus.md does at each poll: the heartbeats, the serial and the permit's timer."""

import random
import struct
import sys
import time

from pymodbus.client import ModbusTcpClient
from pymodbus.exceptions import ModbusException

MAP_VERSION = 1
POLL_S = 0.05
# False in a real machine. The examples only pretend, so they must never answer for a real tool.
SIMULATED = True

# Offsets that all blocks share
HEARTBEAT, SERIAL = 0, 1
VALID_MS, TOOL_SIMULATED, HEARD_RUN, PERMIT, TUBE = 2, 3, 4, 5, 6
RUN, FAULT, FAULT_CODE, FAULT_TEXT = 2, 3, 4, slice(20, 44)
OWN_FAULT, CANNOT_REACH = 1, 2


def get_text(registers, field):
    words = registers[field]
    return struct.pack(f">{len(words)}H", *words).split(b"\0")[0].decode()


def put_text(registers, field, text):
    count = field.stop - field.start
    registers[field] = struct.unpack(f">{count}H", text.encode().ljust(2 * count, b"\0"))


class Link:
    def __init__(self, host, port, block, order_registers):
        self.client = ModbusTcpClient(host, port=port)
        # Short, so that a dead host cannot hold the permit's check up. The constructor takes only whole seconds.
        self.client.params.timeout = 0.1
        self.polled_at = 0.0
        self.block = block
        self.order_registers = order_registers
        self.run = random.randint(1, 0xFFFF)  # A PLC counts its starts in a retentive variable.
        self.heartbeat = 0
        self.host_heartbeat = None
        self.serial = 0
        self.seen_whole = False
        self.permit_ends = 0.0
        self.version_checked = False

    def permitted(self):
        """Whether the latest order's permit or task is still good."""
        return time.monotonic() < self.permit_ends

    def poll(self, report):
        """Sends the report when it is due, and returns the order if that is new. The next report echoes its serial."""
        time.sleep(max(0, self.polled_at + POLL_S - time.monotonic()))
        self.polled_at = time.monotonic()
        try:
            self._check_version()
            self.heartbeat = (self.heartbeat + 1) & 0xFFFF
            report[HEARTBEAT], report[SERIAL], report[RUN] = self.heartbeat, self.serial, self.run
            _answer(self.client.write_registers(self.block, report))
            sent = time.monotonic()
            order = _answer(self.client.read_input_registers(self.block, self.order_registers)).registers
        except (ModbusException, OSError) as error:
            print("no order:", error, file=sys.stderr)
            self.client.close()
            return None
        return self._take(order, sent)

    def _take(self, order, sent):
        before, self.host_heartbeat = self.host_heartbeat, order[HEARTBEAT]
        if bool(order[TOOL_SIMULATED]) != SIMULATED:
            sys.exit("the tool is real, and this is an example" if SIMULATED else "the tool is simulated")
        if before in (None, order[HEARTBEAT]) or order[HEARD_RUN] != self.run:
            return None
        self.permit_ends = sent + order[VALID_MS] / 1000
        # While the host stands still an order shows empty, so its task may be seen later than its serial.
        if order[SERIAL] == self.serial and (self.seen_whole or not order[VALID_MS]):
            return None
        self.serial, self.seen_whole = order[SERIAL], order[VALID_MS] > 0
        return order

    def _check_version(self):
        if not self.version_checked:
            version = _answer(self.client.read_input_registers(0, 1)).registers[0]
            if version != MAP_VERSION:
                sys.exit(f"the service has version {version} of the register map, and this program {MAP_VERSION}")
            self.version_checked = True


def _answer(response):
    if response.isError():
        raise ModbusException(str(response))
    return response
