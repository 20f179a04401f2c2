"""The manipulator's side of docs/modbus.md, with a counter in place of its motors. It does not walk.

Run it with: /usr/bin/python3 examples/modbus_manipulator.py 127.0.0.1 5020
"""

import argparse

from modbus_peer import CANNOT_REACH, FAULT, FAULT_CODE, FAULT_TEXT, PERMIT, TUBE, Link, put_text

BLOCK, ORDER_REGISTERS, REPORT_REGISTERS = 200, 14, 44
MOVE = 1
STANDING, AT_KNOWN, AT = 5, 6, slice(7, 9)


class Manipulator:
    def __init__(self, polls_for_a_move, last_row):
        self.polls_for_a_move = polls_for_a_move
        self.last_row = last_row
        self.at = None
        self.destination = None
        self.moving = False
        self.polls_to_go = 0
        self.refusal = None  # the code and the text of why it cannot do what this serial permits

    def report(self):
        registers = [0] * REPORT_REGISTERS
        registers[STANDING] = int(not self.moving)
        if self.at:
            registers[AT_KNOWN], registers[AT] = 1, self.at
        if self.refusal:
            registers[FAULT], registers[FAULT_CODE] = CANNOT_REACH, self.refusal[0]
            put_text(registers, FAULT_TEXT, self.refusal[1])
        return registers

    def take(self, order):
        self.destination, self.refusal = None, None
        if order[PERMIT] == MOVE and order[TUBE] <= self.last_row:
            self.at, self.destination, self.polls_to_go = None, order[TUBE : TUBE + 2], self.polls_for_a_move
        elif order[PERMIT]:
            self.refusal = (1, "the arm is too short") if order[PERMIT] == MOVE else (2, "it does not walk")

    def drive(self, permitted):
        """A real manipulator checks the permit in its own servo loop, where no network call can hold the check up."""
        if self.moving and not permitted:
            print("halted", flush=True)
        self.moving = permitted and self.destination is not None
        if self.moving:
            self.polls_to_go -= 1
            if self.polls_to_go <= 0:
                self.at, self.destination, self.moving = self.destination, None, False
                print("at R{}C{}".format(*self.at), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("host")
    parser.add_argument("port", type=int)
    parser.add_argument("--polls", type=int, default=3, help="how many polls a move takes")
    parser.add_argument("--last-row", type=int, default=0xFFFF, help="it cannot reach the rows after this one")
    arguments = parser.parse_args()
    link = Link(arguments.host, arguments.port, BLOCK, ORDER_REGISTERS)
    manipulator = Manipulator(arguments.polls, arguments.last_row)
    while True:
        order = link.poll(manipulator.report())
        if order:
            manipulator.take(order)
        manipulator.drive(link.permitted())


if __name__ == "__main__":
    main()
