"""The C header follows Larmor step by step, and is calibrated against sensors written apart."""

import json
import re
import unittest

import numpy as np

from controller import (CLOCK_TRANSITION, SENSORS, STRICT_C, compiler_flags, quiet_episode, read_episodes,
                        shipped_policy, standard_error)
from harness import TESTS, CliTest


class HeaderTest(CliTest):
    def export(self, policy, *options, out="policy.h", **expectation):
        self.write("p.json", json.dumps(policy))
        return self.cli("export", "p.json", "--format", "c", "--out", out, *options, **expectation)

    def replay(self, steps):
        self.run_program("cc", *STRICT_C, "-O1", "-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover",
                         TESTS / "cli/replay_episode.c", "-lm")
        lines = [f"{step['time']} {step.get('phase', 0)} {step['shots']} {step['ones']}" for step in steps]
        return np.loadtxt(self.run_program("./a.out", input="\n".join(lines)).stdout.splitlines(), ndmin=2).T

    def simulate(self, sensor, episodes):
        self.run_program("cc", *compiler_flags(sensor, episodes), TESTS / "cli/run_episodes.c", "-lm")
        size, runs = read_episodes(self.run_program("./a.out").stdout)
        self.assertLessEqual(size, int(re.search(r"at most (\d+) bytes", (self.dir / "policy.h").read_text())[1]))
        self.assertAlmostEqual(runs.error_ratio.mean(), 1, delta=0.05 + 3.5 * standard_error(runs.error_ratio))
        self.assertAlmostEqual(runs.covered.mean(), 0.96, delta=0.02 + 3 * standard_error(runs.covered))
        self.assertLess(runs.lost.mean(), 0.01)
        return runs

    def test_it_follows_larmor_step_by_step(self):
        variants = [("transmon", CLOCK_TRANSITION),
                    ("nv-centre", {"sensor.delay": "20 ns", "sensor.phase_offset": "0.3"}),
                    ("transmon", {"readout.shots": "200", "budget.time": "0.8 s", "sensor.decay_exponent": "1.5"}),
                    ("transmon", {"omega.mean": "1 MHz", "omega.sd": "2 MHz", "rate.mean": "0.1 /us",
                                  "rate.sd": "0.1 /us"}),
                    ("nv-centre", {"readout.shots": "200000", "budget.time": "30 s"})]
        design_misses = []
        for name, settings in [(name, {}) for name in SENSORS] + variants:
            with self.subTest(name, **settings):
                steps = quiet_episode(self, shipped_policy(name, **settings))
                self.cli("export", "p.json", "--format", "c", "--out", "policy.h")
                time, phase, status, omega, sigma, rate, rate_sigma = self.replay(steps)
                own_time, own_phase = np.array([(step["time"], step.get("phase", 0)) for step in steps]).T
                mean = np.array([step["mean"] for step in steps]).T
                width = np.sqrt([np.diag(step["covariance"]) for step in steps]).T
                on_fringe = mean[0][:-1] * (time - own_time)[1:] + (phase - own_phase)[1:]
                misses = [time / own_time - 1, np.sin(on_fringe / 2), (omega - mean[0]) / width[0],
                          sigma / width[0] - 1]
                if len(mean) == 2:
                    misses += [(rate - mean[1]) / width[1], rate_sigma / width[1] - 1]
                self.assertFalse(status.any())
                # The designs of one episode can differ for many steps, since small changes of the posterior's
                # shape send the policy to another fringe. The posterior differs only where work was put off.
                for miss in misses[:2]:
                    design_misses.append(np.mean(abs(miss) > 0.05))
                    self.assertLess(design_misses[-1], 0.75)
                for miss in misses[2:]:
                    self.assertLess(np.quantile(abs(miss), 0.85), 0.05)
                    self.assertLess(abs(miss[-1]), 0.04)
        self.assertLess(np.mean(design_misses), 0.1)

    def test_it_reaches_larmors_risk(self):
        for name, episodes in [("ideal-t", 4000), ("ideal-n", 3000), ("t2-100-n", 300), ("multi-n", 100),
                               ("transmon", 300), ("nv-centre", 600)]:
            with self.subTest(name):
                policy = shipped_policy(name, name='*/ "x"\n#error /* ??/ @CELLS@ \\')
                self.export(policy)
                risk = self.simulate(SENSORS[name], episodes).risk
                error = max(standard_error(risk), policy["risk_se"] * (policy["episodes"] / episodes) ** 0.5)
                self.assertAlmostEqual(risk.mean(), policy["risk"], delta=3.5 * np.hypot(error, policy["risk_se"]))

    def test_delay_phase_offset_and_projection_noise(self):
        for shots, bright, dark in [(1, 12, 0.5), (20, 12, 0), (5, 0.6, 0.1)]:
            with self.subTest(shots=shots):
                self.export(shipped_policy("nv-centre", **{
                    "readout.shots": str(shots), "readout.bright": str(bright), "readout.dark": str(dark),
                    "budget.experiments": "150", "sensor.delay": "20 ns", "sensor.phase_offset": "0.3"}))
                self.simulate(SENSORS["nv-centre"]._replace(delay=2e-8, phase_offset=0.3, in_state_0=bright,
                                                            in_state_1=dark, readout="PROJECTED_PHOTONS"), 400)

    def test_it_refuses_what_it_cannot_use(self):
        self.export(shipped_policy("ideal-n"))
        experiments = [(1, 1, 2), (-1, 1, 0), ("nan", 1, 0), (1, 0, 0),
                       (1e300, 1, 1), (1e6, 1, 1), (0, 1, 0), (3, 1, 1)]
        _, _, status, omega, *_ = self.replay([dict(zip(("time", "shots", "ones"), row)) for row in experiments])
        self.assertEqual(list(status), [1, 1, 1, 1, 2, 2, 0, 0])
        np.testing.assert_allclose(omega[:-1], 0.5, rtol=1e-5)
        exact = (1 / 2 - np.sin(3) / 3 - (np.cos(3) - 1) / 9) / (1 - np.sin(3) / 3)
        self.assertAlmostEqual(omega[-1], exact, places=4)

    def test_two_prefixes_share_a_program(self):
        self.export(shipped_policy("transmon"), "--prefix", "qubit", out="qubit.h")
        self.export(shipped_policy("nv-centre"), "--prefix", "nv_2", out="nv.h")
        self.assertNotIn("larmor_", (self.dir / "qubit.h").read_text().lower())
        self.write("both.c", """#include "qubit.h"
            #include "nv.h"
            static qubit_state qubit;
            static nv_2_state nv;
            int main(void) {
                qubit_init(&qubit);
                nv_2_init(&nv);
                return QUBIT_SHOTS != 20 || NV_2_SHOTS != 2000 || qubit_estimate(&qubit).omega > 3e7 ||
                       nv_2_estimate(&nv).omega < 3e7;
            }\n""")
        self.run_program("cc", *STRICT_C, "-Wconversion", "-Wdouble-promotion", "both.c", "-lm")
        self.run_program("./a.out")
        self.run_program("c++", "-x", "c++", "-Wall", "-Werror", "-fsyntax-only", "both.c")
        for prefix in ("2x", "_x", "a b", "x@", "é", "x" * 33):
            self.assertIn("prefix", self.export(shipped_policy("transmon"), "--prefix", prefix, status=2).stderr)


if __name__ == "__main__":
    unittest.main()
