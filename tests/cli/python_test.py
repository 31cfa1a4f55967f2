"""The Python package, as a notebook would use it."""

import os
import re
import shutil
import sys
import unittest
from unittest import mock

import numpy as np

from harness import CLI, ROOT, CliTest

SOURCE = ROOT / "app/python"
sys.path.insert(0, str(SOURCE))
import larmor  # noqa: E402

# A straight line through the origin with a normal prior, whose posterior is known in closed form.
LINE = {"parameters": {"slope": {"min": -20, "max": 20, "mean": 0, "sd": 2}}, "controls": {"x": {"min": 0, "max": 1}},
        "constants": {"noise": 0.5}, "model": {"outcome": "normal", "mean": "slope * x", "sd": "noise"},
        "budget": {"experiments": 5}, "inference": {"particles": 1000}}


class PythonTest(CliTest):
    def setUp(self):
        super().setUp()
        patch = mock.patch.dict(os.environ, LARMOR_CLI=CLI)
        patch.start()
        self.addCleanup(patch.stop)

    def test_evaluate_and_scan_find_the_known_risk(self):
        result = larmor.evaluate(LINE, "lookahead", "random", episodes=100)
        self.assertEqual(list(result), ["lookahead", "random"])
        self.assertAlmostEqual(result["lookahead"].risk * (1 / 4 + 5 / 0.25), 1, delta=0.1)
        self.assertGreater(result["lookahead"].coverage, 0.85)
        points = larmor.scan(LINE, "constants.noise", np.array([1.0, 2.0]), "lookahead", episodes=30)
        self.assertEqual([point.value for point in points], [1, 2])
        for point in points:
            self.assertAlmostEqual(point.results["lookahead"].risk * (1 / 4 + 5 / point.value ** 2), 1, delta=0.1)

    def test_another_truth_gives_a_warning(self):
        with self.assertWarns(larmor.LarmorWarning):
            result = larmor.evaluate(LINE, "random", episodes=100, truth_from={**LINE, "constants": {"noise": 3}})
        self.assertGreater(result["random"].mse, 10 * result["random"].risk)

    def test_estimate_from_arrays(self):
        x = np.linspace(0.1, 1, 10)
        readings = 1.5 * x + np.random.default_rng(1).normal(0, 0.5, 10)
        found = larmor.estimate(LINE, {"x": x, "shots": 1, "value": readings})
        variance = 1 / (1 / 4 + x @ x / 0.25)
        self.assertEqual((found.parameters, found.experiments, found.suspects), (["slope"], 10, []))
        self.assertAlmostEqual(found.mean[0], variance * x @ readings / 0.25, delta=0.02)
        self.assertAlmostEqual(found.sd[0] / variance ** 0.5, 1, delta=0.05)
        self.assertAlmostEqual(found.modes[0].mean[0], found.mean[0], delta=0.01)

    def test_a_ramsey_sweep_with_swapped_states_is_suspected(self):
        time = np.arange(1, 101) * 5e-8
        ones = np.random.default_rng(1).binomial(200, 0.485 - 0.465 * np.exp(-time / 8e-6) * np.cos(2e7 * time))
        found = larmor.estimate("transmon", {"time (s)": time, "shots": 200, "ones": ones})
        self.assertAlmostEqual(found.mean[0], 2e7, delta=4 * found.sd[0])
        with self.assertWarns(larmor.LarmorWarning):
            swapped = larmor.estimate("transmon", {"time (s)": time, "shots": 200, "ones": 200 - ones})
        self.assertFalse(swapped.model_fits)
        self.assertIn("inverted", swapped.suspects)

    def test_a_trained_policy_serves_as_a_heuristic(self):
        policy = larmor.train("ideal-n", self.dir / "-a policy.json", method="cem", iterations=1, seed=3)
        self.assertEqual(policy.json["seed"], 3)
        (result,) = larmor.evaluate("ideal-n", policy, episodes=2000).values()
        self.assertAlmostEqual(result.risk, policy.risk, delta=5 * np.hypot(result.risk_se, policy.risk_se))

    def test_the_live_loop_resumes_and_verifies(self):
        dice = np.random.default_rng(2)

        def measure(experiment):
            time, phase = experiment.controls["time"], experiment.controls["phase"]
            return dice.binomial(experiment.shots, 0.485 - 0.465 * np.exp(-time / 8e-6) * np.cos(2e7 * time + phase))

        with larmor.Live("transmon", "trained-fast", log=self.dir / "run.csv") as live:
            for experiment in live.next_batch(3):
                before = live.observe(experiment, measure(experiment))
            with self.assertRaisesRegex(larmor.InputError, "shots"):
                live.observe(experiment, 21)
        with larmor.Live("transmon", "trained-fast", log=self.dir / "run.csv", resume=True, verify=True) as live:
            self.assertEqual(live.estimate(), before)
            checks = []
            for experiment in live:
                checks.append(experiment.check)
                after = live.observe(experiment, measure(experiment))
            self.assertEqual((checks[0], checks[-1]), (False, True))
            self.assertAlmostEqual(after.mean[0], 2e7, delta=4 * after.sd[0])
            self.assertTrue(live.check().model_fits)

    def test_errors_are_exceptions(self):
        misspelt = {**LINE, "model": {**LINE["model"], "mean": "slop * x"}}
        for call, cause in [(lambda: larmor.evaluate(misspelt, "random"), "slop"),
                            (lambda: larmor.Live(misspelt, "random"), "slop"),
                            (lambda: larmor.evaluate("ideal-n", "pgh", colour="red"), "--colour"),
                            (lambda: larmor.estimate(LINE, {"x": [1, 1], "value": [1]}), "one length"),
                            (lambda: larmor.estimate(LINE, {"x": [1], "value": np.array([1j])}), "complex"),
                            (lambda: larmor.estimate(LINE, {"x": [1], "value": [None]}), "not a number")]:
            with self.subTest(cause), self.assertRaisesRegex(larmor.InputError, cause):
                call()
        os.environ["LARMOR_CLI"] = str(self.dir / "absent")
        with self.assertRaisesRegex(larmor.LarmorError, "LARMOR_CLI"):
            larmor.evaluate("ideal-n", "pgh")

    def test_the_example_runs_on_the_installed_package(self):
        shutil.copytree(SOURCE, self.dir / "source")
        self.run_program(sys.executable, "-m", "pip", "install", "--no-index", "--no-build-isolation", "--no-cache-dir",
                         "--target", "site", "./source")
        self.assertTrue((self.dir / "site/larmor/py.typed").exists())
        shutil.copy(SOURCE / "example_formula.py", self.dir)
        output = self.run_program(sys.executable, "example_formula.py", env={**os.environ, "PYTHONPATH": "site"}).stdout
        for name, truth in [("rabi", 3.3), ("f0", -2.1)]:
            mean, sd = map(float, re.search(name + r" = (\S+) ± (\S+) MHz", output).groups())
            self.assertLess(sd, 0.1)
            self.assertAlmostEqual(mean, truth, delta=4 * sd)

    def test_an_interrupted_call_does_not_shift_the_replies(self):
        with larmor.Live("transmon", "sweep") as live:
            first = live.next()
            with mock.patch.object(live._server, "_replies") as replies, self.assertRaises(KeyboardInterrupt):
                replies.readline.side_effect = KeyboardInterrupt
                live.check()
            self.assertEqual(live.next(), first)

    def test_the_client_works_alone(self):
        shutil.copy(SOURCE / "larmor_client.py", self.dir)
        shutil.copy(SOURCE / "example_loop.py", self.dir)
        megahertz = self.run_program(sys.executable, "-E", "example_loop.py", CLI).stdout.split()[0]
        self.assertAlmostEqual(float(megahertz), 3.21, delta=0.02)


if __name__ == "__main__":
    unittest.main()
