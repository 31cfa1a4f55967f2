"""The cost of `run` against that of the same steps through `serve`. Arguments: larmor-cli, ENV, HEURISTIC.

One controller measures for both: it asks `serve`, or is asked by `run` as its instrument. The cost is the processor
time of the whole command with its controller; `serve` is asked for the check with which `run` ends.
"""

import json
import math
import random
import resource
import shlex
import statistics
import subprocess
import sys
import tempfile

REPEATS = 5


def measure(controls, shots):
    """A fringe of 1.3 MHz that decays within 8 µs."""
    time = controls.get("t", controls.get("time"))
    fringe = math.exp(-time / 8e-6) * math.cos(2 * math.pi * 1.3e6 * time + controls.get("phase", 0))
    return sum(random.random() < 0.485 - 0.465 * fringe for _ in range(shots))


def be_instrument():
    for line in sys.stdin:
        print(json.dumps({"values": [measure(one["controls"], one["shots"]) for one in json.loads(line)["batch"]]}),
              flush=True)


def drive_serve(*command):
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1) as server:
        def ask(**request):
            print(json.dumps(request), file=server.stdin)
            return json.loads(server.stdout.readline())

        while "done" not in (design := ask(op="next")):
            value = measure(design.get("controls", design), design["shots"])
            assert "error" not in ask(op="observe", **design, value=value, ones=value)
        ask(op="check")


def seconds_of(command):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*command, "--log", folder + "/log.csv"], check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(program, environment, heuristic):
    own = [sys.executable, __file__]
    common = [environment, "--heuristic", heuristic]
    pairs = [(seconds_of([program, "run", *common, "--instrument", shlex.join(own)]),
              seconds_of([*own, "--serve", program, "serve", *common])) for _ in range(REPEATS)]
    print(*(statistics.median(times) for times in zip(*pairs)))


if __name__ == "__main__":
    random.seed(1)
    if len(sys.argv) == 1:
        be_instrument()
    elif sys.argv[1] == "--serve":
        drive_serve(*sys.argv[2:])
    else:
        compare(*sys.argv[1:])
