"""What a notebook or a terminal does to the programs that it has started."""

import os
import resource
import signal
import subprocess
import sys
import time
import unittest
from unittest import mock

import numpy as np
import pandas as pd

from harness import CLI, ROOT, CliTest

sys.path.insert(0, str(ROOT / "app/python"))
import larmor  # noqa: E402

LINE = {"parameters": {"slope": {"min": -20, "max": 20, "mean": 0, "sd": 2}}, "controls": {"x": {"min": 0, "max": 1}},
        "constants": {"noise": 0.5}, "model": {"outcome": "normal", "mean": "slope * x", "sd": "noise"},
        "budget": {"experiments": 5}, "inference": {"particles": 500}}


class NotebookTest(CliTest):
    def setUp(self):
        super().setUp()
        patch = mock.patch.dict(os.environ, LARMOR_CLI=CLI, PYTHONPATH=str(ROOT / "app/python"))
        patch.start()
        self.addCleanup(patch.stop)

    def test_interrupting_the_kernel_spares_the_server(self):
        self.run_program(sys.executable, "-c", """if True:
            import larmor, os, signal, time
            live = larmor.Live("t2-10-n", "pgh")
            try:
                os.killpg(0, signal.SIGINT)
                time.sleep(9)
            except KeyboardInterrupt:
                assert live.observe(live.next(), 0).experiments == 1
            """, start_new_session=True)

    def test_a_cell_can_be_run_again(self):
        log = self.dir / "run.csv"
        first = larmor.Live(LINE, "random", log=log)
        first.observe(first.next(), 1)
        again = larmor.Live(LINE, "random", log=log, resume=np.True_)
        self.assertEqual(again.observe(again.next(), np.array(1.5)).experiments, 2)
        with self.assertRaisesRegex(larmor.LarmorError, "closed"):
            first.next()
        with self.assertRaisesRegex(larmor.InputError, "finite"):
            again.observe(again.next(), np.nan)
        del again
        self.write("line.toml", 'version = 2\nparameters.slope = {min = -9, max = 9}\ncontrols.x = {min = 0, max = 1}\n'
                   'model = {outcome = "normal", mean = "slope * x", sd = "1"}\nbudget.experiments = 5\n')
        self.cli("serve", "line.toml", "--heuristic", "random", "--log", log, "--resume", input="")

    def test_frames_and_arrays_are_records(self):
        columns = {"x": np.linspace(0.1, 1, 10), "value": np.linspace(0.2, 2, 10)}
        expected = larmor.estimate(LINE, {**columns, "shots": np.array(1)}).mean
        frame = pd.DataFrame(columns)
        for record in [frame, frame.set_index("x"), frame.to_records(index=False)]:
            self.assertEqual(larmor.estimate(LINE, record).mean, expected)
        with self.assertWarnsRegex(larmor.LarmorWarning, "without a result"):
            self.assertEqual(larmor.estimate(LINE, frame.reindex(range(11))).mean, expected)
        shots = {"time": [1, 2, 3], "outcome": np.array([True, False, True]), "qubit": "q0"}
        self.assertEqual(larmor.estimate("t2-10-n", shots, qubit="q0").experiments, 3)

    def test_scan_takes_a_text_as_one_value_and_refuses_a_misspelt_name(self):
        self.assertEqual([one.value for one in larmor.scan(LINE, "constants.noise", "12", "random", episodes=2)], [12])
        with self.assertRaisesRegex(larmor.InputError, "Did you mean.*constants.noise"):
            larmor.scan(LINE, "constants.niose", [1, 2], "random", episodes=2)

    def test_training_is_saved_and_ends_when_nobody_listens(self):
        for name, leave in [("hung-up", lambda job: job.send_signal(signal.SIGHUP)),
                            ("unread", lambda job: job.stdout.close())]:
            job = self.start("train", "t2-10-n", "--method", "cem", "--minutes", 5, "--threads", 1, "--out", name)
            while len(os.listdir(f"/proc/{job.pid}/task")) < 2:
                time.sleep(0.01)
            leave(job)
            self.assertGreaterEqual(job.wait(timeout=120), 0)
            self.assertTrue(list(self.dir.glob(name + "*")))

    def test_running_out_of_memory(self):
        def limited():
            resource.setrlimit(resource.RLIMIT_DATA, (60 << 20, 60 << 20))
        done = subprocess.run([CLI, "serve", "pi-pulse", "--heuristic", "random", "--particles", "2000000"], input="",
                              capture_output=True, text=True, preexec_fn=limited)
        if "Sanitizer" not in done.stderr:
            self.assertIn("out of memory", done.stderr)


if __name__ == "__main__":
    unittest.main()
