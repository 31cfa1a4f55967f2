"""Kills and full disks never cost the last good file."""

import json
import os
import random
import re
import resource
import signal
import subprocess
import time
import unittest

from harness import CliTest, ask

THREE_SHOTS = """version = 1
[omega]
min = 0
max = 1
[sensor]
t2 = %s
[budget]
experiments = 3
"""


def full_after(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


class DurabilityTest(CliTest):
    def wait_for(self, process, condition):
        while not condition():
            self.assertIsNone(process.poll())
            time.sleep(0.01)

    def saved_iteration(self):
        checkpoint = self.dir / "p.json.checkpoint"
        return json.loads(checkpoint.read_text()).get("learner", {}).get("iteration", 0) if checkpoint.exists() else 0

    def test_training_resumes_after_kills(self):
        # A batch of this recipe does not depend on the iterations, so the last command may lower them.
        self.write("three.toml", THREE_SHOTS % 5)
        train = "train three.toml --method cem --recipe paper --verbose --out".split()
        reached = 0
        for _ in range(2):
            process = self.start(*train, "p.json", "--iterations", 10**7, "--resume")
            self.wait_for(process, lambda: self.saved_iteration() > reached)
            process.kill()
            process.wait()
            reached = self.saved_iteration()
        last = ["--iterations", reached + 1]
        log = self.cli(*train, "p.json", *last, "--resume").stderr
        self.assertEqual(re.findall(r"iteration (\d+),", log), [str(reached + 1)])
        whole = self.cli(*train, "whole.json", *last).stderr
        self.assertEqual(log.splitlines()[-1], whole.splitlines()[-1])

    def test_resume_notices_an_edited_environment(self):
        train = "train three.toml --method cem --recipe paper --iterations 1 --out p.json --resume".split()
        self.write("three.toml", THREE_SHOTS % 5)
        self.assertEqual(self.json(*train)["ended_by"], "iterations")
        self.assertIn("already finished", self.cli(*train).stderr)
        before = json.loads((self.dir / "p.json").read_text())["risk"]
        self.write("three.toml", THREE_SHOTS % 0.01)
        self.assertNotIn("already finished", self.cli(*train).stderr)
        self.assertGreater(json.loads((self.dir / "p.json").read_text())["risk"], before)

    def test_ctrl_c_saves_the_best_policy(self):
        process = self.start(*"train ideal-t --method trpo --minutes 60 --out p.json --json".split())
        self.wait_for(process, (self.dir / "p.json.checkpoint").exists)
        process.send_signal(signal.SIGINT)
        self.assertTrue(json.loads(process.communicate()[0])["interrupted"])
        self.assertLess(self.json("evaluate", "ideal-t", "--heuristic", "p.json")["results"][0]["risk"], 3e-3)
        self.assertEqual(self.json(*"train ideal-t --method trpo --iterations 6 --out p.json --resume".split())
                         ["iterations"], 6)

    def test_serve_loses_nothing(self):
        serve = "serve transmon --heuristic trained-fast --log run.csv".split()
        dice = random.Random(2)
        state = proposal = None
        for _ in range(4):
            server = self.start(*serve, "--resume")
            if state:
                self.assertEqual((ask(server, op="estimate"), ask(server, op="next")), (state, proposal))
            for _ in range(dice.randint(1, 5)):
                state = ask(server, op="observe", ones=dice.randint(5, 15), **ask(server, op="next"))
            proposal = ask(server, op="next")
            self.assertIn("another process", self.cli(*serve, "--resume", status=2).stderr)
            server.kill()
            server.wait()
            with open(self.dir / "run.csv", "a") as log:
                log.write("1e-07,2")
        self.assertIn("--resume", self.cli(*serve, status=2).stderr)
        self.cli(*serve, "--resume", input='{"op":"reset"}\n')
        self.assertEqual(self.json("estimate", "transmon", "run.csv.1")["experiments"], state["experiments"])

    def test_a_full_disk_keeps_the_old_file(self):
        self.write("out", "the old content")
        for command in ("export trained-fast --environment ideal-t --format c --out out",
                        "evaluate ideal-n --heuristic pgh --episodes 5 --out out",
                        "train ideal-t --method cem --iterations 1 --out out"):
            self.assertIn("cannot write", self.cli(*command.split(), status=1, preexec_fn=full_after(100)).stderr)
            self.assertEqual([file.read_text() for file in self.dir.iterdir()], ["the old content"])

    def test_serve_on_a_full_disk_refuses_the_outcome(self):
        requests = '{"op":"observe","time":1.5,"shots":1,"ones":1}\n' * 3 + '{"op":"estimate"}\n'
        replies = self.cli(*"serve ideal-n --heuristic pgh --log run.csv".split(), input=requests,
                           preexec_fn=full_after(35)).stdout.splitlines()
        self.assertIn("cannot write", replies[2])
        self.assertEqual(json.loads(replies[3])["experiments"], 2)
        self.assertEqual((self.dir / "run.csv").read_text(), "time,shots,ones\n1.5,1,1\n1.5,1,1\n")

    def test_a_study_survives_kills_and_an_odd_name(self):
        name = "it's $(touch x) \"a\"\nstudy"
        study = ["study", "--out", name, "--scale", "0.002", "--only", "ideal-t"]
        for finished in (3, 7):
            process = self.start(*study)
            self.wait_for(process, lambda: len(list((self.dir / name).glob("tasks/*.result.json"))) >= finished)
            time.sleep(0.3)
            process.kill()
            process.wait()
        self.assertIn("has not finished", self.cli("study", "--out", name, "--merge", status=2).stderr)
        self.run_program("sh", "-c", 'cd "$0" && SLURM_ARRAY_TASK_ID=9 sh tasks.sbatch', name)
        self.assertTrue((self.dir / name / "tasks/ideal-t.paper-trpo-cem.result.json").exists())
        self.assertEqual(len(self.json(*study)["claims"]), 6)
        self.assertEqual(len((self.dir / name / "results.csv").read_text().splitlines()), 13)
        self.assertIn("another study", self.cli("study", "--out", name, "--scale", "1", status=2).stderr)
        self.assertFalse(list(self.dir.rglob("x")))

    def slurm_stand_ins(self):
        """An environment in which sbatch and scontrol only write down their arguments."""
        for name in ("sbatch", "scontrol"):
            (self.dir / self.write(name, f'#!/bin/sh\necho "$*" >> "{self.dir}/calls"\necho 7\n')).chmod(0o755)
        self.cli(*"study --out s --only ideal-t --plan".split())
        return {**os.environ, "PATH": f"{self.dir}:{os.environ['PATH']}"}

    def test_array_options_stay_away_from_the_merge(self):
        options = "--array=0-3%2 -p short -a 1 -a2 --array 3 --mem-per-cpu=1G"
        self.run_program("s/submit.sh", *options.split(), env=self.slurm_stand_ins())
        self.assertEqual((self.dir / "calls").read_text().splitlines(),
                         [f"--parsable {options} tasks.sbatch",
                          "-p short --mem-per-cpu=1G --dependency=afterany:7 merge.sbatch"])

    def test_memory_is_asked_for_in_one_way_only(self):
        self.run_program("s/submit.sh", env=self.slurm_stand_ins())
        self.assertIn("--parsable --mem=3G tasks.sbatch", (self.dir / "calls").read_text())
        self.assertNotIn("--mem", (self.dir / "s/tasks.sbatch").read_text() + (self.dir / "s/merge.sbatch").read_text())

    def test_a_task_requeues_itself_when_warned(self):
        variables = {**self.slurm_stand_ins(), "SLURM_ARRAY_JOB_ID": "7", "SLURM_ARRAY_TASK_ID": "7"}
        checkpoint = self.dir / "s/tasks/ideal-t.paper-trpo-sigma-inverse.policy.json.checkpoint"
        with subprocess.Popen(["./tasks.sbatch"], cwd=self.dir / "s", env=variables,
                              stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as job:
            self.wait_for(job, checkpoint.exists)
            job.send_signal(signal.SIGUSR1)
        self.assertEqual((self.dir / "calls").read_text(), "requeue 7_7\n")
        self.assertGreater(json.loads(checkpoint.read_text())["imitation"]["epochs"], 0)


if __name__ == "__main__":
    unittest.main()
