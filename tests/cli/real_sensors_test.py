import math
import random
import tomllib
import unittest
from dataclasses import replace

from harness import TESTS, CliTest, ask
from instruments import NV_CENTRES, TURN, live_run, qubit, sweep_csv

TIMES = [40e-9 * step for step in range(1, 121)]
QUBIT = """version = 1
omega = {{min = "{low} MHz", max = "{high} MHz"}}
sensor.t2 = "unknown"
rate = {{min = "0.02 /us", max = "1 /us"}}
readout = {{error0 = 0.02, error1 = 0.05}}
budget.experiments = 100
"""


class RealSensorsTest(CliTest):
    def estimate(self, sensor, *flags, low=0, high=4, times=TIMES):
        environment = self.write("qubit.toml", QUBIT.format(low=low, high=high))
        return self.json("estimate", environment, self.write("sweep.csv", sweep_csv(sensor, 1, times)), *flags)

    def assert_holds(self, posterior, truth):
        self.assertAlmostEqual(posterior["mean"][0], truth, delta=3.5 * math.sqrt(posterior["covariance"][0][0]))

    def test_a_sweep_that_follows_the_model_gets_no_suspect(self):
        reply = self.estimate(qubit(1.7e6))
        self.assertEqual((reply["suspects"], reply["warnings"], len(reply["modes"])), ([], [], 1))

    def test_each_fault_is_named_and_allowed_for(self):
        for suspect, sensor in {"phase-offset": qubit(1.7e6, delay=20e-9),
                                "inverted": qubit(1.7e6, at_zero=0.98, at_one=0.05),
                                "outside-prior": qubit(5.2e6),
                                "brightness": qubit(1.7e6, at_zero=0.15, at_one=0.7),
                                "decay": qubit(1.7e6, t2=0.4e-6),
                                "several-tones": qubit(1.7e6, lines=(-0.4e6, 0, 0.4e6))}.items():
            with self.subTest(suspect):
                reply = self.estimate(sensor)
                self.assertEqual((reply["suspects"], reply["model_fits"]), ([suspect], False))
                self.assert_holds(reply["under_suspects"][0], TURN * sensor.frequency)

    def test_a_drift_is_named(self):
        dice, rows = random.Random(2), ["time (s),shots,ones"]
        for index in range(240):
            time = dice.choice(TIMES)
            rows.append(f"{time},200,{qubit(1.7e6 + 250 * index).count(dice, time, 0, 200)}")
        environment = self.write("qubit.toml", QUBIT.format(low=0, high=4))
        reply = self.json("estimate", environment, self.write("r.csv", "\n".join(rows)))
        self.assertEqual(reply["suspects"], ["drift"])

    def test_junk_does_not_pass_as_drift(self):
        dice = random.Random(3)
        drifting = "version=1\nomega.max=1\nsensor={t2=50, drift=0.01, drift_time=500}\nbudget.experiments=9"
        rows = "".join(f"{time},500,{dice.choice((0, 500))}\n" for time in range(1, 40))
        reply = self.json("estimate", self.write("e.toml", drifting), self.write("r.csv", "time,shots,ones\n" + rows))
        self.assertFalse(reply["model_fits"])

    def test_aliases_are_several_peaks(self):
        reply = self.estimate(qubit(0.9e6), high=7, times=[250e-9 * step for step in range(1, 41)])
        peaks = sorted(reply["modes"], key=lambda mode: mode["mean"][0])
        self.assertEqual(len(peaks), 3)
        for peak, frequency in zip(peaks, (0.9e6, 3.1e6, 4.9e6)):
            self.assert_holds(peak, TURN * frequency)
            self.assertAlmostEqual(peak["probability"], 1 / 3, delta=0.01)
        self.assertIn("To tell them apart, measure at", reply["warnings"][0])

    def test_the_suggested_environment_fits_tomorrow(self):
        today = qubit(5.2e6)
        self.estimate(today, "--write-environment", "next.toml")
        tomorrow = replace(today, frequency=5.25e6, t2=3e-6)
        reply = self.json("estimate", "next.toml", self.write("next.csv", sweep_csv(tomorrow, 2, TIMES)))
        self.assertEqual(reply["warnings"], [])
        in_hertz = tomllib.loads((self.dir / "next.toml").read_text())["version"] == 2
        self.assert_holds(reply, tomorrow.frequency * (1 if in_hertz else TURN))

    def test_a_record_with_units_opens_without_an_environment_for_it(self):
        reply = self.json("estimate", "ideal-n", self.write("sweep.csv", sweep_csv(qubit(2.3e6), 1, TIMES)))
        self.assert_holds(reply, TURN * 2.3e6)

    def test_a_relaxation_is_read_through_gain_and_offset(self):
        dice = random.Random(4)
        rows = "".join(f"{t},{-3 + 0.2 * math.exp(-t / 31) + dice.gauss(0, 0.003)}\n" for t in range(0, 150, 2))
        reply = self.json("estimate", "relaxation", self.write("t1.csv", "delay (us),voltage\n" + rows))
        self.assert_holds(reply, 31e-6)
        self.assertLess(reply["covariance"][0][0], 1e-12)

    def test_verification_catches_what_an_adaptive_run_hides(self):
        server = self.start("serve", "nv-centre", "--heuristic", "trained-fast", "--verify")
        for name, suspect in (("above the prior", "outside-prior"), ("inverted", "inverted"),
                              ("opposite sign", "phase-sign")):
            runs = [live_run(server, NV_CENTRES[name], seed) for seed in range(4)]
            self.assertGreaterEqual(sum(suspect in run.check["suspects"] for run in runs), 3, name)
        runs = [live_run(server, NV_CENTRES["as modelled"], seed) for seed in range(4)]
        self.assertFalse(any(run.warned for run in runs))
        self.assertTrue(0 < max(run.extra_time for run in runs) <= 0.51)

    def test_a_formula_is_served_logged_and_resumed(self):
        sample = TESTS / "samples/environment-2.toml"
        server = self.start("serve", sample, "--heuristic", "lookahead", "--log", "log.csv")
        dice = random.Random(5)
        while "done" not in (step := ask(server, op="next")):
            time, rate = step["controls"]["t"], math.hypot(2.5e6, step["controls"]["drive"] + 3e6)
            chance = (2.5e6 / rate) ** 2 * (1 - math.exp(-time / 0.5e-6) * math.cos(TURN * rate * time)) / 2
            live = ask(server, op="observe", value=sum(dice.random() < chance for _ in range(20)), **step)
        self.assert_holds(live, 2.5e6)
        self.assertIn("drive", ask(server, op="observe", controls={"t": 0}, shots=1, value=0)["error"])
        server.communicate()
        self.assertTrue((self.dir / "log.csv").read_text().startswith("t,drive,shots,value\n"))
        resumed = self.start("serve", sample, "--heuristic", "lookahead", "--log", "log.csv", "--resume")
        self.assertEqual(ask(resumed, op="estimate"), live)
        self.assert_holds(self.json("estimate", sample, "log.csv"), 2.5e6)

    def test_a_scan_repeats_evaluate_at_each_value(self):
        common = ("--heuristic", "pgh", "--episodes", 300)
        scan = self.json("scan", "t2-10-n", "--vary", "sensor.t2=10,100", *common)
        self.assertEqual((scan["key"], [point["value"] for point in scan["points"]]), ("sensor.t2", [10, 100]))
        for point, name in zip(scan["points"], ("t2-10-n", "t2-100-n")):
            self.assertEqual(point["results"][0]["risk"], self.json("evaluate", name, *common)["results"][0]["risk"])
        scan = self.json("scan", "t2-100-n", "--vary", "sensor.t2=10", "--truth-only", *common)
        misled = scan["points"][0]["results"][0]
        same = self.json("evaluate", "t2-100-n", "--truth-from", "t2-10-n", *common)["results"][0]
        self.assertEqual(misled["mse"], same["mse"])
        self.assertLess(same["coverage"], 0.8)


if __name__ == "__main__":
    unittest.main()
