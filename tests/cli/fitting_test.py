"""What `estimate` makes of records with ordinary faults, and of sweeps without an environment."""

import tomllib
import unittest

import numpy as np

import sweeps
from harness import CliTest


def sigma(posterior, index=0):
    return posterior["covariance"][index][index] ** 0.5


class FitTest(CliTest):
    def setUp(self):
        super().setUp()
        self.dice = np.random.default_rng(11)

    def estimate(self, environment, record, *flags):
        if "\n" in environment:
            environment = self.write("sensor.toml", environment)
        return self.json("estimate", environment, self.write("record.csv", record), *flags)

    def assert_holds(self, posterior, truth):
        self.assertAlmostEqual(posterior["mean"][0], truth, delta=3.5 * sigma(posterior))


class JudgingTest(FitTest):
    def test_clean_records_are_quiet(self):
        for environment, record in [("relaxation", sweeps.relaxation), ("rabi", sweeps.rabi), ("odmr", sweeps.line),
                                    (sweeps.BENCHMARKING, sweeps.benchmarking), ("transmon", sweeps.fringe)]:
            reply = self.estimate(environment, record(self.dice))
            self.assertEqual((reply["warnings"], reply["model_fits"]), ([], True))

    def test_a_correct_model_fits_at_any_number_of_shots(self):
        for shots in (100, 10_000, 1_000_000):
            record, frequency = sweeps.laboratory_transmon(self.dice, shots)
            reply = self.estimate("transmon-lab", record)
            self.assertEqual(reply["suspects"], [])
            self.assert_holds(reply, frequency)

    def test_scatter_widens_the_error(self):
        clean = self.estimate(sweeps.BENCHMARKING, sweeps.benchmarking(self.dice))
        reply = self.estimate(sweeps.BENCHMARKING, record := sweeps.benchmarking(self.dice, spread=0.07))
        ones = np.loadtxt(record.splitlines(), delimiter=",", skiprows=1)[:, 2].reshape(8, 10)
        share = ones.mean(axis=1) / 100
        factor = np.mean(ones.var(axis=1, ddof=1) / (100 * share * (1 - share))) ** 0.5
        self.assertIn("scatter", reply["warnings"][0])
        self.assertAlmostEqual(reply["scatter"], factor, delta=0.05)
        self.assertAlmostEqual(sigma(reply) / sigma(clean), factor, delta=0.3)

    def test_a_floor_and_a_dead_time_are_allowed_for(self):
        for environment, record, truth in [("relaxation", lambda: sweeps.relaxation(self.dice, floor=0.07), 40e-6),
                                           ("rabi", lambda: sweeps.rabi(self.dice, dead_time=4), 5e6)]:
            replies = [self.estimate(environment, record()) for _ in range(5)]
            for reply in replies:
                self.assert_holds(reply.get("under_suspects", [reply])[0], truth)
            self.assertFalse(all(reply.get("under_suspects", [{}])[0].get("decisive") for reply in replies))

    def test_errors_from_the_rows_own_fractions_cause_no_bias(self):
        means = [self.estimate("relaxation", sweeps.fractions_with_own_errors(self.dice))["mean"][0] for _ in range(16)]
        self.assertAlmostEqual(np.mean(means), 40e-6, delta=1.3e-6)

    def test_suspects_do_not_depend_on_names(self):
        times = 0.1 * np.arange(1, 61)
        ones = self.dice.binomial(200, 0.95 - 0.45 * (1 - np.exp(-times / 4) * np.cos(sweeps.TURN * 2.2 * times)))
        record = sweeps.table("t (us),shots,value", times, np.full(60, 200), ones)
        sensor = """version = 2
            parameters.{0} = {{min = "1 MHz", max = "3 MHz"}}
            controls.t = {{min = "0 us", max = "8 us"}}
            constants = {{{1} = "4 us", {2} = 0.95, {3} = 0.05}}
            formulas.{4} = "(1 - exp(-t / {1}) * cos(2 * pi * {0} * t)) / 2"
            model = {{outcome = "binomial", mean = "{3} + ({2} - {3}) * {4}", shots = 200}}
            budget.experiments = 60"""
        replies = [self.estimate(sensor.format(*names.split()), record) for names in
                   ["f t2 top bottom wave", "rate x upper lower usual", "extra_phase middle level_factor m first_line"]]
        for reply in replies:
            self.assertEqual(reply["suspects"], ["inverted"])
            self.assertAlmostEqual(reply["under_suspects"][0]["log_evidence_ratio"],
                                   replies[0]["under_suspects"][0]["log_evidence_ratio"], delta=1)

    def test_aliases_get_no_cause_that_the_record_cannot_have(self):
        reply = self.estimate("transmon-lab", sweeps.fringe(self.dice, 0.9, t2=20, step=0.4, rows=100))
        self.assertEqual(reply["suspects"], [])
        np.testing.assert_allclose(sorted(mode["mean"][0] for mode in reply["modes"])[:4], [0.9e6, 1.6e6, 3.4e6, 4.1e6],
                                   atol=5e3)

    def test_an_allowance_lists_its_aliases(self):
        times = 0.25 * np.arange(1, 41)
        ones = self.dice.binomial(300, (1 + 0.93 * np.exp(-times / 5) * np.cos(sweeps.TURN * 0.9 * times)) / 2)
        reply = self.estimate("rabi", sweeps.table("t (us),shots,ones", times, np.full(40, 300), ones))
        suspect = reply["under_suspects"][reply["suspects"].index("inverted")]
        self.assertEqual(len(suspect["modes"]), 5)
        self.assertIn("Allowing for it, the data leave 5 peaks", " ".join(reply["warnings"]))

    def test_a_prior_is_no_result(self):
        reply = self.estimate("odmr", sweeps.line(self.dice))
        self.assertEqual(reply["undetermined"], ["contrast", "brightness"])
        self.assertAlmostEqual(reply["targets"]["centre"]["mean"], 2871e6, delta=3.5 * reply["targets"]["centre"]["sd"])
        self.assertIn("contrast: not determined", self.cli("estimate", "odmr", "record.csv").stdout)

    def test_a_sweep_that_misses_the_prior_names_the_range(self):
        warnings = " ".join(self.estimate("odmr", sweeps.line(self.dice, centre=3025, start=3000))["warnings"])
        self.assertIn("centre = 2850 … 2890 MHz", warnings)
        self.assertNotIn("Calibrate", warnings)

    def test_the_written_environment_keeps_the_phase(self):
        self.estimate("transmon", sweeps.fringe(self.dice, phase=0.7), "--write-environment", "next.toml")
        times = 0.1 * np.arange(1, 61)
        wave = np.exp(-times / 4) * np.cos(sweeps.TURN * 1.31 * times + 0.7)
        ones = self.dice.binomial(500, 0.02 + 0.93 * (1 - wave) / 2)
        reply = self.estimate("next.toml", sweeps.table("t (us),shots,ones", times, np.full(60, 500), ones))
        self.assertEqual(reply["warnings"], [])
        self.assert_holds(reply, 1.31e6)
        self.estimate("transmon", sweeps.fringe(self.dice), "--write-environment", "next.toml")
        self.assertEqual(tomllib.loads((self.dir / "next.toml").read_text())["version"], 1)

    def test_records_share_parameters_but_not_their_gains(self):
        names = [self.write(f"{gain}.csv", sweeps.fringe(self.dice, gain=gain, noise=abs(gain) / 10))
                 for gain in (0.4, -30)]
        for environment in ("auto", "transmon-lab", "transmon"):
            alone, joint = self.json("estimate", environment, names[0]), self.json("estimate", environment, *names)
            self.assertEqual((joint["experiments"], joint["warnings"]), (160, []))
            self.assert_holds(joint, 1.3e6)
            scale = sweeps.TURN if alone["parameters"][0] == "omega" else 1
            self.assertAlmostEqual(sigma(joint) * scale / sigma(alone), 0.5**0.5, delta=0.15)


class ProtocolsTest(FitTest):
    QUBIT = """version = 3
        parameters = {f = {min = "1 MHz", max = "3 MHz"}, t1 = {min = "2 us", max = "200 us", scale = "log"}}
        controls.t = {min = "0 us", max = "300 us"}
        protocols.ramsey = {outcome = "binomial", mean = "0.5 - 0.45 * exp(-t / (2 * t1)) * cos(2 * pi * f * t)"}
        protocols.decay = {outcome = "binomial", mean = "0.05 + 0.9 * exp(-t / t1)"}
        targets = {f = {precision = "5 kHz"}, rate = {formula = "1 / t1", relative_precision = "0.1 %"}}
        budget.experiments = 100"""

    def records(self, phase):
        short, long = 0.1 * np.arange(60), np.linspace(0, 100, 30)
        chances = 0.5 - 0.45 * np.exp(-short / 50) * np.cos(sweeps.TURN * 2 * short + phase)
        self.write("a.csv", sweeps.table("t (us),shots,ones", short, [200] * 60, self.dice.binomial(200, chances)))
        self.write("b.csv", sweeps.table("t (us),signal", long, 3 * np.exp(-long / 25) + self.dice.normal(0, 0.03, 30)))
        return "estimate", self.write("qubit.toml", self.QUBIT), "ramsey=a.csv", "decay=b.csv"

    def test_counts_and_a_trace_make_one_fit(self):
        command = self.records(0)
        reply = self.json(*command)
        self.assertEqual(reply["warnings"], [])
        for name, truth, met in [("f", 2e6, True), ("rate", 1 / 25e-6, False)]:
            self.assertAlmostEqual(reply["targets"][name]["mean"], truth, delta=3.5 * reply["targets"][name]["sd"])
            self.assertEqual(reply["targets"][name]["met"], met)
        self.assertEqual({name: part["rows"] for name, part in reply["protocols"].items()}, dict(ramsey=60, decay=30))
        self.assertRegex(self.cli(*command).stdout, r"f = .* MHz \(0.005 MHz wanted: met\)")
        near = self.QUBIT.replace("5 kHz", f"{reply['targets']['f']['sd'] / 1.04} Hz")
        self.assertIn("wanted: about met", self.cli("estimate", self.write("near.toml", near), *command[2:]).stdout)
        self.assertIn("ramsey", self.cli(*command[:2], "ramsay=a.csv", status=2).stderr)

    def test_a_suspect_names_its_protocol(self):
        suspect = self.json(*self.records(0.3))["under_suspects"][0]
        self.assertEqual((suspect["suspect"], suspect["protocol"]), ("phase-offset", "ramsey"))
        self.assert_holds(suspect, 2e6)

    def test_a_drift_gets_an_environment_that_tracks_it(self):
        times, truth = self.dice.uniform(0, 4, 200), np.linspace(5e6, 5.05e6, 200)
        wave = np.exp(-times / 4) * np.cos(sweeps.TURN * truth * times * 1e-6)
        record = sweeps.table("t (us),shots,ones", times, [200] * 200, self.dice.binomial(200, 0.485 - 0.465 * wave))
        self.assertEqual(self.estimate("rabi", record, "--write-environment", "next.toml")["suspects"], ["drift"])
        reply = self.estimate("next.toml", record)
        track = {key: np.array(values) for key, values in reply["track"].items()}
        self.assertTrue(reply["model_fits"])
        self.assertTrue(np.all(np.diff(track["clock"]) > 0))
        self.assertGreater(np.mean(abs(track["mean"][:, 0] - truth) < 2 * track["sd"][:, 0]), 0.9)
        self.assertLess(np.median(track["sd"][:, 0]), 10e3)


class AutomaticTest(FitTest):
    def assert_finds(self, record, model, environment="auto", **truth):
        reply = self.estimate(environment, record)
        self.assertEqual((reply["model"], set(reply["targets"])), (model, set(truth)))
        for name, value in truth.items():
            self.assertAlmostEqual(reply["targets"][name]["mean"], value, delta=3.5 * reply["targets"][name]["sd"])
            self.assertLess(reply["targets"][name]["sd"], 0.2 * value)
        return reply

    def test_decays_fringes_and_lines(self):
        for record, model, truth in [(sweeps.relaxation, "decay", dict(tau=40e-6)),
                                     (sweeps.fringe, "fringe", dict(f=1.3e6, tau=4e-6)),
                                     (sweeps.line, "line", dict(centre=2871e6, half_width=3e6))]:
            self.assertEqual(self.assert_finds(record(self.dice), model, **truth)["warnings"], [])

    def test_resonators(self):
        for options in [{}, dict(delay=0.06, mismatch=-0.4), dict(delay=0.9, conjugate=True),
                        dict(mismatch=0.5, magnitude=True)]:
            with self.subTest(options):
                reply = self.assert_finds(sweeps.notch(self.dice, **options), "resonator", centre=6100e6,
                                          half_width=0.3e6)
                self.assertEqual(reply["warnings"], [])
                self.assertLess(reply["targets"]["centre"]["sd"], 15e3)

    def test_maps_over_two_controls(self):
        for record, model, truth in [
                (sweeps.flux_arc, "arc", dict(centre=5012e6, half_width=1.2e6, sweet_spot=1.4e-3)),
                (sweeps.zeeman_map, "moving-line", dict(centre=2898e6, half_width=3e6, slope=28e9)),
                (sweeps.chevron, "chevron", dict(centre=5002e6, rabi=4e6)),
                (sweeps.fringe_map, "fringe-map", dict(centre=0.3))]:
            with self.subTest(model):
                reply = self.estimate("auto", record(self.dice))
                self.assertEqual((reply["model"], reply["model_fits"]), (model, True))
                for name, value in truth.items():
                    target = reply["targets"][name]
                    self.assertAlmostEqual(target["mean"], value, delta=min(3.5 * target["sd"], 0.2 * value))

    def test_an_empty_map_has_no_arc(self):
        self.assertFalse(self.estimate("auto", sweeps.flux_arc(self.dice, height=0))["model_fits"])

    def test_repeated_sweeps_are_no_map(self):
        rows = [f"{row},{scan}" for scan in range(5) for row in sweeps.fringe(self.dice, rows=30).splitlines()[1:]]
        reply = self.assert_finds("\n".join(["time (us),signal,scan", *rows]), "fringe", f=1.3e6, tau=4e-6)
        self.assertEqual(reply["warnings"], ["the column 'scan' is not used"])

    def test_tones_of_one_size_are_all_found(self):
        reply = self.assert_finds(sweeps.three_tones(self.dice), "fringe", f=6.1e6, tau=3e-6)
        found = dict(zip(reply["parameters"], reply["mean"]))
        np.testing.assert_allclose(sorted([found["f2"], found["f3"]]), [2.3e6, 9.4e6], atol=3e4)

    def test_a_stray_point_is_named_and_not_fitted(self):
        for environment in ("auto", "ideal-n"):
            reply = self.assert_finds(sweeps.line(self.dice, spike=14), "line", environment, centre=2871e6,
                                      half_width=3e6)
            self.assertEqual(reply["stray_lines"], [16])
            self.assertIn("frequency = 2852 MHz", reply["warnings"][-1])

    def test_another_decay_is_not_taken_for_more_lines(self):
        times = 0.1 * np.arange(100)
        signal = np.exp(-(times / 3) ** 1.6) * np.cos(sweeps.TURN * 1.3 * times) + self.dice.normal(0, 0.02, 100)
        reply = self.estimate("auto", sweeps.table("t (us),signal", times, signal))
        self.assertEqual(reply["suspects"], [])
        self.assertIn("another shape", reply["warnings"][-1])

    def test_noise_is_no_signal(self):
        reply = self.estimate("auto", sweeps.fringe(self.dice, gain=0))
        self.assertFalse(reply["model_fits"])

    def test_the_written_environment_predicts_the_readings(self):
        record = sweeps.fringe(self.dice, phase=-0.9)
        self.estimate("auto", record, "--write-environment", "next.toml")
        readings = sweeps.fringe(self.dice, 1.35, phase=-0.9).replace("time (us),signal", "t (us),value")
        reply = self.estimate("next.toml", readings)
        self.assertEqual((reply["warnings"], "fringe" in reply), ([], False))
        self.assert_holds(reply, 1.35e6)

    def test_what_is_no_sweep_is_refused(self):
        short = self.write("short.csv", sweeps.fringe(self.dice, rows=5))
        self.assertIn("short.csv: choosing a model needs", self.cli("estimate", "auto", short, status=2).stderr)
        both = self.write("a.csv", sweeps.fringe(self.dice)), self.write("b.csv", sweeps.line(self.dice))
        self.assertIn("different quantities", self.cli("estimate", "auto", *both, status=2).stderr)


if __name__ == "__main__":
    unittest.main()
