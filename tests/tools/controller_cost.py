"""Counts the instructions of exported C headers on an emulated Cortex-M4F, and fails past the limits.

usage: controller_cost.py [EPISODES [ENVIRONMENT...]]
"""

import subprocess
import sys
import tempfile

from controller import SENSORS, compiler_flags, read_episodes, standard_error
from harness import CLI, TESTS

MEAN_LIMITS = {"nv-centre": 100_000, "transmon": 500_000}  # no step may take more than three times as many
CORTEX_M4F = ["-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16", "--specs=rdimon.specs",
              "-Wl,--section-start=.vectors=0"]
QEMU = ["qemu-system-arm", "-machine", "mps2-an386", "-icount", "shift=0", "-semihosting", "-display", "none",
        "-serial", "none", "-monitor", "none", "-kernel"]


def emulate(name, episodes):
    with tempfile.TemporaryDirectory() as scratch:
        def run(*command):
            return subprocess.run(command, cwd=scratch, check=True, text=True, stdout=subprocess.PIPE).stdout
        run(CLI, "export", "trained-fast", "--environment", name, "--format", "c", "--out", "policy.h")
        run("arm-none-eabi-gcc", *CORTEX_M4F, *compiler_flags(SENSORS[name], episodes), TESTS / "cli/run_episodes.c",
            TESTS / "tools/cortex_m4f.c", "-lm")
        return read_episodes(run(*QEMU, "a.out"))


def main(episodes="200", *names):
    within_limits = True
    for name in names or MEAN_LIMITS:
        size, runs = emulate(name, int(episodes))
        mean, longest = runs.instructions.sum() / runs.steps.sum(), runs.longest_step.max()
        print(f"{name}: {mean:,.0f} instructions a step, at most {longest:,.0f}, in {episodes} episodes; "
              f"state {size:,} bytes; risk {runs.risk.mean():.3g} ± {standard_error(runs.risk):.2g}, "
              f"true error {runs.error.mean():.3g} ± {standard_error(runs.error):.2g}", flush=True)
        within_limits &= max(mean, longest / 3) <= MEAN_LIMITS.get(name, float("inf"))
    return 0 if within_limits else "A header takes more instructions than its limit."


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
