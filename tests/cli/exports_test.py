"""Exports run in other runtimes, and behave as the policy does in Larmor."""

import json
import locale
import os
import unittest
from unittest import mock

import cv2
import numpy as np
import onnx
import torch

import onnx_interpreter
from controller import CLOCK_TRANSITION, SENSORS, shipped_policy, summary_after
from formula_sensors import EVERY_OPERATION, write_policy
from harness import ROOT, TESTS, CliTest

TRANSMON_SUMMARY = [2e7, 2e6, 0.1, 3.2, 1.1, 0.9, 2e5, 1e10, 1e9, 4, 0.008]


class ExportsTest(CliTest):
    def both_runtimes(self, policy):
        self.cli("export", policy, "--format", "torchscript", "--out", "p.pt")
        self.cli("export", policy, "--format", "onnx", "--out", "p.onnx")
        onnx.checker.check_model(onnx.load(self.dir / "p.onnx"), full_check=True)
        module = torch.jit.load(self.dir / "p.pt")
        self.assertIn("Input 'noise'", module.readme)
        network = cv2.dnn.readNetFromONNX(str(self.dir / "p.onnx"))

        def run(summary, noise):
            network.setInput(np.float32([summary]), "summary")
            network.setInput(np.float32([noise]), "noise")
            return module(torch.tensor([summary], dtype=float), torch.tensor([noise])).numpy()[0], network.forward()[0]
        return run

    def test_without_noise_they_choose_larmors_times(self):
        policy = json.loads((ROOT / "resources/policies/t2-10-n.fast.json").read_text())
        self.write("quiet.json", json.dumps({**policy, "noisy": False}))
        steps = self.json("episode", "t2-10-n", "--heuristic", "quiet.json")["steps"]
        run = self.both_runtimes("quiet.json")
        for done in (0, 1, 2, 5, 40, 124):
            for design in run(summary_after(steps[:done], SENSORS["t2-10-n"]), [1.0, -1.0, 0.5]):
                np.testing.assert_allclose(design, [steps[done]["time"], 0], rtol=0.02)

    def test_the_runtimes_agree_on_noise_phase_and_clock(self):
        run = self.both_runtimes(ROOT / "resources/policies/transmon.fast.json")
        times = set()
        for noise in np.random.default_rng(1).normal(size=(5, 3)).tolist():
            by_torch, by_onnx = run(TRANSMON_SUMMARY, noise)
            np.testing.assert_allclose(by_onnx, by_torch, rtol=1e-4, atol=1e-5 * abs(by_torch[0]))
            self.assertAlmostEqual(by_torch[0] / 4e-9, round(by_torch[0] / 4e-9))
            times.add(by_torch[0])
        self.assertGreater(len(times), 1)

    def test_a_paper_policy(self):
        policy = TESTS / "samples/policy-1-paper.json"
        first = self.json("episode", "ideal-t", "--heuristic", policy)["steps"][0]["time"]
        for design in self.both_runtimes(policy)([0.5, 1 / 12] + [0] * 31, [0.0]):
            self.assertAlmostEqual(design[0] / first, 1, places=4)
        self.assertIn("paper recipe", self.cli("export", policy, "--format", "c", "--out", "p.h", status=2).stderr)

    def same_in_torchscript_and_onnx(self, policy, inputs):
        """`inputs` takes the shapes, and gives values in the order of the module's arguments."""
        self.cli("export", policy, "--format", "torchscript", "--out", "p.pt")
        self.cli("export", policy, "--format", "onnx", "--precision", "double", "--out", "p.onnx")
        module, (run, shapes) = torch.jit.load(self.dir / "p.pt"), onnx_interpreter.load(self.dir / "p.onnx")
        designs = []
        for _ in range(5):
            values = {name: np.array(value, float) for name, value in inputs(shapes).items()}
            with torch.jit.optimized_execution(False):
                designs.append(module(*map(torch.tensor, values.values())).numpy())
            np.testing.assert_allclose(designs[-1], run(values), rtol=1e-9)
        return designs

    def test_formula_policies_in_torchscript(self):
        rng = np.random.default_rng(1)
        write_policy(self, EVERY_OPERATION, noisy=True)
        for policy, centre, previous in [("p.json", [1.2, 0.5], [[1], [2]]),
                                         (ROOT / "resources/policies/rabi.fast.json", [5e6, 1e6], [[1e-8], [2e-8]])]:
            designs = self.same_in_torchscript_and_onnx(policy, lambda shapes: {
                "particles": rng.normal(rng.uniform(0.5, 1.3, 2), 0.02, (200, 2)) * centre, "weights": rng.random(200),
                "used": [4, 0], "previous": previous, "uniform": rng.random(shapes["uniform"][0])})
            self.assertGreater(len(np.unique(designs)), 1)

    def test_a_paper_policy_for_a_formula(self):
        policy = TESTS / "samples/policy-3-paper.json"
        first = self.json("episode", "source", "--heuristic", policy)["steps"][0]["controls"]
        prior = [0, 1, 0, 0, 1] + [0] * 61
        design = self.same_in_torchscript_and_onnx(policy, lambda shapes: {"summary": [prior], "noise": [[0, 0]]})[0]
        np.testing.assert_allclose(design[0], [first["x"], first["y"]], atol=0.01)

    def test_torchscript_does_not_depend_on_the_locale(self):
        self.run_program("localedef", "-i", "de_DE", "-f", "UTF-8", self.dir / "de_DE.UTF-8")
        policy = ROOT / "resources/policies/transmon.fast.json"
        inputs = torch.tensor([TRANSMON_SUMMARY], dtype=float), torch.ones(1, 3)
        self.cli("export", policy, "--format", "torchscript", "--out", "plain.pt")
        expected = torch.jit.load(self.dir / "plain.pt")(*inputs)
        self.addCleanup(locale.setlocale, locale.LC_ALL, locale.setlocale(locale.LC_ALL))
        with mock.patch.dict(os.environ, LOCPATH=str(self.dir), LC_ALL="de_DE.UTF-8"):
            self.cli("export", policy, "--format", "torchscript", "--out", "german.pt")
            locale.setlocale(locale.LC_ALL, "")
        self.assertEqual(locale.localeconv()["decimal_point"], ",")
        for name in ("german.pt", "plain.pt"):
            self.assertTrue(torch.equal(torch.jit.load(self.dir / name)(*inputs), expected))

    def test_single_precision_warns_when_it_loses_the_phase(self):
        clock = self.write("clock.json", json.dumps(shipped_policy("transmon", **CLOCK_TRANSITION)))
        export = ["export", "--format", "onnx", "--out", "p.onnx"]
        self.assertIn("--precision double", self.cli(*export, clock).stderr)
        self.assertEqual(self.cli(*export, ROOT / "resources/policies/transmon.fast.json").stderr, "")
        self.assertEqual(self.cli(*export, clock, "--precision", "double").stderr, "")
        model = onnx.load(self.dir / "p.onnx")
        onnx.checker.check_model(model, full_check=True)
        self.assertEqual(model.graph.output[0].type.tensor_type.elem_type, onnx.TensorProto.DOUBLE)
        wrong = self.cli("export", clock, "--format", "c", "--out", "p.h", "--precision", "single", status=2)
        self.assertIn("--format onnx", wrong.stderr)


if __name__ == "__main__":
    unittest.main()
