"""The NumPy baseline on pi-pulse. usage: PARTICLES, with a record on standard input.

Prints the seconds that a step takes. It resamples by Liu and West, which is cheaper than Larmor's Metropolis steps.
"""

import sys
import timeit

import numpy as np

count = int(sys.argv[1])
record = np.loadtxt(sys.stdin, delimiter=",", skiprows=1).tolist()
dice = np.random.default_rng(1)
ladder = np.arange(count) / count


def episode():
    points = dice.uniform([[1e6], [-7e6]], [[5e6], [7e6]], (2, count))
    squared_rabi = points[0] ** 2
    weight = np.full(count, 1 / count)
    for time, drive, _, value in record:
        w2 = squared_rabi + (drive - points[1]) ** 2
        depth = 500 * np.exp(-time / 0.5e-6)
        mean = 1e5 - depth * (1 - np.cos(2 * np.pi * time * np.sqrt(w2))) * squared_rabi / w2
        weight *= np.exp(-0.5 * (value - mean) ** 2 / mean) / np.sqrt(mean)
        weight /= weight.sum()
        centre = points @ weight
        offsets = points - centre[:, None]
        covariance = (offsets * weight) @ offsets.T
        if (weight @ weight) * count > 2:
            parents = np.searchsorted(np.cumsum(weight)[:-1], ladder + dice.random() / count)
            noise = np.linalg.cholesky((1 - 0.98 ** 2) * covariance) @ dice.standard_normal((2, count))
            points = centre[:, None] + 0.98 * offsets[:, parents] + noise
            squared_rabi = points[0] ** 2
            weight.fill(1 / count)


print(np.median(timeit.repeat(episode, number=1, repeat=9)) / len(record))
