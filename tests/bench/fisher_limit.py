"""The least time in which any design meets all precisions, if the truth is known and calls cost nothing."""

import numpy as np

CANDIDATES = 3000
ROUNDS = 6
ITERATIONS = 300


def information_rates(device, truth, protocol, controls, shot_time):
    """For each setting, a vector whose outer square is the Fisher information of a second, on parameter / range."""
    signal = device.protocols[protocol]
    mean = signal(**truth, **controls)
    slopes = [(signal(**{**truth, name: truth[name] + 1e-8 * (high - low)}, **controls) - mean) / 1e-8
              for name, (low, high) in device.ranges.items()]
    variance = (device.noise[protocol] ** 2 if protocol in device.noise
                else mean * (1 - mean) if device.law == "binomial" else mean)
    return np.transpose(slopes / np.sqrt(variance * shot_time(controls)))


def fisher_limit(device, truth, protocols, precisions, random):
    """`protocols` map a name to its controls' ranges and the time of a shot; `precisions` are absolute."""
    names = list(device.ranges)
    wanted = np.array([[(name == target) * np.diff(device.ranges[name])[0] / precision for name in names]
                       for target, precision in precisions.items()])
    places = {name: random.uniform(size=(CANDIDATES, len(ranges))) ** random.choice((1, 3), (CANDIDATES, 1))
              for name, (ranges, _) in protocols.items()}
    for refinement in range(ROUNDS):
        rates = np.vstack([information_rates(device, truth, name, {
            control: low + (high - low) * column for (control, (low, high)),
            column in zip(ranges.items(), places[name].T)},
            shot_time) for name, (ranges, shot_time) in protocols.items()])
        times, multipliers = np.full(len(rates), 1 / len(rates)), np.ones(len(wanted))
        for _ in range(ITERATIONS):
            spread = wanted @ np.linalg.inv(rates.T * times @ rates + 1e-9 * np.eye(len(names)))
            ratios = np.sum(spread * wanted, axis=1)
            multipliers *= np.sqrt(ratios / ratios.max()) + 1e-9
            times *= np.sqrt(multipliers @ (spread @ rates.T) ** 2) + 1e-30
            times /= times.sum()
        # Each protocol keeps its best settings, and tries others near them.
        for name, share in zip(protocols, np.split(times, len(protocols))):
            near = places[name][random.choice(CANDIDATES, CANDIDATES, p=share / share.sum())]
            steps = random.normal(size=near.shape) * 0.1 * 0.01 ** random.uniform(size=near.shape)
            places[name] = np.clip(near + steps * (random.uniform(size=near.shape) < 0.5), 0, 1)
    return ratios.max()
