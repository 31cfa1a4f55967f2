"""Simulated sensors that share no code with Larmor, and a live run against one."""

import math
import random
from dataclasses import dataclass, replace

from harness import ask

TURN = 2 * math.pi


def poisson(dice, mean):
    count, elapsed = 0, dice.expovariate(1)
    while elapsed < mean:
        count, elapsed = count + 1, elapsed + dice.expovariate(1)
    return count


@dataclass
class Spin:
    """In SI units, with the frequency in Hz. The defaults are the centre that `nv-centre` describes."""

    frequency: float
    t2: float = 5e-6
    exponent: float = 2
    at_zero: float = 0.0187  # the mean of a shot from each state
    at_one: float = 0.0151
    photons: bool = True
    sign: float = 1
    offset: float = 0
    delay: float = 0
    lines: tuple = (0,)

    def mean(self, time, phase):
        angles = (TURN * (self.frequency + line) * (time + self.delay) for line in self.lines)
        fringe = sum(math.cos(angle + self.sign * phase + self.offset) for angle in angles) / len(self.lines)
        one = (1 - math.exp(-(time / self.t2) ** self.exponent) * fringe) / 2
        return self.at_zero + (self.at_one - self.at_zero) * one

    def count(self, dice, time, phase, shots):
        mean = self.mean(time, phase)
        return poisson(dice, shots * mean) if self.photons else sum(dice.random() < mean for _ in range(shots))


def qubit(frequency, t2=4e-6, **faults):
    return replace(Spin(frequency, t2, exponent=1, at_zero=0.02, at_one=0.95, photons=False), **faults)


def nv_lab(dice):
    bright = 0.0187 * dice.uniform(0.9, 1.1)
    return Spin(dice.uniform(0, 10e6), at_zero=bright, at_one=bright * (1 - dice.uniform(0.15, 0.24)),
                offset=dice.uniform(-0.5, 0.5), delay=dice.uniform(0, 50e-9))


def transmon_lab(dice):
    return qubit(dice.uniform(0, 8e6), 1 / dice.uniform(0.02e6, 0.5e6), at_zero=dice.uniform(0, 0.1),
                 at_one=1 - dice.uniform(0, 0.15), offset=dice.uniform(-0.5, 0.5), delay=dice.uniform(0, 50e-9))


NV_CENTRES = {
    "as modelled": lambda dice: Spin(dice.uniform(0, 10e6)),
    "above the prior": lambda dice: Spin(dice.uniform(11e6, 14e6)),
    "inverted": lambda dice: Spin(dice.uniform(0, 10e6), at_zero=0.0151, at_one=0.0187),
    "opposite sign": lambda dice: Spin(dice.uniform(0, 10e6), sign=-1),
    "triplet": lambda dice: Spin(dice.uniform(0, 10e6), lines=(-2.16e6, 0, 2.16e6)),
    "delays 30 ns longer": lambda dice: Spin(dice.uniform(0, 10e6), delay=30e-9),
    "5% dimmer": lambda dice: Spin(dice.uniform(0, 10e6), at_zero=0.95 * 0.0187, at_one=0.95 * 0.0151),
}


@dataclass
class Run:
    sigmas: float  # by which the frequency is off
    check: dict
    extra_time: float  # of the checking experiments, as a share of the others'

    @property
    def warned(self):
        return bool(self.check["warnings"] or self.check["suspects"] or not self.check["model_fits"])


def live_run(server, make_sensor, seed, dead_time=3e-6):
    dice = random.Random(seed)
    sensor = make_sensor(dice)
    ask(server, op="reset")
    spent = {False: 0.0, True: 0.0}
    while "done" not in (step := ask(server, op="next")):
        shots, controls = step["shots"], step.get("controls")
        time, phase = (controls["t"], controls["phase"]) if controls else (step["time"], step["phase"])
        count = sensor.count(dice, time, phase, shots)
        outcome = {"controls": controls, "value": count} if controls else {"time": time, "phase": phase, "ones": count}
        estimate = ask(server, op="observe", shots=shots, **outcome)
        spent[step.get("check", False)] += shots * (time + dead_time)
    truth = sensor.frequency if controls else TURN * sensor.frequency
    sigmas = abs(estimate["mean"][0] - truth) / math.sqrt(estimate["covariance"][0][0])
    return Run(sigmas, ask(server, op="check"), spent[True] / spent[False])


def sweep_csv(sensor, seed, times, shots=500):
    dice = random.Random(seed)
    return "time (s),shots,ones\n" + "".join(f"{time},{shots},{sensor.count(dice, time, 0, shots)}\n" for time in times)
