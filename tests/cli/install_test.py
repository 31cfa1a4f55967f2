"""An installed copy works from any prefix, and other programs can build on it."""

import unittest

from harness import BUILD, ROOT, CliTest


class InstallTest(CliTest):
    def test_install_train_and_build_the_example(self):
        self.run_program("cmake", "--install", BUILD, "--prefix", self.dir / "first")
        prefix = (self.dir / "first").rename(self.dir / "moved prefix")
        cli = prefix / "bin/larmor-cli"
        optional = [part for part in ("bin/larmor", "lib/larmor/larmor-torch.so") if (BUILD / part).exists()]
        for part in ("bin/larmor-cli", *optional):
            self.assertRegex(self.run_program("ldd", prefix / part).stdout, f"liblarmor-core.* => {prefix}")
        manual = (prefix / "share/man/man1/larmor-cli.1").read_text()
        for command in ("environments", "scan", "study"):
            self.assertIn(f".SS {command}\n", manual)
        self.run_program(cli, *"train ideal-t --method trpo --iterations 1 --out p.json".split())
        self.run_program(cli, *"evaluate ideal-t --heuristic p.json --episodes 10".split())

        self.run_program("cmake", "-S", ROOT / "docs/example", "-B", "example", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.run_program("cmake", "--build", "example")
        own, pgh = (float(line.split()[1]) for line in self.run_program("example/own-heuristic").stdout.splitlines())
        self.assertAlmostEqual(own, 4.5e-4, delta=0.5e-4)
        self.assertAlmostEqual(pgh, 7.74e-3, delta=0.8e-3)
        lines = self.run_program("example/master-equation", ROOT / "docs/example/driven-atom.toml").stdout.splitlines()
        lookahead, at_random = (float(line.split()[1]) for line in lines)
        self.assertLess(lookahead, 0.7 * at_random)
        self.assertLess(at_random, 0.2 * 1.5 ** 2 / 12)


if __name__ == "__main__":
    unittest.main()
