"""The C header follows drift and jumps, on sensors that are simulated here."""

import unittest
from math import cos, exp, pi

import numpy as np

from controller import standard_error
from formula_header import HeaderController
from formula_sensors import write_policy
from harness import ROOT, CliTest

LINEAR = """version = 3
[parameters]
walk = {mean = 0, sd = 3, min = -200, max = 200, drift = {sd = 2, per = 10}}
wander = {mean = 5, sd = 1, min = -15, max = 25, drift = {sd = 1.5, memory = 20}}
still = {mean = 0, sd = 2}
[controls]
a = {min = -1, max = 1}
b = {min = -1, max = 1}
[model]
outcome = "normal"
mean = "walk + a * wander + b * still"
sd = "1"
duration = "1"
[inference]
particles = 64
[budget]
experiments = 4
"""

SWITCH = """version = 3
parameters.x = {min = 0, max = 1, jumps = {every = 50}}
controls.c = {min = 0, max = 1}
model = {outcome = "normal", mean = "c * x", sd = "0.2", duration = "1"}
inference.particles = 64
budget.experiments = 4
"""


class Field:
    """The sensor of `field-tracking`."""

    def __init__(self, seed):
        self.rng = np.random.default_rng(seed)
        self.f = self.rng.normal(0, 5e4)

    def step(self, header):
        """Returns the squared error, the header's risk and the duration."""
        t, phase = design = header.next()
        one = (1 - exp(-(t / 1e-4) ** 2) * cos(2 * pi * self.f * t + phase)) / 2
        header.observe(design, self.rng.binomial(1, one))
        (mean,), risk = header.estimate()
        error, duration = (mean - self.f) ** 2, t + 1e-5
        self.f += self.rng.normal(0, 1e7 * duration ** 0.5)
        return error, risk, duration


class TrackerExportTest(CliTest):
    def header_for(self, environment):
        write_policy(self, environment)
        return HeaderController(self, 1, particles=8000)

    def field_header(self):
        self.write("p.json", (ROOT / "resources/policies/field-tracking.fast.json").read_text())
        return HeaderController(self, 1)

    def test_the_posterior_is_kalmans_at_uneven_times(self):
        header = self.header_for(LINEAR)
        header.start(1)
        rng = np.random.default_rng(1)
        centre = np.array([0.0, 5, 0])
        mean, covariance = centre.copy(), np.diag([9.0, 1, 4])
        truth = rng.multivariate_normal(mean, covariance)
        for step in range(80):
            design = rng.uniform(-1, 1, 2)
            row = np.array([1, *design])
            shots = 10 ** 6 if step == 79 else 1
            value = rng.normal(row @ truth, shots ** -0.5)
            self.assertEqual(header.status(design, value, shots), 0)
            gain = covariance @ row / (row @ covariance @ row + 1 / shots)
            mean, covariance = mean + gain * (value - row @ mean), covariance - np.outer(gain, row @ covariance)
            estimate, risk = header.estimate()
            np.testing.assert_array_less(abs(estimate - mean), 0.25 * np.sqrt(np.diag(covariance)))
            self.assertAlmostEqual(risk / np.trace(covariance), 1, delta=0.15)
            self.assertFalse(header.lost())

            pause = 300 if step == 30 else rng.exponential(1)
            self.assertEqual(header.wait(pause), 0)
            time = pause + 1
            keep = np.array([1, exp(-time / 20), 1])
            added = np.array([4 * time / 10, 1.5 ** 2 * (1 - keep[1] ** 2), 0])
            truth = centre + keep * (truth - centre) + rng.normal(0, np.sqrt(added))
            mean, covariance = centre + keep * (mean - centre), np.outer(keep, keep) * covariance + np.diag(added)
        self.assertEqual([header.wait(-1), header.wait(np.nan)], [1, 1])

    def test_the_posterior_of_jumps_is_the_grids(self):
        header = self.header_for(SWITCH)
        header.start(1)
        rng = np.random.default_rng(2)
        grid = np.linspace(0, 1, 1001)
        density = np.full(len(grid), 1 / len(grid))
        for truth in np.repeat([0.1, 0.9, 0.5], 25):
            value = rng.normal(truth, 0.2)
            header.observe([1], value)
            density *= np.exp(-((value - grid) / 0.2) ** 2 / 2)
            density /= density.sum()
            mean = density @ grid
            variance = density @ (grid - mean) ** 2
            (estimate,), risk = header.estimate()
            self.assertAlmostEqual(estimate, mean, delta=0.25 * variance ** 0.5)
            self.assertAlmostEqual(risk / variance, 1, delta=0.3)
            density = exp(-1 / 50) * density + (1 - exp(-1 / 50)) / len(grid)

    def test_the_header_tracks_a_field_as_larmor_does(self):
        header = self.field_header()
        errors, risks = [], []
        for seed in range(40):
            header.start(seed)
            field, steps = Field(seed), []
            while sum(duration for _, _, duration in steps) < 5e-3:
                steps.append(field.step(header))
            error, risk, duration = np.array(steps).T
            errors.append(np.average(error, weights=duration))
            risks.append(np.average(risk, weights=duration))
        own = self.json("evaluate", "field-tracking", "--heuristic", "p.json", "--episodes", 40, "--particles", 500,
                        "--threads", 1)["results"][0]
        self.assertAlmostEqual(np.median(risks) / own["median"], 1, delta=0.08)
        self.assertAlmostEqual(np.median(errors) / np.median(risks), 1, delta=0.2)
        self.assertAlmostEqual(np.mean(errors), own["mse"],
                               delta=4 * np.hypot(standard_error(np.array(errors)), own["mse_se"]))

    def test_the_header_warns_of_a_jump_and_finds_it(self):
        header = self.field_header()
        for seed in range(3):
            header.start(seed)
            field = Field(seed)
            for _ in range(100):
                field.step(header)
            field.f += 2e6  # over 30 standard deviations
            lost = [field.step(header) and header.lost() for _ in range(2500)]
            self.assertTrue(any(lost))
            self.assertLess(np.median([field.step(header)[0] for _ in range(200)]), 1e5 ** 2)


if __name__ == "__main__":
    unittest.main()
