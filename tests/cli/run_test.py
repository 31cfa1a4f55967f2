"""`run` against instruments that work, and against those that fail in every way."""

import base64
import csv
import html.parser
import importlib.util
import json
import os
import re
import shlex
import signal
import socketserver
import sys
import threading
import time
import unittest
from pathlib import Path
from unittest import mock

import numpy as np

from harness import CLI, ROOT, CliTest

sys.path.insert(0, str(ROOT / "app/python"))
import larmor  # noqa: E402

# A line through the origin with a normal prior, whose posterior is known in closed form.
LINE = """version = 2
name = "<b>line</b>"
description = "<script>alert(1)</script>"
parameters.slope = {min = -20, max = 20, mean = 0, sd = 2}
controls.x = {min = 0.1, max = 1}
model = {outcome = "normal", mean = "slope * x", sd = "0.5"}
budget.experiments = 12
inference.particles = 2000
"""

# It measures a slope of 1.5 by the bare protocol, and does FAULT in its fourth call.
BARE = """import json, os, random, signal, subprocess, sys, time
random.seed(1)
open("pid", "w").write(str(os.getpid()))
for call, line in enumerate(sys.stdin):
    batch = json.loads(line)["batch"]
    reply = {"values": [random.gauss(1.5 * one["controls"]["x"], 0.5) for one in batch]}
    if call == 3:
        print("coil <i>hot</i>\\033[2J", file=sys.stderr, flush=True)
        FAULT
    with open("measured", "a") as file:
        print(batch[0]["controls"]["x"], file=file)
    print(json.dumps(reply), flush=True)
open("off", "w").close()
"""


class Page(html.parser.HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text, self.files, self.links = [], "", {}, []
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        attributes = dict(attributes)
        if "download" in attributes:
            self.files[attributes["download"]] = base64.b64decode(attributes.pop("href").split(",")[1])
        self.links += [value for key, value in attributes.items() if key in ("href", "src")]

    def handle_data(self, data):
        self.text += data + "\n"


def alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except OSError:
        return False


class RunTest(CliTest):
    def setUp(self):
        super().setUp()
        self.write("line.toml", LINE)

    def instrument(self, source, name="an instrument.py"):
        return shlex.join([sys.executable, "-B", self.write(name, source)])

    def arguments(self, fault="pass", source=BARE):
        return ["run", "line.toml", "--heuristic", "random", "--log", "log.csv", "--instrument",
                self.instrument(source.replace("FAULT", fault))]

    def logged(self):
        with open(self.dir / "log.csv") as file:
            return list(csv.DictReader(file))

    def wait_for(self, condition):
        for _ in range(6000):
            if condition():
                return
            time.sleep(0.01)
        self.fail("it never happened")

    def assert_resumes(self):
        reply = self.json(*self.arguments(), "--resume")
        rows = self.logged()
        self.assertEqual((reply["reason"], reply["experiments"], len(rows)), ("budget", 12, 12))
        x, y = (np.array([float(row[key]) for row in rows]) for key in ("x", "value"))
        variance = 1 / (1 / 4 + x @ x / 0.25)
        self.assertAlmostEqual(reply["mean"][0], variance * x @ y / 0.25, delta=0.02)
        self.assertTrue(all(0.1 <= x) and all(x <= 1))
        return x

    def test_a_whole_run_is_what_estimate_finds_in_its_log(self):
        reply = self.json(*self.arguments())
        self.assertTrue((self.dir / "off").exists())
        fitted = self.json("estimate", "line.toml", "log.csv")
        self.assertEqual(set(reply), {*fitted, "reason"})
        self.assertAlmostEqual(reply["mean"][0], fitted["mean"][0], delta=0.02)
        np.testing.assert_array_equal(self.assert_resumes(), np.loadtxt(self.dir / "measured"))

    def test_every_failure_has_its_cause_and_can_be_resumed(self):
        for fault, cause in [("os.kill(os.getpid(), 9)", "ended with signal 9"),
                             ("sys.exit(0)", "ended with status 0"),
                             ("subprocess.Popen(['sleep', '99']); sys.exit(3)", "ended with status 3"),
                             ("sys.stdin.read(); sys.exit()", "not answered within 2 s"),
                             ("any(sys.stdout.write('x' * 9999) < 0 for _ in range(2000))", "floods"),
                             ("any(print('x' * 99, file=sys.stderr) for _ in range(10 ** 5))", "floods"),
                             ("print('hello', flush=True)", "'hello', which is no JSON object"),
                             ("reply['values'] *= 2", "2 values for 1"),
                             ("reply['values'] = [float('nan')]", "cannot be read"),
                             ("reply['values'] = [1e200]", "out of range"),
                             ("reply = {'error': 'no lock'}", "no lock"),
                             ("os.write(1, 2 * (json.dumps(reply) + '\\n').encode())", "more often")]:
            with self.subTest(fault):
                (self.dir / "log.csv").unlink(missing_ok=True)
                patience = ["--timeout", 2] if "within" in cause else []
                message = self.cli(*self.arguments(fault), *patience, status=1).stderr.rpartition("larmor-cli: ")[2]
                self.assertIn(cause, message)
                self.assertIn("coil <i>hot</i> [2J" if "range(10" not in fault else "xxx", message)
                self.assertLess(len(message), 10_000)
                self.assertFalse(alive((self.dir / "pid").read_text()))
                self.assertEqual(len(self.logged()), 3)
        self.assert_resumes()

    def test_an_interrupt_keeps_the_call_under_way(self):
        job = self.start(*self.arguments("open('busy', 'w').close(); sys.stdin.read()"), "--json")
        self.wait_for((self.dir / "busy").exists)
        job.send_signal(signal.SIGINT)
        self.assertEqual(json.loads(job.stdout.read())["reason"], "stopped")
        self.assertTrue((self.dir / "off").exists())
        self.assertEqual(len(self.logged()), 4)
        np.testing.assert_array_equal(self.assert_resumes(), np.loadtxt(self.dir / "measured"))

    def test_a_stuck_driver_may_switch_off_and_is_then_killed(self):
        job = self.start(*self.arguments(source="""if True:
            import larmor, os, time
            def measure(batch):
                open("pid", "w").write(str(os.getpid()))
                time.sleep(99)
            try:
                larmor.instrument(measure)
            finally:
                open("off", "w").close()
                time.sleep(99)
            """))
        self.wait_for(lambda: (self.dir / "pid").exists() and (self.dir / "pid").read_text())
        job.send_signal(signal.SIGTERM)
        job.wait(timeout=60)
        self.assertTrue((self.dir / "off").exists())
        self.assertFalse(alive((self.dir / "pid").read_text()))

    def test_a_drivers_prints_and_traceback(self):
        message = self.cli(*self.arguments(source="""if True:
            print("connecting", end="", flush=True)
            import larmor, os
            calls = []
            def measure(batch):
                print('{"values": [9]}')
                os.write(1, b"from C\\n")
                calls.append(batch)
                return [batch[0]["controls"]["x"] + 0 / (3 - len(calls))]
            larmor.instrument(measure)
            """), status=1).stderr
        self.assertRegex(message, r"(?s)larmor-cli: .*ZeroDivisionError.*line 9, in measure")
        self.assertEqual([row["value"] for row in self.logged()], [row["x"] for row in self.logged()[:2]])

    def test_no_shell_sees_the_command(self):
        command = ["run", "line.toml", "--heuristic", "random", "--instrument"]
        self.assertIn("cannot start", self.cli(*command, "no-such-program", status=2).stderr)
        self.assertIn("quote", self.cli(*command, "echo 'a", status=2).stderr)
        echo = self.instrument("import sys; sys.exit(str(sys.argv[1:]))")
        self.assertIn("""['$HOME', '>', 'a b', 'c"d', '']""",
                      self.cli(*command, echo + r""" $HOME > a\ b "c\"d" ''""", status=1).stderr)

    def test_the_starting_script_runs_once_it_is_filled_in(self):
        self.cli("run", "line.toml", "--write-script", "start.py")
        self.assertIn("exists", self.cli("run", "line.toml", "--write-script", "start.py", status=2).stderr)
        script = (self.dir / "start.py").read_text()
        self.assertIn("fill in measure_model", self.cli(*self.arguments(source=script), status=1).stderr)
        filled = re.sub("raise NotImplementedError.*", "return 2 * controls['x']", script)
        self.assertAlmostEqual(self.json(*self.arguments(source=filled))["mean"][0], 2, delta=0.1)

    def test_python_drives_a_function(self):
        random, calls = np.random.default_rng(1), []

        def measure(batch):
            calls.append(batch)
            if len(calls) == 20:
                raise KeyboardInterrupt
            return np.array([random.binomial(one.shots, (1 - np.cos(0.6 * one.controls["time"])) / 2) for one in batch])

        with mock.patch.dict(os.environ, LARMOR_CLI=CLI):
            sensor = {"omega": {"min": 0, "max": 1}, "sensor": {"t2": "inf"}, "budget": {"experiments": 30}}
            with self.assertRaises(KeyboardInterrupt):
                larmor.run(sensor, measure, log=self.dir / "log.csv")
            result = larmor.run(sensor, measure, log=self.dir / "log.csv", resume=True)
            self.assertEqual((result.reason, result.experiments, len(calls)), ("budget", 30, 31))
            self.assertAlmostEqual(result.mean[0], 0.6, delta=4 * result.sd[0])
            with self.assertRaisesRegex(larmor.LarmorError, "above shots"):
                larmor.run(sensor, lambda batch: [7])

    @unittest.skipUnless(importlib.util.find_spec("pyvisa_py"), "PyVISA has no backend here")
    def test_the_scpi_example_against_a_mock(self):
        state, random = {}, np.random.default_rng(2)

        class Mock(socketserver.StreamRequestHandler):
            def handle(self):
                for line in self.rfile:
                    for command in line.decode().strip().split(";"):
                        name, _, value = command.lstrip(":").partition(" ")
                        state[name] = value
                        if name == "MEAS:TOT:TIM?":
                            dip = 0.2 / (1 + ((float(state["SOUR:FREQ"]) - 2873e6) / 3e6) ** 2)
                            value = random.poisson(0.0187 / 3e-6 * float(value) * (1 - dip * (state["OUTP"] == "ON")))
                        if name.endswith("?"):
                            self.wfile.write(f"{value or 1}\n".encode())

        with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Mock) as server:
            threading.Thread(target=server.serve_forever, args=[0.01]).start()
            address = f"TCPIP::127.0.0.1::{server.server_address[1]}::SOCKET"
            example = shlex.join([sys.executable, "-B", str(ROOT / "app/python/example_scpi.py"), address, address])
            try:
                with mock.patch.dict(os.environ, PYVISA_LIBRARY="@py"):
                    reply = self.json("run", "odmr", "--heuristic", "random", "--instrument", example)
            finally:
                server.shutdown()
        self.assertAlmostEqual(reply["mean"][0], 2873e6, delta=4 * reply["covariance"][0][0] ** 0.5)
        self.assertLess(reply["covariance"][0][0], 0.5e6 ** 2)
        self.assertEqual(state["OUTP"], "OFF")

    def test_reports_hold_the_result_and_keep_text_as_text(self):
        printed = self.cli(*self.arguments(), "--report", "run.html").stdout
        self.cli("estimate", "line.toml", "log.csv", "--report", "estimate.html")
        self.cli("evaluate", "line.toml", "--heuristic", "random", "--episodes", 20, "--report", "evaluate.html")
        log = (self.dir / "log.csv").read_bytes()
        (self.dir / "log.csv").unlink()
        self.cli(*self.arguments("sys.exit(1)"), "--report", "failed.html", status=1)
        pages = {name: Page(self.dir / f"{name}.html") for name in ["run", "estimate", "evaluate", "failed"]}
        for page in pages.values():
            self.assertEqual((page.links, {"script", "b", "i", "img", "link"} & set(page.tags)), ([], set()))
            self.assertIn("svg", page.tags)
            self.assertIn("<script>alert(1)</script>", page.text)
            self.assertIn(b"slope * x", page.files["environment.toml"])
        for name in ["run", "estimate"]:
            self.assertIn(re.search(r"slope = (\S+ ± \S+)", printed)[1], pages[name].text)
            self.assertEqual(pages[name].files["log.csv"], log)
        self.assertIn("coil <i>hot</i>", pages["failed"].text)
        self.assertIn("ended early", pages["failed"].text)
        for command in [["estimate", "line.toml", "log.csv"], [*self.arguments(), "--resume"]]:
            self.cli(*command, "--report", "log.csv", status=2)


if __name__ == "__main__":
    unittest.main()
