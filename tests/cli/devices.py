"""Sensors simulated with NumPy alone, and a loop that lets `serve` measure them."""

import json
import subprocess

import numpy as np
from harness import CLI, TESTS, ask

TURN = 2 * np.pi


class Device:
    """`ranges` are the uniform priors, and `protocols` map a name to the mean of a shot. Those in `noise` give
    normal readings with that standard deviation."""

    def __init__(self, environment, ranges, protocols, law="binomial", noise=None):
        self.environment, self.ranges, self.protocols, self.law = environment, ranges, protocols, law
        self.noise = noise or {}

    def draw(self, random):
        return {name: random.uniform(*ends) for name, ends in self.ranges.items()}

    def measure(self, truth, experiment, random):
        protocol, shots = experiment.get("protocol", "model"), experiment["shots"]
        mean = self.protocols[protocol](**truth, **experiment["controls"])
        if protocol in self.noise:
            return random.normal(mean, self.noise[protocol] / np.sqrt(shots))
        return int(random.binomial(shots, mean) if self.law == "binomial" else random.poisson(shots * mean))


def model(name):
    return str(TESTS / "models" / f"{name}.toml")


def rotation(rabi, detuning, length):
    """The unitary of a square pulse, as the amplitudes to stay and to flip."""
    rate = np.hypot(rabi, detuning) + 1e-9
    angle = np.pi * rate * length
    return np.cos(angle) - 1j * detuning / rate * np.sin(angle), -1j * rabi / rate * np.sin(angle)


def two_pulses(stay, flip, angle, coherence, survival):
    """The excited population after a pulse, a wait in which the state turns and decays, and the same pulse."""
    excited = abs(flip) ** 2 * survival
    interference = 2 * coherence * abs(flip) ** 2 * np.real(stay ** 2 * np.exp(-1j * angle))
    return excited * abs(stay) ** 2 + (1 - excited) * abs(flip) ** 2 + interference


PULSE = 40e-9


def transmon_rabi(df, amp, t1, t2, e0, e1, a, fd, n):
    rabi, length = a / (2 * PULSE * amp), n * PULSE
    rate = np.hypot(rabi, df - fd) + 1e-9
    swing = 1 - np.exp(-length * (1 / t1 + 1 / t2) / 2) * np.cos(TURN * rate * length)
    return e0 + (1 - e0 - e1) * (rabi / rate) ** 2 * swing / 2


def transmon_ramsey(df, amp, t1, t2, e0, e1, a, fd, t, phase):
    pulse = rotation(a / (2 * PULSE * amp), df - fd, PULSE)
    return e0 + (1 - e0 - e1) * two_pulses(*pulse, TURN * (df - fd) * t - phase, np.exp(-t / t2), np.exp(-t / t1))


def transmon_decay(df, amp, t1, t2, e0, e1, a, fd, t):
    return e0 + (1 - e0 - e1) * abs(rotation(a / (2 * PULSE * amp), df - fd, PULSE)[1]) ** 2 * np.exp(-t / t1)


TUNE_UP = Device("tune-up", dict(df=(-3e6, 3e6), amp=(0.7, 1.3), t1=(20e-6, 80e-6), t2=(10e-6, 40e-6),
                                 e0=(0.005, 0.05), e1=(0.02, 0.1)),
                 dict(rabi=transmon_rabi, ramsey=transmon_ramsey, decay=transmon_decay))


def damped_fringe(f, offset, rate, swing, level, t):
    return level - swing * np.exp(-rate * t) * np.cos(TURN * f * t + offset)


def chevron(rabi, f0, rate, floor, swing, delay, t, drive):
    squared = rabi ** 2 + (drive - f0) ** 2
    return floor + swing * rabi ** 2 / squared * (1 - np.exp(-rate * t)
                                                  * np.cos(TURN * squared ** 0.5 * (t + delay))) / 2


def two_tones(f1, f2, swing1, swing2, rate1, rate2, offset, level, t, phase):
    return level + sum(swing * np.exp(-rate * t) * np.cos(TURN * f * t + offset + phase)
                       for f, swing, rate in ((f1, swing1, rate1), (f2, swing2, rate2)))


SHARP_SENSORS = [
    Device(model("damped-fringe"), dict(f=(0, 40), offset=(0, TURN), rate=(0.2, 3), swing=(0.1, 0.35),
                                        level=(0.4, 0.6)),
           dict(model=damped_fringe)),
    Device(model("delayed-chevron"),
           dict(rabi=(1, 5), f0=(-5, 5), rate=(0.1, 1), floor=(0.02, 0.1), swing=(0.6, 0.85), delay=(0, 0.03)),
           dict(model=chevron)),
    Device(model("two-tones"), dict(f1=(1, 10), f2=(10, 20), swing1=(0.1, 0.2), swing2=(0.1, 0.2), rate1=(0.2, 2),
                                    rate2=(0.2, 2), offset=(-0.5, 0.5), level=(0.45, 0.55)), dict(model=two_tones))]


def nv_pulse(f0, rabi, drive):
    return rotation(rabi, f0 - drive, 25e-9)


def nv_rabi(f0, rabi, t2, bright, contrast, drive, length):
    rate = np.hypot(rabi, f0 - drive)
    return bright * (1 - contrast * (rabi / rate) ** 2 * (1 - np.exp(-length / 2e-6) * np.cos(TURN * rate * length))
                     / 2)


NV_TUNE_UP = Device(
    "nv-tune-up", dict(f0=(-20e6, 20e6), rabi=(5e6, 15e6), t2=(0.5e-6, 5e-6), bright=(0.02, 0.04),
                       contrast=(0.15, 0.35)),
    dict(odmr=lambda f0, rabi, t2, bright, contrast, drive: bright
         * (1 - contrast / 2 / (1 + ((f0 - drive) / 1.5e6) ** 2)),
         rabi=nv_rabi,
         ramsey=lambda f0, rabi, t2, bright, contrast, drive, t, phase: bright * (1 - contrast * two_pulses(
             *nv_pulse(f0, rabi, drive), TURN * (f0 - drive) * t - phase, np.exp(-(t / t2) ** 2), 1))), "poisson")

ION = Device(
    model("ion"), dict(rabi=(50e3, 150e3), detuning=(-5e3, 5e3), nbar=(0.02, 0.5), heating=(10, 200)),
    dict(carrier=lambda rabi, length, **_: 0.5 - 0.49 * np.exp(-length / 300e-6) * np.cos(TURN * rabi * length),
         ramsey=lambda detuning, t, phase, **_: 0.5 - 0.49 * np.exp(-(t / 4e-3) ** 2)
         * np.cos(TURN * detuning * t + phase),
         sideband=lambda nbar, heating, t, **_: 0.99 - 0.98 / (1 + nbar + heating * t)))

CAVITY = Device(
    model("cavity"), dict(centre=(-20e6, 20e6), width=(1e6, 4e6), depth=(0.3, 0.9), flux=(0.5, 2)),
    dict(reflection=lambda centre, width, depth, flux, probe: flux
         * (1 - depth / (1 + ((probe - centre) / width) ** 2)),
         ringdown=lambda width, depth, t, **_: depth * np.exp(-2 * TURN * width * t)), "poisson", dict(ringdown=0.8))


class WalkingField:
    """The sensor of `field-tracking`. `seen` is the frequency that the last shot saw, and `lasted` its duration."""

    def __init__(self, random):
        self.random, self.f = random, 5e4 * random.normal()
        self.seen = self.lasted = 0

    def measure(self, experiment):
        t, phase = experiment["controls"]["t"], experiment["controls"]["phase"]
        self.seen, self.lasted = self.f, t + 1e-5
        self.f = 25e6 - abs((self.f + 1e7 * np.sqrt(self.lasted) * self.random.normal() + 25e6) % 1e8 - 5e7)
        return int(self.random.random() < (1 - np.exp(-(t / 1e-4) ** 2) * np.cos(TURN * self.seen * t + phase)) / 2)


class Session:
    """A running `serve`."""

    def __init__(self, environment, heuristic, *flags):
        self.process = subprocess.Popen([CLI, "serve", environment, "--heuristic", heuristic, *map(str, flags)],
                                        text=True, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.process.communicate()

    def ask(self, op, **fields):
        reply = ask(self.process, op=op, **fields)
        if "error" in reply:
            raise RuntimeError(json.dumps(reply))
        return reply

    def step(self, measure):
        """One call. Returns the estimate after it, or None if the run has ended."""
        proposal = self.ask("next")
        if proposal.get("done"):
            return None
        if "batch" in proposal:
            return self.ask("observe", batch=[{**row, "value": measure(row)} for row in proposal["batch"]])
        return self.ask("observe", **proposal, value=measure(proposal))

    def run(self, device, truth, random):
        """A whole run from the prior. Returns the last estimate."""
        self.ask("reset")
        while self.step(lambda experiment: device.measure(truth, experiment, random)):
            pass
        return self.ask("estimate")

    def cpu_seconds(self):
        with open(f"/proc/{self.process.pid}/schedstat") as times:
            return int(times.read().split()[0]) / 1e9


def standard_scores(device, truth, estimate):
    errors = np.array(estimate["mean"]) - list(truth.values())
    for i, ends in enumerate(device.ranges.values()):
        if ends == (0, TURN):
            errors[i] = (errors[i] + np.pi) % TURN - np.pi
    return errors / np.sqrt(np.diag(estimate["covariance"]) + 1e-300)


def with_shots(device, shots, directory):
    path = directory / f"{shots}.toml"
    with open(device.environment) as original:
        path.write_text(original.read().replace("shots = 100\n", f"shots = {shots}\n"))
    return str(path)
