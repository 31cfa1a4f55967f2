"""The cost of `run` against that of the same steps through `serve`. Arguments: larmor-cli, ENV, HEURISTIC.

One controller measures for both: it asks `serve`, or is asked by `run` as its instrument. The cost is the processor
time of Larmor and the controller from the first outcome to the last. Start-up is left out, and so is the check of the
model with which `run` ends and which `serve` does only on request.
"""

import json
import math
import os
import random
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

REPEATS = 3


def measure(controls, shots):
    """A fringe of 1.3 MHz that decays within 8 µs."""
    wait = controls.get("t", controls.get("time"))
    fringe = math.exp(-wait / 8e-6) * math.cos(2 * math.pi * 1.3e6 * wait + controls.get("phase", 0))
    return sum(random.random() < 0.485 - 0.465 * fringe for _ in range(shots))


def seconds_used(pid):
    threads = Path(f"/proc/{pid}/task").iterdir()
    return time.process_time() + 1e-9 * sum(int((one / "schedstat").read_text().split()[0]) for one in threads)


def be_instrument():
    start = None
    for line in sys.stdin:
        start = start or seconds_used(os.getppid())
        print(json.dumps({"values": [measure(one["controls"], one["shots"]) for one in json.loads(line)["batch"]]}),
              flush=True)
    print("cost", seconds_used(os.getppid()) - start, file=sys.stderr)


def drive_serve(*command):
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1) as server:
        def ask(**request):
            print(json.dumps(request), file=server.stdin)
            return json.loads(server.stdout.readline())

        start = None
        while "done" not in (design := ask(op="next")):
            start = start or seconds_used(server.pid)
            value = measure(design.get("controls", design), design["shots"])
            assert "error" not in ask(op="observe", **design, value=value, ones=value)
        print("cost", seconds_used(server.pid) - start, file=sys.stderr)


def cost_of(command):
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run([*command, "--log", folder + "/log.csv"], check=True, capture_output=True, text=True)
    return float(done.stderr.partition("cost ")[2].split()[0])


def compare(program, environment, heuristic):
    own = [sys.executable, __file__]
    common = [environment, "--heuristic", heuristic]
    pairs = [(cost_of([program, "run", *common, "--instrument", shlex.join(own)]),
              cost_of([*own, "--serve", program, "serve", *common])) for _ in range(REPEATS)]
    print(*(statistics.median(times) for times in zip(*pairs)))


if __name__ == "__main__":
    random.seed(1)
    if len(sys.argv) == 1:
        be_instrument()
    elif sys.argv[1] == "--serve":
        drive_serve(*sys.argv[2:])
    else:
        compare(*sys.argv[1:])
