"""The Python package and `scan` on environments with protocols, calls, precisions and drift."""

import os
import sys
import unittest
from unittest import mock

import numpy as np

from harness import CLI, ROOT, CliTest

sys.path.insert(0, str(ROOT / "app/python"))
import larmor  # noqa: E402

# Two slopes with normal priors, each seen by a protocol of its own. At a control of 1, each needs 1/precision² shots.
SLOPES = {
    "parameters": {name: {"min": -20, "max": 20, "mean": 0, "sd": 2} for name in "ab"},
    "controls": {name: {"min": 0, "max": 1} for name in "xy"},
    "protocols": {name: {"outcome": "normal", "mean": mean, "sd": "1", "shots": {"min": 1, "max": 1000},
                         "duration": "shots"} for name, mean in [("first", "a * x"), ("second", "b * y")]},
    "targets": {"a": {"precision": 0.1}, "b": {"precision": 0.05}},
    "calls": {"overhead": 10, "experiments": 8}, "budget": {"time": 5000}, "inference": {"particles": 1000}}
WALK = {"parameters": {"level": {"min": -90, "max": 90, "mean": 0, "sd": 1, "drift": {"sd": 1, "per": 1}}},
        "controls": {"x": {"min": 0.5, "max": 1}}, "budget": {"experiments": 20}, "inference": {"particles": 4000},
        "model": {"outcome": "normal", "mean": "level * x", "sd": "0.1", "duration": "0.01"}}


class ProtocolsTest(CliTest):
    def setUp(self):
        super().setUp()
        patch = mock.patch.dict(os.environ, LARMOR_CLI=CLI)
        patch.start()
        self.addCleanup(patch.stop)
        self.random = np.random.default_rng(1)

    def measure(self, batch):
        return [self.random.normal(one.controls["x"] if one.protocol == "first" else -2 * one.controls["y"],
                                   one.shots ** -0.5) for one in batch]

    def assert_met(self, targets):
        for name, truth, precision in [("a", 1, 0.1), ("b", -2, 0.05)]:
            self.assertTrue(targets[name].met and targets[name].sd <= precision)
            self.assertAlmostEqual(targets[name].mean, truth, delta=4 * targets[name].sd)

    def test_a_live_run_goes_call_by_call(self):
        with larmor.Live(SLOPES, "lookahead") as live:
            batch = live.next_call()
            with self.assertRaisesRegex(larmor.InputError, "protocol"):
                live.observe_call([*batch[:1], larmor.Experiment({"x": 1}, 1, protocol="third")], [0, 0])
            self.assertEqual(live.estimate().experiments, 0)
            for batch in live.calls():
                progress = live.observe_call(batch, self.measure(batch))
            self.assertEqual((live.reason, progress.warnings), ("precision", []))
            self.assert_met(progress.targets)

    def test_the_clock_lets_the_posterior_spread(self):
        with larmor.Live(WALK, "random") as live:
            live.observe(larmor.Experiment({"x": 1}, 1), 0.3, clock=2)
            self.assertAlmostEqual(live.estimate(clock=11).sd[0], 3, delta=0.3)
            with self.assertRaisesRegex(larmor.InputError, "backwards"):
                live.observe(live.next(), 0, clock=1)

    def test_a_scan_of_a_precision(self):
        points = larmor.scan(SLOPES, "targets.b.precision", [0.05, 0.025], "lookahead", episodes=5)
        for point, shots in zip(points, [500, 1700]):
            self.assertEqual(point.results["lookahead"].goal_met, 1)
            self.assertTrue(0.85 * shots < point.results["lookahead"].time_to_goal < 1.6 * shots, point.results)
        with self.assertRaisesRegex(larmor.InputError, "Did you mean.*protocols.first.sd"):
            larmor.scan(SLOPES, "protocols.frist.sd", [1], "random")

    def test_records_of_several_protocols(self):
        found = larmor.estimate(SLOPES, protocols={"first": {"x": [1, 1], "shots": 100, "value": [0.9, 1.1]},
                                                   "second": {"y": [1], "shots": 500, "value": [-2]}})
        self.assert_met(found.targets)
        mixed = {"protocol": ["first", "second"], "x": [1, np.nan], "y": [np.nan, 1], "shots": 500, "value": [1, -2]}
        self.assert_met(larmor.estimate(SLOPES, mixed).targets)

    def test_run_ends_at_the_precisions(self):
        result = larmor.run(SLOPES, self.measure)
        self.assertEqual(result.reason, "precision")
        self.assert_met(result.targets)

    def test_run_takes_the_instruments_clock(self):
        ticks = iter(range(0, 99, 3))
        result = larmor.run(WALK, lambda batch: {"values": [0], "clock": next(ticks)}, "random")
        self.assertEqual(result.track["clock"], list(range(0, 60, 3)))


if __name__ == "__main__":
    unittest.main()
