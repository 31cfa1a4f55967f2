"""Fast policies of formula environments do as well in C and ONNX as in Larmor, on instruments written apart."""

import unittest

import numpy as np

import onnx_interpreter
from formula_header import HeaderController
from formula_sensors import (EVERY_OPERATION, assert_like_larmor, check_every_operation, check_graph, every_operation,
                             shortened, simulate, write_policy)
from harness import CliTest

# The output that leans towards the top of the first control.
LONG_TIMES = {5: 3}


class FormulaExportTest(CliTest):
    def check_header(self, name, experiments, episodes, **policy):
        environment, sensor = shortened(name, experiments)
        write_policy(self, environment, **policy)
        run = simulate(self, HeaderController(self, sensor.shots), sensor, episodes)
        assert_like_larmor(self, run)
        return run

    def test_the_header_reaches_larmors_error(self):
        for name, experiments in [("pi-pulse", 20), ("multipass-phase", 60), ("odmr", 25)]:
            with self.subTest(name):
                self.check_header(name, experiments, 100)

    def test_the_header_of_a_proposer_reaches_larmors_error(self):
        for name, experiments in [("pi-pulse", 20), ("multipass-phase", 60), ("rabi", 15)]:
            with self.subTest(name):
                self.check_header(name, experiments, 100, drawing=True)

    def test_the_header_follows_the_network(self):
        neutral = self.check_header("t1", 20, 200, noisy=True)
        leaning = self.check_header("t1", 20, 200, biases=LONG_TIMES)
        self.assertGreater(np.median(leaning.risk), 1.5 * np.median(neutral.risk))

    def test_the_headers_posterior_is_the_exact_one(self):
        write_policy(self, EVERY_OPERATION)
        header = HeaderController(self, 4, particles=20000)
        self.assertNotIn("larmor_", (self.dir / "policy.h").read_text().replace('"larmor_init"', "").lower())
        self.run_program("c++", "-x", "c++", "-Wall", "-Werror", "-fsyntax-only", "policy.h")
        a, b = np.meshgrid(np.arange(0.501, 1.8, 0.002), np.arange(-0.995, 2, 0.01))
        log_density = np.log(a) - ((a - 1.5) / 0.4) ** 2 / 2
        rng = np.random.default_rng(1)
        header.start(1)
        # Repeated designs are pooled, 0 meets the 0/0, and many shots need stages. The peak lies across the seam.
        for x, shots in [(0, 4), (2, 1), (2, 9), (0.5, 4), (2, 4), (0.5, 4), (1.25, 20000), (0.25, 400), (0, 4000)]:
            value = rng.normal(every_operation(1.2, 1.98, x), 0.8 / shots ** 0.5)
            self.assertEqual(header.status([x], value, shots), 0)
            sd = 0.5 + a / 4
            log_density -= shots * ((value - every_operation(a, b, x)) / sd) ** 2 / 2 + np.log(sd)
            weights = np.exp(log_density - log_density.max())
            weights /= weights.sum()
            centre = np.angle((weights * np.exp(2j * np.pi * b / 3)).sum()) * 3 / (2 * np.pi)
            variances = [(weights * (a - (weights * a).sum()) ** 2).sum(),
                         (weights * ((b - centre + 1.5) % 3 - 1.5) ** 2).sum()]
            mean, risk = header.estimate()
            misses = [mean[0] - (weights * a).sum(), (mean[1] - centre + 1.5) % 3 - 1.5]
            np.testing.assert_array_less(np.abs(misses), 0.1 * np.sqrt(variances))
            self.assertAlmostEqual(risk / sum(variances), 1, delta=0.08)

    def test_the_header_ignores_impossible_experiments(self):
        write_policy(self, shortened("t1", 2)[0])
        header = HeaderController(self, 1)
        header.start(1)
        before = header.estimate()
        for time, value, shots in [(1e-4, 2, 1), (1e-4, -1, 1), (1e-4, 0.5, 1), (1e-4, np.nan, 1), (1e-4, 0, 0),
                                   (np.nan, 0, 1), (np.inf, 0, 1), (-1e-3, 0, 1)]:
            self.assertEqual(header.status([time], value, shots), 1)
        self.assertEqual(header.estimate(), before)
        self.assertEqual([header.status([1e-4], 1, 1) for _ in range(3)], [0, 0, 1])
        self.assertIsNone(header.next())

    def test_the_graph_reaches_larmors_error(self):
        check_graph(self, onnx_interpreter.load, "pi-pulse", 12, 40, "single")
        check_graph(self, onnx_interpreter.load, "multipass-phase", 20, 40, "double")

    def test_the_graph_of_a_proposer_reaches_larmors_error(self):
        check_graph(self, onnx_interpreter.load, "rabi", 12, 40, "single", drawing=True)
        check_graph(self, onnx_interpreter.load, "multipass-phase", 20, 40, "double", drawing=True)

    def test_the_graph_follows_the_network(self):
        neutral = check_graph(self, onnx_interpreter.load, "t1", 12, 40, "single", noisy=True)
        leaning = check_graph(self, onnx_interpreter.load, "t1", 12, 40, "double", biases=LONG_TIMES)
        self.assertGreater(np.median(leaning.risk), 1.25 * np.median(neutral.risk))

    def test_the_graph_has_every_operation(self):
        check_every_operation(self, onnx_interpreter.load)

    def test_what_a_format_cannot_hold(self):
        environment = shortened("pi-pulse", 20)[0]
        export = ["export", "p.json", "--out", "p.out", "--format"]
        write_policy(self, environment)
        self.assertEqual(self.cli(*export, "onnx").stderr, "")
        on_carrier = environment.replace('"-7 MHz"', '"999993 MHz"').replace('"7 MHz"', '"1000007 MHz"')
        write_policy(self, on_carrier.replace("drive - f0", "drive + carrier - f0").replace(
            "[constants]", '[constants]\ncarrier = "1000 GHz"'))
        self.assertIn("posterior of f0", self.cli(*export, "onnx").stderr)
        self.assertEqual(self.cli(*export, "onnx", "--precision", "double").stderr, "")
        write_policy(self, environment.replace("rabi^2 / w2", "rabi^8 / (w2 * rabi^6)"))
        self.assertIn("outside the range", self.cli(*export, "onnx").stderr)


if __name__ == "__main__":
    unittest.main()
