"""Exports run in other runtimes, and behave as the policy does in Larmor."""

import json
import re
import unittest

import cv2
import numpy as np
import onnx
import torch

from harness import ROOT, TESTS, CliTest


def summary_after(steps, rate, width):
    """The inputs of an exported network, worked out here from the record on a dense grid."""
    omega = (np.arange(20000) + 0.5) / 20000 * width
    weight = np.ones_like(omega)
    for step in steps:
        one = (1 - np.exp(-rate * step["time"]) * np.cos(omega * step["time"])) / 2
        weight *= one if step["ones"] else 1 - one
    weight /= weight.sum()
    mean = weight @ omega
    sigma = np.sqrt(weight @ (omega - mean) ** 2)
    x = (omega - mean) / sigma
    root = np.sqrt(weight)
    core = omega[0] / (np.sqrt(np.pi) * sigma * (weight @ weight))
    return [mean, sigma, weight @ x ** 3, weight @ x ** 4, root @ x ** 2 / root.sum() / 2, core, rate, 0, 0,
            len(steps), sum(step["time"] for step in steps)]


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
            for design in run(summary_after(steps[:done], 0.1, 1), [1.0, -1.0, 0.5]):
                np.testing.assert_allclose(design, [steps[done]["time"], 0], rtol=0.02)

    def test_the_runtimes_agree_on_noise_phase_and_clock(self):
        run = self.both_runtimes(ROOT / "resources/policies/transmon.fast.json")
        summary = [2e7, 2e6, 0.1, 3.2, 1.1, 0.9, 2e5, 1e10, 1e9, 4, 0.008]
        times = set()
        for noise in np.random.default_rng(1).normal(size=(5, 3)).tolist():
            by_torch, by_onnx = run(summary, noise)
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

    def test_the_c_header_reaches_larmors_risk(self):
        for name, episodes in [("ideal-t", 4000), ("ideal-n", 3000), ("t2-100-n", 300), ("multi-n", 40),
                               ("transmon", 100), ("nv-centre", 150)]:
            with self.subTest(name):
                policy = json.loads((ROOT / f"resources/policies/{name}.fast.json").read_text())
                policy["environment"]["name"] = '*/ "x"\n#error /* ??/ @CELLS@ \\'
                self.cli("export", self.write("p.json", json.dumps(policy)), "--format", "c", "--out", "policy.h")
                self.run_program("cc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-O2", "-I.",
                                 TESTS / "cli/run_episodes.c", "-lm")
                size, *rows = self.run_program("./a.out", episodes).stdout.splitlines()
                stated = re.search(r"at most (\d+) bytes", (self.dir / "policy.h").read_text())
                self.assertLessEqual(int(size), int(stated[1]))
                risk, error_ratio, lost = np.loadtxt(rows).T
                reply = self.json("evaluate", name, "--heuristic", "trained-fast", "--episodes", 5 * episodes)
                own = reply["results"][0]
                error = max(risk.std() / episodes ** 0.5, own["risk_se"] * 5 ** 0.5)
                self.assertAlmostEqual(risk.mean(), own["risk"], delta=3.5 * np.hypot(error, own["risk_se"]))
                self.assertAlmostEqual(error_ratio.mean(), 1, delta=0.1 + 3.5 * error_ratio.std() / episodes ** 0.5)
                self.assertLess(lost.mean(), 0.05)


if __name__ == "__main__":
    unittest.main()
