"""Runs the transmon preset against a simulated instrument. Put your own hardware into `measure`."""

import math
import random
import sys

from larmor_client import Design, Larmor

DETUNING = 3.21e6  # Hz
T2 = 8e-6  # s


def measure(design: Design, dice: random.Random) -> int:
    """Waits design.time between the two pulses, design.shots times, and counts outcome 1."""
    signal = math.exp(-design.time / T2) * math.cos(2 * math.pi * DETUNING * design.time + design.phase)
    excited = (1 - signal) / 2
    read_as_one = excited * 0.95 + (1 - excited) * 0.02
    return sum(dice.random() < read_as_one for _ in range(design.shots))


def main() -> None:
    dice = random.Random(1)
    program = sys.argv[1] if len(sys.argv) > 1 else "larmor-cli"
    with Larmor("transmon", "trained-fast", program=program) as larmor:
        while (design := larmor.next()) is not None:
            larmor.observe(design, measure(design, dice))
        result = larmor.estimate()
        for warning in larmor.warnings():
            print(warning, file=sys.stderr)
    megahertz = 2 * math.pi * 1e6
    print(f"{result.mean[0] / megahertz:.4f} ± {math.sqrt(result.covariance[0][0]) / megahertz:.4f} MHz, "
          f"T2 = {1e6 / result.mean[1]:.1f} us, after {result.experiments} experiments")


if __name__ == "__main__":
    main()
