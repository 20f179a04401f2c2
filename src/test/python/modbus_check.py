"""Runs a job with the three Python peers on Modbus, reads the map with mbpoll, and times how each freeze ends a permit.

    /usr/bin/python3 src/test/python/modbus_check.py [--rounds N] [COMMAND...]

COMMAND starts guidetube, and is ./guidetube by default. It needs Debian's python3-pymodbus and mbpoll, takes about two
minutes, and exits with 1 if a check fails.
"""

import argparse
import itertools
import json
import pathlib
import queue
import random
import signal
import subprocess
import sys
import tempfile
import threading
import time
import urllib.error
import urllib.request
import uuid

from pymodbus.client import ModbusTcpClient

ROOT = pathlib.Path(__file__).resolve().parents[3]
HOST = "127.0.0.1"
BLOCKS = {"manipulator": 200, "primary": 400, "secondary": 600}
REPORT_REGISTERS = {"manipulator": 44, "primary": 120, "secondary": 120}
SERIAL, HEARD_RUN, PERMIT = 1, 4, 5
PUSHERS = ["primary", "secondary"]

failures = []


def check(what, holds, detail=""):
    print("ok    " if holds else "FAILED", what, detail, flush=True)
    if not holds:
        failures.append(what)


def until(look, seconds=600):
    deadline = time.monotonic() + seconds
    while not (found := look()):
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.1)
    return found


class Operator:
    """Holds control, and says yes to every question."""

    def __init__(self, url):
        self.url, self.lease = url, ""
        self.lease = self.call("POST", "control", {"name": "Modbus check"})["lease"]

    def call(self, method, path, body=None):
        headers = {"Content-Type": "application/json", "Guidetube-Lease": self.lease}
        data = None if body is None else json.dumps(body).encode()
        try:
            answer = urllib.request.urlopen(urllib.request.Request(f"{self.url}api/{path}", data, headers, method=method))
        except urllib.error.HTTPError as refusal:
            answer = refusal
        return json.loads(answer.read() or "null")

    def state(self):
        state = self.call("GET", "status")
        for question in state["questions"]:
            self.call("POST", f"questions/{question['id']}", {"choice": question["choices"][0]})
        return state

    def send(self, command, **arguments):
        envelope = {"id": str(uuid.uuid4()), "stamp": self.state()["stamp"], "command": command}
        return self.call("POST", "commands", envelope | arguments)

    def run(self, command, **arguments):
        """Returns the operation once it has ended, or the refusal."""
        operation = self.send(command, **arguments)
        while operation.get("state") == "running":
            time.sleep(0.1)
            self.state()
            operation = self.call("GET", f"operations/{operation['id']}")
        return operation

    def open_job(self, rows, cols):
        self.run("open-job", draft=self.call("PUT", "draft/selection", {"rows": rows, "cols": cols})["revision"])

    def fault(self):
        return until(lambda: self.state()["fault"], 10)

    def recover(self):
        def clear():
            self.run("clear-fault")
            state = self.state()
            return not state["fault"] and all(state["pushers"][guide]["probe"] == "clear" for guide in PUSHERS)

        time.sleep(1)
        until(clear)


class Cell:
    """The service on the simulator, and the three example peers, each in a process of its own."""

    def __init__(self, service):
        self.service = service
        self.operator = Operator(service.stdout.readline().split()[-1])
        self.port = service.stdout.readline().split()[-1]
        self.modbus = ModbusTcpClient(HOST, port=int(self.port))
        self.peers = {}
        self.printed = queue.Queue()

    def order(self, peer):
        return self.modbus.read_input_registers(BLOCKS[peer], 8).registers

    def mbpoll(self, *arguments):
        command = ["mbpoll", "-1", "-0", "-p", self.port, *map(str, arguments)]
        lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
        return [int(line.split()[1]) for line in lines if line.startswith("[")]

    def start_peers(self, **options):
        self.end_peers()
        for peer in BLOCKS:
            script, role = ("modbus_pusher.py", [peer]) if peer in PUSHERS else ("modbus_manipulator.py", [])
            command = [sys.executable, "-B", ROOT / "examples" / script, HOST, self.port, *role, *options.get(peer, [])]
            self.peers[peer] = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
            threading.Thread(target=self.listen, args=(peer, self.peers[peer].stdout), daemon=True).start()
        time.sleep(1)
        until(lambda: all(self.order(peer)[HEARD_RUN] for peer in BLOCKS), 30)
        self.operator.recover()

    def end_peers(self):
        for process in self.peers.values():
            process.kill()
            process.wait()

    def listen(self, peer, output):
        for line in output:
            if line.strip().endswith(("aborted", "halted")):
                self.printed.put((peer, time.monotonic()))

    def await_halts(self, peers, began):
        """The time until each peer says that it has stopped, by its own timer."""
        seconds = {}
        while len(seconds) < len(peers):
            peer, halted_at = self.printed.get(timeout=5)
            if halted_at > began:
                seconds[peer] = halted_at - began
        return seconds


def service_stopped(cell, peers):
    began = time.monotonic()
    cell.service.send_signal(signal.SIGSTOP)
    seconds = cell.await_halts(peers, began)
    time.sleep(0.5)
    cell.service.send_signal(signal.SIGCONT)
    return seconds


def control_loop_stalled(cell, peers):
    began = time.monotonic()
    cell.operator.call("PUT", "simulator/faults/host-stall", {"magnitude": 2.5})
    seconds = cell.await_halts(peers, began)
    heartbeat = cell.modbus.read_input_registers(1, 1).registers
    time.sleep(0.4)
    stands = heartbeat == cell.modbus.read_input_registers(1, 1).registers
    check("the heartbeat stands, and no permit shows", stands and not any(cell.order(peer)[PERMIT] for peer in peers))
    return seconds


def peer_stopped(cell, peers, meanwhile=lambda frozen: None):
    """The time until the service has withdrawn each permit, which shows as a new serial."""
    serials = {peer: cell.order(peer)[SERIAL] for peer in peers}
    frozen, seconds, began = peers[-1], {}, time.monotonic()
    cell.peers[frozen].send_signal(signal.SIGSTOP)
    while len(seconds) < len(peers) and time.monotonic() < began + 5:
        meanwhile(frozen)
        for peer in peers:
            if cell.order(peer)[SERIAL] != serials[peer]:
                seconds.setdefault(peer, time.monotonic() - began)
        time.sleep(0.005)
    cell.peers[frozen].send_signal(signal.SIGCONT)
    return seconds


def peer_stopped_with_its_report_repeated(cell, peers):
    def repeat(frozen):
        last = cell.modbus.read_holding_registers(BLOCKS[frozen], REPORT_REGISTERS[frozen]).registers
        assert not cell.modbus.write_registers(BLOCKS[frozen], last).isError()

    return peer_stopped(cell, peers, repeat)


def time_freezes(cell, peers, begin_work, rounds):
    def permitted():
        state = cell.operator.state()
        if state["fault"]:
            cell.operator.recover()
        elif not state["activity"]:
            begin_work()
        return all(cell.order(peer)[PERMIT] for peer in peers)

    for freeze in [service_stopped, control_loop_stalled, peer_stopped, peer_stopped_with_its_report_repeated] * rounds:
        until(permitted)
        time.sleep(random.uniform(0.5, 0.6))
        seconds = freeze(cell, peers)
        times = ", ".join(f"{peer} {1000 * taken:.0f} ms" for peer, taken in sorted(seconds.items()))
        in_time = len(seconds) == len(peers) and max(seconds.values()) < 1
        check(freeze.__name__.replace("_", " ") + ":", in_time, f"{times}; fault {cell.operator.fault()['kind']}")
        cell.operator.recover()


def run_checks(cell, rounds):
    operator = cell.operator
    cell.start_peers()
    operator.run("calibrate")
    operator.open_job("3-4", "40-51")
    scan = operator.run("scan")
    totals = operator.state()["job"]["totals"]
    check("a job runs to its end:", totals["complete"] == totals["listed"] > 0, scan["reason"] or totals)

    before = cell.mbpoll("-t", 3, "-r", 0, "-c", 4, HOST)
    time.sleep(0.3)
    beats = cell.mbpoll("-t", 3, "-r", 1, HOST) != before[1:2]
    blocks = [cell.mbpoll("-t", table, "-r", start, "-c", 125, HOST) for table in (3, 4) for start in BLOCKS.values()]
    check("mbpoll reads the map:", before[0] == 1 and beats and all(any(block) for block in blocks), before)
    cell.mbpoll("-t", 4, "-r", 0, HOST, 1)
    check("mbpoll stops the tool", "Modbus" in operator.fault()["cause"])

    cell.start_peers(manipulator=["--last-row", "8", "--polls", "400"])
    move = operator.run("carry-to", tube="R21C41")
    check("cannot-reach latches nothing:", move["state"] == "declined" and not operator.state()["fault"], move["reason"])

    places = itertools.cycle(["R3C41", "R3C45"])
    time_freezes(cell, ["manipulator"], lambda: operator.send("carry-to", tube=next(places)), rounds)
    cell.start_peers(primary=["--polls", "100"], secondary=["--polls", "100"])
    operator.open_job("7-10", "40-60")
    time_freezes(cell, PUSHERS, lambda: operator.send("scan"), rounds)

    lines = [line["text"] for line in operator.call("GET", "journal?limit=1000")["lines"] if "Modbus" in line["text"]]
    journalled = all(any(peer in line and news in line for line in lines) for peer in BLOCKS for news in ("reporting", "silent"))
    check("the journal has each peer's coming and going", journalled)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=1, help="how often each freeze is timed")
    parser.add_argument("command", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()
    options = "serve --http-port 0 --modbus-port 0 --manipulator modbus --pushers modbus --simulated-camera numeric --speed 10"
    with tempfile.TemporaryDirectory() as data:
        command = [*(arguments.command or [ROOT / "guidetube"]), *options.split(), "--data", data]
        service, cell = subprocess.Popen(command, stdout=subprocess.PIPE, text=True), None
        try:
            cell = Cell(service)
            run_checks(cell, arguments.rounds)
        finally:
            if cell:
                cell.end_peers()
            service.send_signal(signal.SIGCONT)
            service.terminate()
            service.wait()
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
