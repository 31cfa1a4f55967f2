"""Records of ordinary experiments and their usual faults, simulated apart from the core."""

import numpy as np

TURN = 2 * np.pi

BENCHMARKING = """version = 2
parameters = {p = {min = 0.9, max = 1}, a = {min = 0.3, max = 0.5}, b = {min = 0.45, max = 0.55}}
controls.m = {min = 0, max = 1000}
model = {outcome = "binomial", mean = "min(b + a * p^m, 1)", targets = ["p"]}
budget.experiments = 100
"""


def table(header, *columns):
    return header + "\n" + "".join(",".join(f"{cell:.12g}" for cell in row) + "\n" for row in zip(*columns))


def relaxation(dice, floor=0.02, t1=40.0, shots=100):
    """For the preset `relaxation`, which has a floor of 0.02. Times are in µs."""
    times = np.linspace(0, 200, 31)
    ones = dice.binomial(shots, floor + (0.95 - floor) * np.exp(-times / t1))
    return table("t (us),shots,ones", times, np.full(times.size, shots), ones)


def fractions_with_own_errors(dice, t1=40.0, shots=100):
    times = np.linspace(0, 300, 31)
    share = dice.binomial(shots, 0.97 * np.exp(-times / t1)) / shots
    return table("wait (us),prob,error", times, share, np.sqrt(share * (1 - share) / shots))


def rabi(dice, dead_time=0.0):
    """At 5 MHz, in volts. Times are in ns."""
    times = 8.0 * np.arange(1, 51)
    signal = 2 + 0.5 * np.exp(-times / 4000) * np.cos(TURN * 5e-3 * (times + dead_time))
    return table("t (ns),signal", times, signal + dice.normal(0, 0.04, times.size))


def benchmarking(dice, spread=0.0):
    """Ten random sequences at each depth, whose survival differs by up to `spread`."""
    depths = np.repeat([1, 10, 30, 60, 100, 200, 400, 800], 10)
    decay = 0.99 ** depths
    chance = 0.5 + 0.45 * decay + spread * np.sqrt(1 - decay**2) * dice.normal(size=depths.size)
    return table("m,shots,ones", depths, np.full(depths.size, 100), dice.binomial(100, np.clip(chance, 0, 1)))


def fringe(dice, frequency=1.3, phase=0.0, t2=4.0, step=0.05, rows=80, noise=0.03, gain=0.4):
    """In MHz and µs."""
    times = step * np.arange(1, rows + 1)
    signal = 1 - gain * np.exp(-times / t2) * np.cos(TURN * frequency * times + phase)
    return table("time (us),signal", times, signal + dice.normal(0, noise, rows))


def line(dice, centre=2871.0, start=2845.0, spike=None):
    """A dip of 4% with a half width of 3 MHz."""
    frequencies = start + 0.5 * np.arange(101)
    signal = 1 - 0.04 / (1 + ((frequencies - centre) / 3) ** 2) + dice.normal(0, 0.004, frequencies.size)
    if spike is not None:
        signal[spike] -= 0.2
    return table("frequency (MHz),signal", frequencies, signal)


def notch(dice, delay=0.0, mismatch=0.0, magnitude=False, conjugate=False):
    """At 6100 MHz, with a half width of 0.3 MHz. The delay is in µs."""
    frequencies = np.linspace(6097.4, 6103.4, 81)
    reading = 1 - 0.7 * np.exp(1j * mismatch) / (1 + 1j * (frequencies - 6100) / 0.3)
    reading *= 0.02 * np.exp(1j * (1 - TURN * frequencies * delay))
    reading += 0.0003 * (dice.normal(size=81) + 1j * dice.normal(size=81))
    if magnitude:
        return table("frequency (MHz),signal", frequencies, abs(reading))
    return table("frequency (MHz),i,q", frequencies, reading.real, -reading.imag if conjugate else reading.imag)


def laboratory_transmon(dice, shots):
    """Counts at scattered times and phases, for a sensor from the prior of `transmon-lab`; and its frequency."""
    f, rate, offset, delay, error0, error1 = dice.uniform([0, 0.02, -0.5, 0, 0, 0], [8, 0.5, 0.5, 0.05, 0.1, 0.15])
    times, phases = np.geomspace(0.02, 12, 100)[dice.permutation(100)], dice.uniform(-np.pi, np.pi, 100)
    wave = np.exp(-rate * times) * np.cos(TURN * f * (times + delay) + phases + offset)
    ones = dice.binomial(shots, error0 + (1 - error0 - error1) * (1 - wave) / 2)
    return table("t (us),phase,shots,ones", times, phases, np.full(100, shots), ones), f * 1e6


def grid(first, second):
    return (axis.ravel() for axis in np.meshgrid(first, second))


def flux_arc(dice, height=1.0):
    """A qubit with its top at 5012 MHz and 1.4 mA. The resonator that reads it moves with the current too."""
    frequencies, currents = grid(np.arange(4960.0, 5020), np.linspace(-3, 4, 9))
    peak = height / (1 + ((frequencies - 5012 + 2.5 * (currents - 1.4) ** 2) / 1.2) ** 2)
    reading = 9 * np.exp(0.3j * currents) + peak * np.exp(2j) + dice.normal(0, 0.08, (peak.size, 2)) @ [1, 1j]
    return table("freq (MHz),coil (A),i,q", frequencies, currents / 1000, reading.real, reading.imag)


def zeeman_map(dice):
    """A dip at 2870 MHz + 28 MHz/mT, as a matrix."""
    frequencies, fields = np.arange(2860.0, 2940, 2), np.linspace(0, 2, 7)
    signal = 1 - 0.1 / (1 + ((frequencies[:, None] - 2870 - 28 * fields) / 3) ** 2) + dice.normal(0, 0.005, (40, 7))
    return table("frequency (MHz) \\ B (mT)," + ",".join(f"{field:.9g}" for field in fields), frequencies, *signal.T)


def chevron(dice):
    """Counts at a Rabi frequency of 4 MHz, about 5002 MHz."""
    times, drives = grid(np.linspace(0, 0.6, 25), np.linspace(4992, 5008, 11))
    turning = np.hypot(4, drives - 5002)
    chance = (4 / turning) ** 2 * (1 - np.exp(-times / 2) * np.cos(TURN * turning * times)) / 2
    return table("t (us),drive (MHz),shots,ones", times, drives, [200] * times.size,
                 dice.binomial(200, 0.05 + 0.9 * chance))


def fringe_map(dice):
    """Fringes that stand still at 0.3 V, and gain 5 MHz for each volt."""
    times, biases = grid(np.linspace(0, 1, 25), np.linspace(-0.5, 1, 9))
    signal = np.exp(-times) * np.cos(TURN * 5 * (biases - 0.3) * times)
    return table("t (us),gate (V),signal", times, biases, signal + dice.normal(0, 0.1, times.size))


def three_tones(dice):
    """At 6.1, 2.3 and 9.4 MHz, of nearly one size."""
    times = np.linspace(0, 2, 101)
    tones = [(1, 6.1, 2), (0.85, 2.3, 0), (0.8, 9.4, -1)]
    waves = [size * np.cos(TURN * f * times + phase) for size, f, phase in tones]
    return table("t (us),signal", times, np.exp(-times / 3) * sum(waves) + dice.normal(0, 0.15, times.size))
