"""What the checks of exports share. The sensors are written down apart from Larmor's environment files."""

import json
from collections import namedtuple
from math import pi

import numpy as np

from harness import ROOT

Sensor = namedtuple("Sensor", "omega_min omega_max rate_min rate_max exponent delay phase_offset total_time "
                    "in_state_0 in_state_1 readout", defaults=[0, 1, 0, 0, 1, 0, 0, 1e27, 0, 1, "BINARY"])
Episodes = namedtuple("Episodes", "risk error error_ratio covered lost steps instructions longest_step")

STRICT_C = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-I."]
SENSORS = {
    "ideal-n": Sensor(),
    "ideal-t": Sensor(total_time=100),
    "t2-10-n": Sensor(rate_min=0.1, rate_max=0.1),
    "t2-10-t": Sensor(rate_min=0.1, rate_max=0.1, total_time=2500),
    "t2-100-n": Sensor(rate_min=0.01, rate_max=0.01),
    "t2-100-t": Sensor(rate_min=0.01, rate_max=0.01, total_time=2500),
    "multi-n": Sensor(rate_min=0.09, rate_max=0.11),
    "multi-t": Sensor(rate_min=0.09, rate_max=0.11, total_time=2500),
    "nv-centre": Sensor(omega_max=2e7 * pi, rate_min=2e5, rate_max=2e5, exponent=2, total_time=1,
                        in_state_0=0.0187, in_state_1=0.0151, readout="PHOTONS"),
    "transmon": Sensor(omega_max=16e6 * pi, rate_min=2e4, rate_max=5e5, total_time=0.2,
                       in_state_0=0.02, in_state_1=0.95),
}

# The transmon's settings, moved to a hyperfine line at 12.6 GHz and a thousand times slower.
CLOCK_TRANSITION = {"omega.min": "12.6 GHz", "omega.max": "12.600008 GHz", "rate.min": "0.02 /ms",
                    "rate.max": "0.5 /ms", "budget.time": "200 s", "timing.dead_time": "100 ms"}


def shipped_policy(name, /, **settings):
    """The contents of a shipped fast policy's file, with some settings of its environment changed."""
    policy = json.loads((ROOT / f"resources/policies/{name}.fast.json").read_text())
    policy["environment"].update(settings)
    return policy


def compiler_flags(sensor, episodes):
    return [*STRICT_C, "-O2", f"-DEPISODES={episodes}", "-DSENSOR=" + ",".join(map(str, sensor))]


def read_episodes(output):
    """The size of the state, and the columns that run_episodes.c prints."""
    size, *rows = output.splitlines()
    return int(size), Episodes(*np.loadtxt(rows, ndmin=2).T)


def standard_error(values):
    return values.std() / len(values) ** 0.5


def summary_after(steps, sensor):
    """The inputs of an exported network, worked out from the record on a dense grid. For single ideal shots."""
    omega, spacing = np.linspace(sensor.omega_min, sensor.omega_max, 20000, endpoint=False, retstep=True)
    omega += spacing / 2
    weight = np.ones_like(omega)
    for step in steps:
        fringe = np.cos(omega * step["time"] + step.get("phase", 0))
        one = (1 - np.exp(-sensor.rate_min * step["time"]) * fringe) / 2
        weight *= one if step["ones"] else 1 - one
    weight /= weight.sum()
    mean = weight @ omega
    sigma = np.sqrt(weight @ (omega - mean) ** 2)
    x = (omega - mean) / sigma
    root = np.sqrt(weight)
    core = spacing / (2 * np.sqrt(np.pi) * sigma * (weight @ weight))
    return [mean, sigma, weight @ x ** 3, weight @ x ** 4, root @ x ** 2 / root.sum() / 2, core, sensor.rate_min, 0, 0,
            len(steps), sum(step["time"] for step in steps)]


def quiet_episode(test, policy, seed=1):
    """Larmor's steps with a policy whose noise is switched off. It is left in p.json."""
    test.write("p.json", json.dumps({**policy, "noisy": False}))
    lines = [f"{key} = {json.dumps(value)}" for key, value in policy["environment"].items()]
    test.write("p.toml", "\n".join(["version = 1", *lines]))
    return test.json("episode", "p.toml", "--heuristic", "p.json", "--seed", seed)["steps"]
