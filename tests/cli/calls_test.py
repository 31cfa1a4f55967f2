"""`serve` on environments of version 3, against devices that share no code with Larmor."""

import unittest

import numpy as np
from devices import TUNE_UP, Session, WalkingField, standard_scores
from harness import ROOT, CliTest, ask


class CallsTest(CliTest):
    def test_tune_up_meets_its_precisions_and_they_hold(self):
        random, scores, times = np.random.default_rng(1), [], []
        with Session("tune-up", "lookahead") as session:
            for _ in range(12):
                truth = TUNE_UP.draw(random)
                estimate = session.run(TUNE_UP, truth, random)
                self.assertEqual(session.ask("next"), {"done": True, "reason": "precision"})
                self.assertEqual([target["met"] for target in estimate["targets"].values()], [True] * 6)
                self.assertEqual(estimate["warnings"], [])
                scores.append(standard_scores(TUNE_UP, truth, estimate))
                times.append(estimate["elapsed"])
        self.assertLess(np.mean(times), 5.2)
        self.assertAlmostEqual(np.sqrt(np.mean(np.square(scores))), 1, delta=0.25)

    def test_one_bad_row_refuses_the_call_and_changes_nothing(self):
        server = self.start("serve", "tune-up", "--heuristic", "lookahead", "--log", "run.csv")
        good = {"protocol": "decay", "controls": {"a": 1, "fd": 0, "t": 1e-5}, "shots": 100, "value": 70}
        before = ask(server, op="observe", batch=[good, good])
        self.assertAlmostEqual(before["elapsed"], 0.05 + 200 * (40e-9 + 1e-5 + 400e-6))
        proposal, log = ask(server, op="next"), (self.dir / "run.csv").read_text()
        for change, words in [({"protocol": "echo"}, "protocol"), ({"controls": {"a": 1, "t": 0}}, "fd"),
                              ({"shots": 10 ** 6}, "shots"), ({"value": 101}, "above shots")]:
            error = ask(server, op="observe", batch=[good, {**good, **change}])["error"]
            self.assertIn("batch[1]", error)
            self.assertIn(words, error)
        self.assertEqual(ask(server, op="estimate"), before)
        self.assertEqual(ask(server, op="next"), proposal)
        self.assertEqual((self.dir / "run.csv").read_text(), log)

    def test_a_resumed_run_is_the_same_run(self):
        random, log = np.random.default_rng(2), self.dir / "run.csv"
        truth = TUNE_UP.draw(random)
        with Session("tune-up", "lookahead", "--log", log) as session:
            for _ in range(4):
                estimate = session.step(lambda row: TUNE_UP.measure(truth, row, random))
            proposal = session.ask("next")
        with Session("tune-up", "lookahead", "--log", log, "--resume") as session:
            self.assertEqual(session.ask("estimate"), estimate)
            self.assertEqual(session.ask("next"), proposal)

    def test_the_end_of_the_budget_says_what_is_missing(self):
        text = (ROOT / "resources/environments/tune-up.toml").read_text().replace('"30 s"', '"1 s"')
        random = np.random.default_rng(3)
        with Session(str(self.dir / self.write("short.toml", text)), "lookahead") as session:
            self.assertLessEqual(session.run(TUNE_UP, TUNE_UP.draw(random), random)["elapsed"], 1 + 1e-9)
            end = session.ask("next")
        self.assertEqual(end["reason"], "budget")
        self.assertRegex(" ".join(end["warnings"]), r"t2 lacks its precision, and would need about [\d.]+ m?s more")

    def test_a_long_track_is_resumed_from_its_end(self):
        text = (ROOT / "resources/environments/field-tracking.toml").read_text().split("[budget]")[0]
        environment, log = str(self.dir / self.write("endless.toml", text)), self.dir / "run.csv"
        field = WalkingField(np.random.default_rng(4))
        with Session(environment, "lookahead", "--log", log) as session:
            for _ in range(9000):
                last = session.step(field.measure)
            later = session.ask("estimate", clock=last["elapsed"] + 0.01)
            self.assertAlmostEqual(later["targets"]["f"]["sd"], 1e6, delta=1e5)
            self.assertIn("backwards", ask(session.process, op="next", clock=0)["error"])
        self.assertGreater(log.stat().st_size, 2 ** 19)
        with Session(environment, "lookahead", "--log", log, "--resume") as session:
            resumed = session.ask("estimate")
            self.assertEqual((resumed["experiments"], resumed["elapsed"]), (9000, last["elapsed"]))
            self.assertAlmostEqual(resumed["mean"][0], last["mean"][0], delta=6e4)


if __name__ == "__main__":
    unittest.main()
