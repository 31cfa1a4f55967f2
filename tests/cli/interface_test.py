"""The commands, flags and fields that outside programs rely on."""

import csv
import json
import os
import sys
import unittest

from harness import CLI, ROOT, TESTS, CliTest, ask


class InterfaceTest(CliTest):
    def test_every_command_has_help_with_an_example(self):
        for command in "environments evaluate train episode estimate serve export study".split():
            self.assertIn(f"Example:\n  larmor-cli {command} ", self.cli(command, "--help").stdout)

    def test_evaluate(self):
        self.write("own.toml", self.cli("environments", "--show", "t2-10-n").stdout)
        flags = "--heuristic pgh --heuristic trained --episodes 50 --seed 4 --out curves.csv".split()
        reply = self.json("evaluate", "own.toml", *flags)
        self.assertEqual([reply[key] for key in ("environment", "engine", "episodes", "seed")],
                         ["t2-10-n", "grid", 50, 4])
        result = reply["results"][0]
        self.assertLessEqual({"risk", "risk_se", "median", "mse", "mse_se", "seconds"}, result.keys())
        self.assertEqual((result["heuristic"], result["steps"]), ("pgh", 50 * 125))
        self.assertEqual(result["curve"]["resource"], list(range(126)))
        with open(self.dir / "curves.csv") as file:
            self.assertEqual(float(list(csv.DictReader(file))[125]["risk"]), result["risk"])

    def test_estimate_reproduces_the_reference_with_both_engines(self):
        for case in json.loads((TESTS / "reference/posteriors.json").read_text()):
            self.write("record.csv", "\n".join(",".join(map(str, row)) for row in [case["columns"], *case["rows"]]))
            for engine, tolerance in ("grid", 1e-3), ("smc", 0.12):
                reply = self.json("estimate", case["environment"], "record.csv", "--engine", engine)
                self.assertEqual(reply["experiments"], len(case["rows"]))
                for i, mean in enumerate(case["mean"]):
                    variance = case["covariance"][i][i]
                    self.assertAlmostEqual(reply["mean"][i], mean, delta=tolerance * variance ** 0.5)
                    self.assertAlmostEqual(reply["covariance"][i][i] / variance, 1, delta=tolerance)

    def test_an_episodes_record_gives_its_estimate(self):
        episode = self.json("episode", "multi-n", "--heuristic", "lookahead", "--truth", "0.4,0.1", "--out", "r.csv")
        self.assertEqual(episode["truth"], [0.4, 0.1])
        self.assertAlmostEqual(self.json("estimate", "multi-n", "r.csv")["mean"][0], episode["mean"][0], delta=1e-5)

    def test_bad_input_gets_status_2_and_the_cause(self):
        self.write("bad.csv", "time,shots,ones\n1,1,2\n")
        self.write("cut.json", '{"format": "larmor-policy", "ver')
        self.write("own.toml", "omega.max = 1\nsensor.t2 = 9\nbudget.experiments = 5\n")
        self.write("section.toml", "sensor.dead_time = 1\n")
        self.write("units.csv", "time,shots,ones\n1e12,1,1\n")
        for command, cause in [
            ("evaluate own.toml --heuristic pgh --out ./own.toml", "would replace"),
            ("evaluate section.toml --heuristic pgh", "'timing.dead_time'"),
            ("estimate ideal-n units.csv", "too fine"),
            ("evaluate t2-10 --heuristic pgh", "Did you mean"),
            ("evaluate ideal-n --heuristic phg", "'pgh'"),
            ("evaluate ideal-n --heuristic pgh --particles 0", "--particles"),
            ("evaluate ideal-n --heuristic pgh --episodes 1e12", "--episodes"),
            ("evaluate ideal-n --heuristic cut.json", "cut.json: not valid JSON"),
            ("evaluate ideal-n --heuristic pgh --seed -1", "--seed"),
            ("evaluate ideal-n", "--heuristic"),
            ("estimate ideal-n bad.csv", "bad.csv: line 2: ones (2) is above shots (1)"),
            ("estimate ideal-n /dev/zero", "larger than the limit"),
            ("episode ideal-n --heuristic pgh --truth 2", "outside the prior"),
            ("train ideal-n --method trpo --minutes 100 --out missing/p.json", "cannot write"),
            ("export trained --environment ideal-n --format c --out p.h", "guided policy searches"),
            ("evalute", "'evaluate'"),
        ]:
            self.assertIn(cause, self.cli(*command.split(), status=2).stderr)

    def test_serve(self):
        server = self.start("serve", "ideal-n", "--heuristic", "pgh")
        first = ask(server, op="next")
        self.assertEqual(first.keys(), {"time", "shots"})
        self.assertIn("above shots", ask(server, op="observe", time=1, shots=1, ones=2)["error"])
        self.assertIn("longer than the limit", ask(server, op="x" * 100000)["error"])
        self.assertEqual(ask(server, op="next"), first)
        self.assertEqual(len(ask(server, op="next", count=50)["batch"]), 20)
        reply = ask(server, op="observe", time=3.141592653589793, shots=1, ones=1)
        self.assertAlmostEqual(reply["mean"][0], 0.5 + 2 / 3.141592653589793 ** 2, places=8)
        self.assertEqual((reply["experiments"], reply["elapsed"]), (1, 3.141592653589793))
        for _ in range(19):
            ask(server, op="observe", time=1, shots=1, ones=0)
        self.assertEqual(ask(server, op="next"), {"done": True})
        self.assertEqual(ask(server, op="reset")["experiments"], 0)
        self.assertNotEqual(ask(server, op="next"), first)

    def test_serve_reports_a_misfit_and_an_outcome_that_it_leaves_out(self):
        server = self.start("serve", "ideal-n", "--heuristic", "pgh")
        ask(server, op="observe", time=2, shots=1000, ones=230)
        self.assertEqual(ask(server, op="check"), {"model_fits": True, "warnings": [], "suspects": [],
                                                   "undetermined": []})
        ask(server, op="observe", time=1, shots=1000, ones=900)
        self.assertFalse(ask(server, op="check")["model_fits"])
        reply = ask(server, op="observe", time=1e12, shots=1, ones=1)
        self.assertEqual((reply["experiments"], reply["unresolved"]), (3, 1))
        self.assertIn("left out", ask(server, op="check")["warnings"][0])

    def test_a_coherence_of_many_turns_is_resolved(self):
        self.write("ion.toml", 'omega.max = "100 kHz"\nsensor.t2 = "1 s"\nbudget.experiments = 100\n')
        episode = self.json("episode", "ion.toml", "--heuristic", "lookahead", "--out", "r.csv")
        reply = self.json("estimate", "ion.toml", "r.csv")
        self.assertEqual(reply["warnings"], [])
        self.assertAlmostEqual(reply["mean"][0], episode["truth"][0], delta=4 * reply["covariance"][0][0] ** 0.5)

    def test_the_python_example_finds_the_detuning(self):
        words = self.run_program(sys.executable, "-B", ROOT / "app/python/example_loop.py", CLI).stdout.split()
        self.assertAlmostEqual(float(words[0]), 3.21, delta=4 * float(words[2]))
        self.assertLess(float(words[2]), 0.01)

    def test_languages_change_messages_but_not_json(self):
        command = "episode ideal-t --heuristic pgh --json".split()
        for language, word in ("de", "Meinten Sie"), ("zh_CN", "您是指"):
            environment = {**os.environ, "LANGUAGE": language, "LC_ALL": "", "LANG": language + ".UTF-8"}
            self.assertIn(word, self.cli("evalute", status=2, env=environment).stderr)
            self.assertEqual(self.cli(*command, env=environment).stdout, self.cli(*command).stdout)

    def test_a_gyromagnetic_ratio_gives_the_sensitivity(self):
        result = self.json("evaluate", "nv-centre", "--heuristic", "sweep", "--episodes", 4,
                           "--gyromagnetic-ratio", "28 GHz/T")["results"][0]
        hertz = result["risk"] ** 0.5 / 6.283185307179586  # in a budget of one second
        self.assertAlmostEqual(result["sensitivity"] * 28e9 / hertz, 1)

    def test_a_scan_warns_of_a_policy_from_another_environment(self):
        done = self.cli("scan", "t2-10-n", "--vary", "sensor.t2=5,10", "--episodes", 2,
                        "--heuristic", TESTS / "samples/policy-1-fast.json")
        self.assertIn("was trained on", done.stderr)


if __name__ == "__main__":
    unittest.main()
