"""What the checks of exported formula policies share: instruments and a filter, written apart from Larmor's."""

import json
import tomllib
from collections import namedtuple
from math import inf, pi

import numpy as np

from controller import standard_error
from harness import ROOT

# `mean`, `prior` and `targets` take one array for each parameter. `prior` is at most 1.
Sensor = namedtuple("Sensor", "low high mean law prior targets sd shots duration total_time",
                    defaults=[lambda *p: 1.0, lambda *p: p, None, 1, lambda *design: 0, inf])
Run = namedtuple("Run", "error risk")


def pulse_counts(rabi, f0, t, drive):
    nutation = np.hypot(rabi, drive - f0)
    return 1e5 - 1e3 * np.exp(-t / 5e-7) * (rabi / nutation * np.sin(pi * t * nutation)) ** 2


SENSORS = {
    "pi-pulse": Sensor([1e6, -7e6], [5e6, 7e6], pulse_counts, "normal", sd=np.sqrt),
    "multipass-phase": Sensor([0], [2 * pi], lambda phi, passes, theta: np.sin((passes * phi - theta) / 2) ** 2,
                              "binomial", targets=lambda phi: (np.cos(phi), np.sin(phi)),
                              duration=lambda passes, theta: passes, total_time=378),
    "t1": Sensor([0], [5e4], lambda rate, t: 0.14 + 0.75 * np.exp(-rate * t), "binomial",
                 prior=lambda rate: (rate * 225e-6) ** 2 * np.exp(2 - rate * 450e-6)),
    "rabi": Sensor([0.2e6, 0.05e6], [10e6, 2e6],
                   lambda f, rate, t: 0.02 + 0.93 * (1 - np.exp(-rate * t) * np.cos(2 * pi * f * t)) / 2,
                   "binomial", targets=lambda f, rate: (f,), shots=20),
    "odmr": Sensor([2850e6, 1e6, 0.05, 0.9], [2890e6, 8e6, 0.25, 1.1],
                   lambda centre, width, depth, light, f: 0.0187 * light * (
                       1 - depth * width ** 2 / (width ** 2 + (f - centre) ** 2)),
                   "poisson", targets=lambda centre, *nuisances: (centre,), shots=20000),
}


def flattened(table, path=""):
    """The settings of an environment file, as a policy file holds them."""
    settings = {name: ",".join(table[name]) for name in ("parameters", "controls") if not path}
    for key, value in table.items():
        if isinstance(value, dict):
            settings.update(flattened(value, f"{path}{key}."))
        else:
            settings[path + key] = ", ".join(value) if isinstance(value, list) else json.dumps(value).strip('"')
    return settings


def write_policy(test, environment, biases=None, noisy=False, drawing=False):
    """Writes e.toml, and as p.json a fast policy with a small hidden layer. `biases` maps outputs to theirs.

    It is of version 2, unless it is `drawing` with the proposer that ships for the environment of that name."""
    table = tomllib.loads(environment)
    actions = 5 + len(table["controls"])
    weights = np.random.default_rng(1).normal(0, 0.2, 6 * 3 + 4 * actions)
    weights[-actions:] = [(biases or {}).get(output, 0) for output in range(actions)]
    test.write("e.toml", environment)
    version = {"version": 2}
    if drawing:
        shipped = json.loads((ROOT / f"resources/policies/{table['name']}.fast.json").read_text())
        version = {"version": 3, "proposer": shipped["proposer"]}
    test.write("p.json", json.dumps({
        "format": "larmor-policy", **version, "kind": "fast", "environment": flattened(table), "method": "cem",
        "recipe": "default", "command": "", "seed": 1, "iterations": 0, "seconds": 0, "risk": 1, "risk_se": 1,
        "episodes": 2, "noisy": noisy, "softplus": False, "warm_up": "", "warm_up_experiments": 0,
        "features": ["2 used - 1", "3 / (left + 2)", "log(risk / prior risk) / 6 + 0.7", "log(core) / 2",
                     "log(kurtosis / 3) / 4"],
        "log_std": [-1.0] * actions,
        "network": {"sizes": [5, 3, actions], "activation": "tanh", "weights": weights.round(4).tolist()}}))


def shortened(name, experiments):
    """A built-in environment and its sensor with a smaller budget. A time limit becomes the same number."""
    text = (ROOT / f"resources/environments/{name}.toml").read_text()
    text = f"{text[:text.index('[budget]')]}[budget]\nexperiments = {experiments}\n"
    if SENSORS[name].total_time == inf:
        return text, SENSORS[name]
    return f"{text}time = {experiments}\n", SENSORS[name]._replace(total_time=experiments)


def draw_prior(sensor, rng, count):
    points = rng.uniform(sensor.low, sensor.high, (50 * count + 500, len(sensor.low)))
    return points[rng.random(len(points)) < sensor.prior(*points.T)][:count]


def measure(sensor, truth, design, rng):
    mean = sensor.mean(*truth, *design)
    if sensor.law == "normal":
        return rng.normal(mean, sensor.sd(mean) / sensor.shots ** 0.5)
    return rng.poisson(mean * sensor.shots) if sensor.law == "poisson" else rng.binomial(sensor.shots, mean)


def log_likelihood(sensor, points, design, value):
    mean = sensor.mean(*points.T, *design)
    if sensor.law == "normal":
        return -sensor.shots * ((value - mean) / sensor.sd(mean)) ** 2 / 2 - np.log(sensor.sd(mean))
    rest = -sensor.shots * mean if sensor.law == "poisson" else (sensor.shots - value) * np.log(1 - mean + 1e-15)
    return value * np.log(mean + 1e-15) + rest


class Filter:
    """Resamples when the weights are uneven, and then takes Metropolis steps along differences of particles."""

    def __init__(self, sensor, rng, count):
        self.sensor, self.rng, self.record = sensor, rng, []
        self.points = draw_prior(sensor, rng, count)
        self.weights = np.full(count, 1 / count)
        self.fit = np.zeros(count)

    def observe(self, design, value):
        self.record.append((design, value))
        newest = log_likelihood(self.sensor, self.points, design, value)
        self.fit += newest
        self.weights *= np.exp(newest - newest.max())
        self.weights /= self.weights.sum()
        if self.weights @ self.weights > 2 / len(self.weights):
            self.move()

    def move(self):
        sensor, rng, count = self.sensor, self.rng, len(self.weights)
        parents = np.searchsorted(self.weights.cumsum(), (np.arange(count) + rng.random()) / count)
        self.points, self.fit, self.weights = self.points[parents], self.fit[parents], np.full(count, 1 / count)
        for factor in (1, 0.3, 0.1):
            steps = factor * (rng.permutation(self.points) - rng.permutation(self.points))
            fresh = (self.points + steps - sensor.low) % np.subtract(sensor.high, sensor.low) + sensor.low
            fit = sum(log_likelihood(sensor, fresh, *experiment) for experiment in self.record)
            odds = fit - self.fit + np.log(sensor.prior(*fresh.T) / sensor.prior(*self.points.T))
            taken = np.log(rng.random(count)) < odds
            self.points[taken], self.fit[taken] = fresh[taken], fit[taken]

    def estimate(self):
        values = np.array(self.sensor.targets(*self.points.T))
        mean = values @ self.weights
        return mean, ((values - mean[:, None]) ** 2 @ self.weights).sum()


class GraphController:
    """An ONNX export beside a filter. `run` takes a dictionary of inputs, and gives the design."""

    def __init__(self, run, shapes, number, sensor, experiments, particles=500):
        self.run, self.shapes, self.number = run, shapes, number
        self.sensor, self.experiments, self.particles = sensor, experiments, particles

    def start(self, seed):
        self.rng = np.random.default_rng([2, seed])
        self.filter = Filter(self.sensor, self.rng, self.particles)
        self.observe, self.estimate = self.filter.observe, self.filter.estimate

    def next(self):
        designs = [design for design, _ in self.filter.record]
        elapsed = sum(self.sensor.duration(*design) for design in designs)
        if len(designs) == self.experiments or elapsed >= self.sensor.total_time:
            return None
        inputs = {"particles": self.filter.points, "weights": self.filter.weights, "used": [len(designs), elapsed],
                  "previous": designs[:-13:-1] or np.zeros((1, self.shapes["previous"][1])),
                  "uniform": self.rng.random(self.shapes["uniform"][0])}
        return self.run({name: np.array(value, self.number) for name, value in inputs.items()}).astype(float)


def simulate(test, controller, sensor, episodes):
    """The squared error and the posterior's own risk at the end of each episode."""
    rng = np.random.default_rng(1)
    results = []
    for seed, truth in enumerate(draw_prior(sensor, rng, episodes)):
        controller.start(seed)
        elapsed = 0
        while (design := controller.next()) is not None:
            elapsed += sensor.duration(*design)
            controller.observe(design, measure(sensor, truth, design, rng))
        test.assertIn(sensor.total_time, (inf, elapsed))
        estimate, risk = controller.estimate()
        results.append((np.sum((estimate - np.array(sensor.targets(*truth))) ** 2), risk))
    return Run(*np.array(results).T)


def assert_like_larmor(test, run, episodes=400):
    """Compares with `evaluate` for p.json. The median risk is the sharp check, since errors have long tails."""
    own = test.json("evaluate", "e.toml", "--heuristic", "p.json", "--episodes", episodes, "--particles", 500,
                    "--threads", 1)["results"][0]
    error = max(standard_error(run.error), own["mse_se"] * (episodes / len(run.error)) ** 0.5)
    test.assertAlmostEqual(run.error.mean(), own["mse"], delta=3.5 * np.hypot(error, own["mse_se"]))
    test.assertAlmostEqual(np.log(np.median(run.risk) / own["median"]), 0,
                           delta=0.05 + 4 * standard_error(np.log(run.risk)))
    ratio = run.error / run.risk
    test.assertAlmostEqual(ratio.mean(), 1, delta=0.1 + 3.5 * standard_error(ratio))


def check_graph(test, load, name, experiments, episodes, precision, **policy):
    """`load` takes the path of an ONNX model, and gives a function that runs it and the shapes of its inputs."""
    environment, sensor = shortened(name, experiments)
    write_policy(test, environment, **policy)
    test.cli("export", "p.json", "--format", "onnx", "--precision", precision, "--out", "p.onnx")
    number = np.float32 if precision == "single" else np.float64
    run = simulate(test, GraphController(*load(test.dir / "p.onnx"), number, sensor, experiments), sensor, episodes)
    assert_like_larmor(test, run)
    return run


# Every operation of a formula, with a 0/0 at x = 0, and names that mean something in C.
EVERY_OPERATION = """version = 2
name = "*/ #error /* ??/ @LAW@"
[parameters.int]
mean = 1.5
sd = 0.4
min = 0.5
max = 2
[parameters.larmor_init]
min = -1
max = 2
periodic = true
[controls.x]
min = 0
max = 3
step = 0.25
[formulas]
shape = "sin(int * x) / x + sinc(x * int) * abs(x - int) + min(x, int)^int - max(tanh(x), log(int)) + (x < 1)"
[model]
outcome = "normal"
mean = "shape + sqrt(int) * exp(-x) * cos(2 * pi * larmor_init / 3 + x) + (x == 2)"
sd = "0.5 + int / 4"
prior = "(int < 1.8) * int"
shots = 4
[budget]
experiments = 12
"""


def every_operation(a, b, x):
    shape = (a + abs(x - a)) * np.sinc(a * x / pi) + np.minimum(x, a) ** a - np.maximum(np.tanh(x), np.log(a))
    return shape + (x < 1) + np.sqrt(a) * np.exp(-x) * np.cos(2 * pi * b / 3 + x) + (x == 2)


def check_every_operation(test, load):
    """Between two narrow peaks, a graph goes for the x at which their signals differ most."""
    write_policy(test, EVERY_OPERATION.replace('"0.5 + int / 4"', '"20"'))
    rng = np.random.default_rng(3)
    settings = np.arange(0.25, 3.1, 0.25)
    for precision, number in (("single", np.float32), ("double", np.float64)):
        test.cli("export", "p.json", "--format", "onnx", "--precision", precision, "--out", "p.onnx")
        run, shapes = load(test.dir / "p.onnx")
        for peaks in rng.uniform([0.5, -1], [1.8, 2], (6, 2, 2)):
            gaps = abs(every_operation(*peaks[0], settings) - every_operation(*peaks[1], settings))
            best = settings[gaps.argmax()]
            inputs = {"particles": peaks, "weights": [3, 3], "used": [4, 0], "previous": [[best]],
                      "uniform": rng.random(shapes["uniform"][0])}
            chosen = run({name: np.array(value, number) for name, value in inputs.items()})[0]
            test.assertGreater(abs(np.diff(every_operation(*peaks.T, chosen))), 0.7 * gaps.max())
