"""Exported tables, walked here against sensors written apart."""

import csv
import unittest
from fractions import Fraction

import numpy as np

from harness import CliTest

BINARY_SEARCH = """version = 1
omega = { min = "0 MHz", max = "12 MHz", mean = "6 MHz", sd = "1 MHz" }
sensor.t2 = "10 us"
budget.experiments = 15
readout = { shots = 1, error0 = 0.21, error1 = 0.19, phase_control = true }
"""
ANGLE = """version = 2
parameters.phi = { min = 0, max = 6.283185307179586, periodic = true }
controls.passes = { min = 1, max = 4, step = 1 }
controls.theta = { min = 0, max = 6.283185307179586, periodic = true }
budget = { experiments = 24, time = 24 }
[model]
outcome = "binomial"
mean = "(1 - cos(passes * phi - theta)) / 2"
duration = "passes"
targets = ["cos(phi)", "-min(sin(phi), 2)"]
"""
EPISODES = 100_000


class TableTest(CliTest):
    def export(self, heuristic, environment, states):
        self.dice = np.random.default_rng(1)
        report = self.json("export", heuristic, "--environment", environment, "--format", "table", "--states", states,
                           "--episodes", 300, "--out", "table.csv")
        header, *rows = csv.reader((self.dir / "table.csv").read_text().splitlines())
        table = dict(zip(header, np.array(rows, dtype=float).T))
        self.assertEqual(list(table["state"]), list(range(report["states"])))
        self.assertLessEqual(report["states"], states)
        self.assertTrue(np.array_equal(table["next0"] < 0, table["next1"] < 0))
        return table, report

    def test_the_smallest_table_does_experiments(self):
        self.assertGreater(self.export("trained-fast", "ideal-t", 16)[1]["states"], 8)

    def walk(self, table, probability_of_one):
        """The final rows of many episodes."""
        state = np.zeros(EPISODES, dtype=int)
        while (table["next0"][state] >= 0).any():
            row = {name: column[state] for name, column in table.items()}
            following = np.where(self.dice.random(EPISODES) < probability_of_one(row), row["next1"], row["next0"])
            state = np.where(following < 0, state, following).astype(int)
        return {name: column[state] for name, column in table.items()}

    def longest_path(self, table, cost):
        longest = np.zeros(len(cost))
        for state in reversed(np.flatnonzero(table["next0"] >= 0)):
            longest[state] = cost[state] + max(longest[int(table[name][state])] for name in ("next0", "next1"))
        return longest[0]

    def check_error(self, errors, report, most_ratio):
        self.assertAlmostEqual(errors.mean(), report["mse"],
                               delta=4 * np.hypot(errors.std() / EPISODES ** 0.5, report["mse_se"]))
        self.assertLess(errors.mean(), most_ratio * (report["source"]["risk"] + 2 * report["source"]["risk_se"]))

    def test_the_binary_search_beats_the_published_rule(self):
        table, report = self.export("lookahead", self.write("search.toml", BINARY_SEARCH), 1024)
        self.assertEqual(list(table), ["state", "time", "phase", "next0", "next1", "estimate"])
        self.assertEqual(self.longest_path(table, np.ones(report["states"])), 15)
        omega = 2e6 * np.pi * self.dice.normal(6, 1, EPISODES)
        final = self.walk(table, lambda row: 0.21 + 0.6 * (
            1 - np.exp(-row["time"] / 1e-5) * np.cos(omega * row["time"] + row["phase"])) / 2)
        errors = (final["estimate"] - omega) ** 2
        self.check_error(errors, report, 1.1)
        self.assertLess(errors.mean() / (2e6 * np.pi) ** 2, 0.32)  # the rule of Berritta et al. has 0.429 MHz²

    def test_every_time_is_on_the_controllers_clock(self):
        timing = 'timing = { min_time = "16 ns", clock = "4 ns" }\n'
        self.export("lookahead", self.write("clocked.toml", BINARY_SEARCH + timing), 64)
        for row in csv.DictReader((self.dir / "table.csv").read_text().splitlines()):
            ticks = Fraction(row["time"]) / Fraction("4e-9")
            self.assertTrue(ticks.denominator == 1 and ticks >= 4, row["time"])

    def test_a_guided_policy_keeps_to_its_time(self):
        table, report = self.export("trained", "ideal-t", 2048)
        self.assertLessEqual(self.longest_path(table, table["time"]), 100 + 1e-9)
        omega = self.dice.random(EPISODES)
        final = self.walk(table, lambda row: np.sin(omega * row["time"] / 2) ** 2)
        self.check_error((final["estimate"] - omega) ** 2, report, 1.5)

    def test_a_formula_has_a_column_for_each_control_and_target(self):
        table, report = self.export("lookahead", self.write("angle.toml", ANGLE), 2048)
        self.assertEqual(list(table), ["state", "passes", "theta", "next0", "next1", "cos(phi)", "'-min(sin(phi), 2)"])
        self.assertLessEqual(self.longest_path(table, table["passes"]), 24)
        phi = self.dice.uniform(0, 2 * np.pi, EPISODES)
        final = self.walk(table, lambda row: np.sin((row["passes"] * phi - row["theta"]) / 2) ** 2)
        *_, cosine, minus_sine = final.values()
        self.check_error((cosine - np.cos(phi)) ** 2 + (minus_sine + np.sin(phi)) ** 2, report, 1.5)

    def test_it_says_when_a_table_is_poor_or_impossible(self):
        export = ["export", "trained-fast", "--format", "table", "--episodes", 50, "--out", "t.csv", "--environment"]
        self.assertIn("More states", self.cli(*export, "t2-100-n", "--states", 16).stderr)
        self.assertIn("one shot", self.cli(*export, "transmon", status=2).stderr)
        self.assertIn("--states", self.cli(*export, "ideal-n", "--states", 10 ** 6, status=2).stderr)
        refusal = self.cli("export", "pgh", "--environment", "ideal-n", "--format", "c", "--out", "p.h", status=2)
        self.assertIn("--format table", refusal.stderr)


if __name__ == "__main__":
    unittest.main()
