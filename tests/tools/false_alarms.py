"""Counts how often `estimate` warns of clean records, and how often it is silent and wrong on faulty ones.

    python3 tests/tools/false_alarms.py [DRAWS [CASE ...]]
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cli"))
import sweeps  # noqa: E402
from harness import CLI  # noqa: E402

CASES = {
    "relaxation": ("relaxation", lambda dice: (sweeps.relaxation(dice), 40e-6)),
    "rabi": ("rabi", lambda dice: (sweeps.rabi(dice), 5e6)),
    "benchmarking": (sweeps.BENCHMARKING, lambda dice: (sweeps.benchmarking(dice), 0.99)),
    "own-errors": ("relaxation", lambda dice: (sweeps.fractions_with_own_errors(dice), 40e-6)),
    "odmr": ("odmr", lambda dice: (sweeps.line(dice), 2871e6)),
    "transmon": ("transmon", lambda dice: (sweeps.fringe(dice), sweeps.TURN * 1.3e6)),
    "auto": ("auto", lambda dice: (sweeps.fringe(dice), 1.3e6)),
    "many-shots": ("transmon-lab", lambda dice: sweeps.laboratory_transmon(dice, 10 ** dice.integers(2, 7))),
    "floor": ("relaxation", lambda dice: (sweeps.relaxation(dice, floor=0.06), 40e-6)),
    "dead-time": ("rabi", lambda dice: (sweeps.rabi(dice, dead_time=4), 5e6)),
    "scatter": (sweeps.BENCHMARKING, lambda dice: (sweeps.benchmarking(dice, spread=0.06), 0.99)),
}


def main(draws="100", *names):
    print("case, draws, warned, suspects, silent and over 3σ off, mean and rms of the allowed-for error in σ")
    for name in names or CASES:
        environment, simulate = CASES[name]
        warned = suspected = misled = 0
        errors = []
        with tempfile.TemporaryDirectory() as scratch:
            record, sensor = Path(scratch, "record.csv"), Path(scratch, "sensor.toml")
            sensor.write_text(environment)
            for seed in range(int(draws)):
                text, truth = simulate(np.random.default_rng([2026, seed]))
                record.write_text(text)
                command = [CLI, "estimate", sensor if "\n" in environment else environment, record, "--json"]
                reply = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
                best = reply.get("under_suspects", [reply])[0]
                errors.append((best["mean"][0] - truth) / best["covariance"][0][0] ** 0.5)
                warnings = [text for text in reply["warnings"] if "error bars vanish" not in text]
                warned += bool(warnings)
                suspected += bool(reply["suspects"])
                misled += not warnings and abs(errors[-1]) > 3
        print(name, draws, warned, suspected, misled, f"{np.mean(errors):.2f}",
              f"{np.mean(np.square(errors)) ** 0.5:.2f}", sep=", ", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
