"""The NumPy baseline. usage: PARTICLES RATE ALWAYS_RESAMPLE, with a record on standard input.

Prints the seconds that a step takes.
"""

import sys
import timeit

import numpy as np

count, rate, always = int(sys.argv[1]), float(sys.argv[2]), sys.argv[3] == "1"
record = np.loadtxt(sys.stdin, delimiter=",", skiprows=1).tolist()
dice = np.random.default_rng(1)
ladder = np.arange(count) / count


def episode():
    omega = ladder + 0.5 / count
    weight = np.full(count, 1 / count)
    for time, _, ones in record:
        weight *= 0.5 + (0.5 - ones) * np.exp(-rate * time) * np.cos(omega * time)
        weight /= weight.sum()
        mean = weight @ omega
        offset = omega - mean
        variance = weight @ (offset * offset)
        if always or (weight @ weight) * count > 2:
            parents = np.searchsorted(np.cumsum(weight)[:-1], ladder + dice.random() / count)
            noise = dice.normal(0.02 * mean, np.sqrt((1 - 0.98 ** 2) * variance), count)
            omega = 1 - np.abs(1 - np.abs(0.98 * omega[parents] + noise))
            weight.fill(1 / count)


print(np.median(timeit.repeat(episode, number=1, repeat=9)) / len(record))
