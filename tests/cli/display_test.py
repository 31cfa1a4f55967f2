"""The window says why it cannot open, and never aborts."""
import os
import subprocess
import unittest
from pathlib import Path

WINDOW = Path(os.environ["LARMOR_BUILD"]) / "bin" / "larmor"
HAS_WAYLAND = any(Path("/usr/lib").glob("*/qt6/plugins/platforms/libqwayland*"))


def start(**variables):
    plain = {key: value for key, value in os.environ.items() if "DISPLAY" not in key and key != "QT_QPA_PLATFORM"}
    return subprocess.run([WINDOW], env=plain | variables, capture_output=True, text=True, timeout=60, check=False)


@unittest.skipUnless(WINDOW.exists(), "built without the window")
class DisplayTest(unittest.TestCase):
    def test_without_a_display_it_points_to_the_command_line(self):
        result = start()
        self.assertEqual(result.returncode, 1)
        self.assertIn("no display", result.stderr)

    @unittest.skipIf(HAS_WAYLAND or "CONDA_PREFIX" in os.environ, "Qt has its plugin for Wayland")
    def test_wayland_without_its_plugin_names_the_package(self):
        for variables in ({"WAYLAND_DISPLAY": "larmor-test-none"}, {"QT_QPA_PLATFORM": "wayland"}):
            result = start(**variables)
            self.assertEqual(result.returncode, 1)
            self.assertIn("qt6-wayland", result.stderr)


if __name__ == "__main__":
    unittest.main()
