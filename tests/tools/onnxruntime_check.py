"""The ONNX exports in onnxruntime, which Debian does not have. `./dev onnxruntime` runs this."""

import unittest

import numpy as np
import onnxruntime

from controller import SENSORS, quiet_episode, shipped_policy, summary_after
from formula_sensors import check_every_operation, check_graph
from harness import TESTS, CliTest

NUMBER_TYPES = {"single": np.float32, "double": np.float64}


def load(path):
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])
    return lambda inputs: session.run(["design"], inputs)[0], {each.name: each.shape for each in session.get_inputs()}


class OnnxruntimeTest(CliTest):
    def designs(self, policy, precision, summaries, noises):
        self.cli("export", policy, "--format", "onnx", "--precision", precision, "--out", "p.onnx")
        session = onnxruntime.InferenceSession(self.dir / "p.onnx", providers=["CPUExecutionProvider"])
        number = NUMBER_TYPES[precision]
        inputs = {"summary": number(summaries), "noise": np.ones((len(summaries), noises), number)}
        return session.run(["design"], inputs)[0]

    def misses(self, carrier, precision):
        """How far the times and the phases are from Larmor's, with the prior moved up by `carrier`."""
        settings = {"omega.min": str(carrier), "omega.max": str(carrier + 1), "readout.phase_control": "true"}
        steps = quiet_episode(self, shipped_policy("t2-10-n", **settings))
        sensor = SENSORS["t2-10-n"]._replace(omega_min=carrier, omega_max=carrier + 1)
        summaries = np.array([summary_after(steps[:done], sensor) for done in range(len(steps))])
        time, phase = self.designs("p.json", precision, summaries, 3).astype(float).T
        own_time, own_phase = np.array([(step["time"], step["phase"]) for step in steps]).T
        own_mean = np.array([carrier + 0.5] + [step["mean"][0] for step in steps[:-1]])
        on_fringe = summaries[:, 0] * time + phase - (own_mean * own_time + own_phase)
        return abs(time / own_time - 1).max(), abs(np.angle(np.exp(1j * on_fringe))).max()

    def test_both_precisions_choose_larmors_designs(self):
        for precision in NUMBER_TYPES:
            self.assertLess(max(self.misses(0, precision)), 0.02)

    def test_only_double_precision_keeps_the_phase_under_a_carrier(self):
        self.assertLess(max(self.misses(1e7, "double")), 0.02)
        self.assertGreater(self.misses(1e7, "single")[1], 1)

    def test_a_paper_policy(self):
        policy = TESTS / "samples/policy-1-paper.json"
        first = self.json("episode", "ideal-t", "--heuristic", policy)["steps"][0]["time"]
        for precision in NUMBER_TYPES:
            design = self.designs(policy, precision, [[0.5, 1 / 12] + [0] * 31], 1)[0]
            self.assertAlmostEqual(design[0] / first, 1, places=4)

    def test_formula_policies_reach_larmors_error(self):
        for name, experiments in [("pi-pulse", 20), ("multipass-phase", 60), ("t1", 20), ("odmr", 25)]:
            for precision in NUMBER_TYPES:
                with self.subTest(name, precision=precision):
                    check_graph(self, load, name, experiments, 100, precision, noisy=name == "t1")

    def test_proposers_reach_larmors_error(self):
        for name, experiments in [("pi-pulse", 20), ("multipass-phase", 60), ("rabi", 15), ("odmr", 25)]:
            for precision in NUMBER_TYPES:
                with self.subTest(name, precision=precision):
                    check_graph(self, load, name, experiments, 100, precision, drawing=True)

    def test_every_operation_of_a_formula(self):
        check_every_operation(self, load)


if __name__ == "__main__":
    unittest.main()
