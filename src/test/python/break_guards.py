"""Takes the safety guards out of a copy of the code, one at a time, and runs the campaign until a seed fails.

    python3 src/test/python/break_guards.py [--seeds N] [--jar JAR] [WORDS]

WORDS picks the breaks whose names contain them. The jar must be built from these sources, which stay as they are. It takes
about ten minutes, and exits with 1 if the campaign misses a break.
"""

import argparse
import json
import os
import pathlib
import subprocess
import sys
import tempfile
import typing

ROOT = pathlib.Path(__file__).resolve().parents[3]


class Break(typing.NamedTuple):
    rule: str
    name: str
    source: str
    sound: str
    broken: str


BREAKS = [
    Break("1", "Travel does not need retracted guides", "control/Interlocks",
          "block == null && !state.retracted()", "false"),
    Break("2", "Motion does not need clear probes", "control/Interlocks",
          "state.probesClear() ? null : Block.PROBES", "null"),
    Break("2", "A Modbus report counts though its heartbeat stands still", "service/modbus/PeerChannel",
          "before != null && before != heartbeat", "before != null"),
    Break("3", "A push does not need an open tube", "control/Interlocks",
          "run.tube().status() == Tube.Status.OPEN", "true"),
    Break("4", "A fault does not halt the swing", "control/Supervisor",
          "halt(cause);", ""),
    Break("4", "A jammed motor is never eased off", "control/Supervisor",
          "state.axis.easeOff();", ""),
    Break("4", "The motor is eased off again and again", "control/Supervisor",
          "easedOff = state.latch.engaged();", ""),
    Break("4", "The emergency stop is not read with the motor off", "epos/EmergencyStop",
          "bySto && !status.powered()", "false"),
    Break("4", "The latch takes no second fault", "control/Latch",
          "faults.stream().anyMatch(known -> isSame(known, fault))", "engaged()"),
    Break("4", "A pusher's own fault is ignored", "control/ProbeLink",
          "PeerFault own = reported(PeerFault.Kind.FAULT);", "PeerFault own = null;"),
    Break("4", "The Modbus registers keep a permit that is not renewed", "service/Remote",
          "standing(latest, nanoTime.getAsLong())", "standing(latest, latest.nanos)"),
    Break("5", "The control loop runs a command from before a stop", "control/Supervisor",
          "stop.ticket() != ticket", "false"),
    Break("5", "The application renews a stamp from before a stop", "application/StateStamps",
          "Long.parseLong(parts.group(2))", "service.stop().ticket()"),
    Break("5", "A held jog never lapses", "application/HeldJog",
          "nanoTime.getAsLong() - renewedAt <= LIFE_NANOS", "true"),
    Break("6", "The limit on the following error is not written", "epos/Configuration",
          "set(Parameter.FOLLOWING_ERROR_WINDOW, scale.span(limits.followingErrorDeg()));", ""),
    Break("7", "The camera's correction has no cap", "control/AngleEstimator",
          "Math.abs(cameraDeg - middleDeg()) > allowed", "false"),
    Break("8", "A drive that does not lock is switched off at rest", "control/SwingAxis",
          "if (train.locksAtRest()) {", "if (true) {"),
    Break("9", "A permit does not wait for the disk", "control/Probing",
          "awaitStored();\n            refuseIfAny(shot, this::wasEditedSinceItsStart);", ""),
    Break("9", "A failed check casts no doubt on other jobs", "journal/Ledger",
          "if (verdict.allJobs()) {", "if (verdict.allJobs() && verdict.passed()) {"),
    Break("9", "A visit passes over a last-moment skip or retest", "control/Probing",
          "if (edited.test(run)) {", "if (false) {"),
    Break("-", "A stuck probe's recovery leaves out the operator's statement", "control/Fault",
          'has come out."),\n                STATE_CLEAR,', 'has come out."),'),
]


def broken_source(guard):
    text = (ROOT / "src/main/java/guidetube" / f"{guard.source}.java").read_text(encoding="utf-8")
    if text.count(guard.sound) != 1:
        sys.exit(f"{guard.source}.java no longer holds this exactly once, so bring its break up to date: {guard.sound}")
    return text.replace(guard.sound, guard.broken)


def first_failure(guard, text, jar, seeds):
    with tempfile.TemporaryDirectory() as scratch:
        source = pathlib.Path(scratch, pathlib.PurePath(guard.source).name + ".java")
        source.write_text(text, encoding="utf-8")
        subprocess.run(["javac", "-proc:none", "-encoding", "UTF-8", "-cp", jar, "-d", scratch, source], check=True)
        campaign = subprocess.run(
            ["java", "-XX:+UseSerialGC", "-cp", scratch + os.pathsep + jar, "guidetube.cli.Main",
             "simulate", "--seeds", str(seeds), "--fail-fast", "--json"],
            capture_output=True, encoding="utf-8")
    if not campaign.stdout:
        sys.exit(f"The campaign did not run:\n{campaign.stderr}")
    return next(iter(json.loads(campaign.stdout)["failures"]), None)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5000, help="the most to run for one break")
    parser.add_argument("--jar", default=str(ROOT / "target/guidetube.jar"))
    parser.add_argument("words", nargs="?", default="")
    options = parser.parse_args()
    # All at once, so that a break that is out of date is named before the long runs.
    chosen = {guard: broken_source(guard) for guard in BREAKS if options.words in guard.name}
    if not chosen:
        parser.error(f'no break has "{options.words}" in its name')
    caught = 0
    for guard, text in chosen.items():
        failure = first_failure(guard, text, options.jar, options.seeds)
        caught += failure is not None
        said = f"seed {failure['seed']}: {failure['reason']}" if failure else f"MISSED in {options.seeds} seeds"
        print(f"Rule {guard.rule}. {guard.name}: {said}", flush=True)
    print(f"Caught {caught} of {len(chosen)}.")
    return 0 if caught == len(chosen) else 1


if __name__ == "__main__":
    sys.exit(main())
