"""The pusher's side of docs/modbus.md, with a counter in place of a probe.

Run one for each guide: /usr/bin/python3 examples/modbus_pusher.py 127.0.0.1 5020 primary
"""

import argparse
import time

from modbus_peer import PERMIT, TUBE, Link, get_text, put_text

BLOCKS = {"primary": 400, "secondary": 600}
ORDER_REGISTERS, REPORT_REGISTERS = 80, 120

TASK, PROBE = 8, slice(10, 26)
FIT_PROBE, OPEN_GROUP, CLOSE_GROUP = 2, 3, 4

CLEAR, READY, OUTCOME, RESULT_TUBE, GROUP_STATE = 5, 7, 9, slice(10, 12), 12
PROBE_TYPE, PROBE_SERIAL, GROUP_LABEL, RESULT_GROUP = slice(44, 60), slice(60, 68), slice(68, 76), slice(76, 84)
COMPLETE, ABORTED = 1, 4
NO_GROUP, OPEN, CLOSED = 1, 2, 3


class Pusher:
    def __init__(self, tube_length):
        self.tube_length = tube_length
        self.tube = None  # the row and column that this serial permits
        self.outcome = None  # how its one run ended
        self.depth = 0
        self.probe = "bobbin"
        self.group, self.group_state = "", NO_GROUP

    def report(self):
        registers = [0] * REPORT_REGISTERS
        registers[CLEAR] = int(self.depth == 0)
        registers[READY] = 1
        registers[GROUP_STATE] = self.group_state
        put_text(registers, GROUP_LABEL, self.group)
        put_text(registers, PROBE_TYPE, self.probe)
        put_text(registers, PROBE_SERIAL, "example")
        if self.tube and self.outcome and self.depth == 0:
            registers[OUTCOME] = self.outcome
            registers[RESULT_TUBE] = self.tube
            put_text(registers, RESULT_GROUP, self.group)
        return registers

    def take(self, order):
        self.tube = order[TUBE : TUBE + 2] if order[PERMIT] else None
        # A probe that is still out belongs to an earlier order, and must come home before it runs again.
        self.outcome = ABORTED if self.depth > 0 else None
        # A real pusher takes its time over these, and sets pusher.standard while it runs the reference standard.
        if order[TASK] == FIT_PROBE:
            self.probe = get_text(order, PROBE)
        elif order[TASK] == OPEN_GROUP:
            self.group, self.group_state = str(time.time_ns() // 1_000_000), OPEN
        elif order[TASK] == CLOSE_GROUP:
            self.group_state = CLOSED

    def drive(self, permitted):
        """A real pusher checks the permit in its own servo loop, where no network call can hold the check up."""
        if self.tube and not self.outcome:
            if permitted:
                self.depth += 1
            if not permitted or self.depth == self.tube_length:
                self.outcome = COMPLETE if permitted else ABORTED
                print("R{}C{}".format(*self.tube), "complete" if permitted else "aborted", flush=True)
        elif self.depth > 0:
            self.depth -= 1


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("host")
    parser.add_argument("port", type=int)
    parser.add_argument("guide", choices=BLOCKS)
    parser.add_argument("--polls", type=int, default=3, help="how many polls it takes to reach a tube's far end")
    arguments = parser.parse_args()
    link = Link(arguments.host, arguments.port, BLOCKS[arguments.guide], ORDER_REGISTERS)
    pusher = Pusher(arguments.polls)
    while True:
        order = link.poll(pusher.report())
        if order:
            pusher.take(order)
        pusher.drive(link.permitted())


if __name__ == "__main__":
    main()
