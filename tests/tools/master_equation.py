"""Calibrates transmons that follow a master equation through `serve`, and counts the runs that end silently wrong.

    python3 tests/tools/master_equation.py [RUNS [ENVIRONMENT [--verify]]]

Each transmon has three levels, a thermal population, and decay during its pulses. Times are in µs, frequencies in MHz.
"""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
from scipy.linalg import expm

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cli"))
from harness import CLI  # noqa: E402

PULSE = 0.04
LOWER = np.diag([1, 2**0.5], 1).astype(complex)
LEVEL = np.diag([0.0, 1, 2])
ONE = np.eye(3)


def dissipator(jump):
    loss = jump.conj().T @ jump
    return np.kron(jump, jump.conj()) - (np.kron(loss, ONE) + np.kron(ONE, loss.T)) / 2


class Transmon:
    def __init__(self, dice):
        self.dice = dice
        self.df, self.amp, self.t1, self.t2, self.e0, self.e1 = dice.uniform([-3, 0.7, 20, 10, 0.005, 0.02],
                                                                             [3, 1.3, 80, 40, 0.05, 0.1])
        self.anharmonicity = dice.uniform(-300, -200)
        warm = dice.uniform(0, 0.02)
        self.rest = np.array([1, warm, warm**2]) / (1 + warm + warm**2)
        down = 1 / (self.t1 * (1 + warm))
        self.losses = (down * dissipator(LOWER) + warm * down * dissipator(LOWER.T)
                       + 2 * (1 / self.t2 - 0.5 / self.t1) * dissipator(LEVEL))

    def truth(self):
        """In SI units. A thermal population cannot be told from readout errors, so these two include it."""
        warm = (1 - self.rest[0]) * (1 - self.e0 - self.e1)
        return {"df": self.df * 1e6, "amp": self.amp, "t1": self.t1 * 1e-6, "t2": self.t2 * 1e-6,
                "e0": self.e0 + warm, "e1": self.e1 + warm}

    def evolution(self, time, drive_offset, amplitude=0.0, phase=0.0):
        drive = amplitude / (4 * PULSE * self.amp) * np.exp(-1j * phase) * LOWER
        energy = (self.df - drive_offset) * LEVEL + np.diag([0, 0, self.anharmonicity]) + drive + drive.conj().T
        return expm(time * (self.losses - 2j * np.pi * (np.kron(energy, ONE) - np.kron(ONE, energy.T))))

    def measure(self, protocol, controls, shots):
        offset, amplitude = controls["fd"] * 1e-6, controls["a"]
        state = np.diag(self.rest).ravel()
        state = self.evolution(PULSE * controls.get("n", 1), offset, amplitude) @ state
        if protocol != "rabi":
            state = self.evolution(controls["t"] * 1e6, offset) @ state
        if protocol == "ramsey":
            state = self.evolution(PULSE, offset, amplitude, -controls["phase"]) @ state
        excited = np.clip(1 - state[0].real, 0, 1)
        return int(self.dice.binomial(shots, self.e0 + (1 - self.e0 - self.e1) * excited))


def calibrate(seed, environment, flags):
    qubit = Transmon(np.random.default_rng([23, seed]))
    command = [CLI, "serve", environment, "--heuristic", "lookahead", "--seed", str(seed), *flags]
    with subprocess.Popen(command, text=True, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        def ask(**request):
            print(json.dumps(request), file=server.stdin, flush=True)
            return json.loads(server.stdout.readline())

        while "done" not in (call := ask(op="next")):
            for row in call["batch"]:
                row["value"] = qubit.measure(row["protocol"], row["controls"], row["shots"])
            ask(op="observe", batch=call["batch"])
        estimate, check = ask(op="estimate"), ask(op="check")
    errors = {name: (estimate["targets"][name]["mean"] - value) / estimate["targets"][name]["sd"]
              for name, value in qubit.truth().items()}
    return errors, estimate, check


def main(runs="100", environment="tune-up", *flags):
    far = warned = silent = seconds = 0
    for seed in range(int(runs)):
        errors, estimate, check = calibrate(seed, environment, flags)
        is_far, is_warned = max(map(abs, errors.values())) > 4, bool(check["warnings"] or estimate["warnings"])
        far, warned, silent = far + is_far, warned + is_warned, silent + (is_far and not is_warned)
        seconds += estimate["elapsed"]
        print(seed, *(f"{name} {error:+.1f}σ" for name, error in errors.items()), is_warned, *check["suspects"])
    print(f"{runs} runs of {seconds / int(runs):.2f} s: {far} over 4σ off, {warned} warned, {silent} silently wrong")


if __name__ == "__main__":
    main(*sys.argv[1:])
