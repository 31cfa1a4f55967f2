"""A qubit for `tune-up`, turned as a Bloch vector. Usage: qubit_instrument.py FOLDER

It writes its process id to FOLDER/pid, and a line for each experiment that it has done to FOLDER/done. While
FOLDER/hang exists it does not answer its sixth call. FOLDER/off shows that it has ended in good order.
"""
import os
import sys
import time
from pathlib import Path

import numpy as np

import larmor

DETUNING, AMPLITUDE, T1, T2, ERROR0, ERROR1 = 1.234e6, 0.93, 47e-6, 21e-6, 0.02, 0.06
PULSE = 40e-9
FOLDER = Path(sys.argv[1])
random = np.random.default_rng(7)
calls = 0


def turned(vector, rates, duration):
    angle = 2 * np.pi * np.linalg.norm(rates) * duration
    axis = np.array(rates) / (np.linalg.norm(rates) or 1)
    along = axis * (axis @ vector)
    return along + (vector - along) * np.cos(angle) + np.cross(axis, vector) * np.sin(angle)


def excited(protocol, a, fd, n=1, t=0, phase=0):
    rabi, detuning = a / (2 * PULSE * AMPLITUDE), DETUNING - fd
    state = turned(np.array([0, 0, 1.0]), [rabi, 0, detuning], n * PULSE)
    if protocol == "rabi":
        steady = detuning**2 / (rabi**2 + detuning**2)
        return (1 - steady - (state[2] - steady) * np.exp(-n * PULSE * (1 / T1 + 1 / T2) / 2)) / 2
    state = turned(state, [0, 0, detuning], t) * np.exp(-t / np.array([T2, T2, T1])) + [0, 0, 1 - np.exp(-t / T1)]
    if protocol == "ramsey":
        state = turned(state, [rabi * np.cos(phase), rabi * np.sin(phase), detuning], PULSE)
    return (1 - state[2]) / 2


def measure(batch):
    global calls
    calls += 1
    if calls == 6 and (FOLDER / "hang").exists():
        print("<b>stuck</b>", flush=True)
        (FOLDER / "stuck").touch()
        time.sleep(60)
    with (FOLDER / "done").open("a") as done:
        done.write("\n" * len(batch))
    shares = [ERROR0 + (1 - ERROR0 - ERROR1) * excited(one.protocol, **one.controls) for one in batch]
    return [random.binomial(one.shots, share) for one, share in zip(batch, shares)]


(FOLDER / "pid").write_text(str(os.getpid()))
try:
    larmor.instrument(measure)
finally:
    (FOLDER / "off").touch()
