"""Runs the built larmor-cli as an outside program would."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
ROOT = TESTS.parent
BUILD = Path(os.environ.get("LARMOR_BUILD", ROOT / "build"))
CLI = str(BUILD / "bin" / "larmor-cli")


class CliTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.dir = Path(scratch.name)

    def run_program(self, *command, status=0, **options):
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True, cwd=self.dir, **options)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def cli(self, *arguments, **options):
        return self.run_program(CLI, *arguments, **options)

    def json(self, *arguments):
        return json.loads(self.cli(*arguments, "--json").stdout)

    def start(self, *arguments):
        process = subprocess.Popen([CLI, *map(str, arguments)], cwd=self.dir, text=True, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def write(self, name, text):
        (self.dir / name).write_text(text)
        return name


def ask(server, **request):
    server.stdin.write(json.dumps(request) + "\n")
    server.stdin.flush()
    return json.loads(server.stdout.readline())
