"""Compiles the C header of a formula's policy, and calls it from Python."""

import ctypes
import re
import tempfile

import numpy as np

from controller import STRICT_C
from harness import TESTS


class HeaderController:
    def __init__(self, test, shots, particles=500):
        test.cli("export", "p.json", "--format", "c", "--prefix", "sensor", "--out", "policy.h")
        path = tempfile.mkdtemp(dir=test.dir) + "/policy.so"  # a path is loaded only once
        test.run_program("cc", *STRICT_C, "-Wconversion", "-Wdouble-promotion", "-Wshadow", "-O1", "-shared", "-fPIC",
                         f"-DSENSOR_PARTICLES={particles}", TESTS / "cli/formula_controller.c", "-lm", "-o", path)
        self.library, self.shots, self.room = ctypes.CDLL(path), shots, (ctypes.c_double * 9)()
        self.start = self.library.start
        header = (test.dir / "policy.h").read_text()
        each, fixed = map(int, re.search(r"(\d+) bytes a particle plus (\d+) bytes", header).groups())
        test.assertIn(each * particles + fixed - self.library.state_bytes(), range(400))

    def next(self):
        count = self.library.next(self.room)
        return self.room[:count] or None

    def status(self, design, value, shots):
        return self.library.observe((ctypes.c_double * 3)(*design), shots, ctypes.c_double(value))

    def observe(self, design, value):
        assert self.status(design, value, self.shots) == 0

    def estimate(self):
        count = self.library.estimate(self.room)
        return np.array(self.room[1:count + 1]), self.room[0]

    def wait(self, seconds):
        return self.library.pause_for(ctypes.c_double(seconds))

    def lost(self):
        return bool(self.library.lost())
