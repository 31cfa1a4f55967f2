"""From a formula to a result: finds a qubit's resonance and Rabi frequency. Put your own hardware into `measure`."""

import math
import random

import larmor

RABI = {
    "parameters": {"rabi": {"min": "1 MHz", "max": "5 MHz"}, "f0": {"min": "-7 MHz", "max": "7 MHz"}},
    "controls": {"t": {"min": "0 us", "max": "1 us", "step": "10 ns"}, "drive": {"min": "-10 MHz", "max": "10 MHz"}},
    "constants": {"tau": "2 us"},
    "formulas": {"w": "sqrt(rabi^2 + (drive - f0)^2)"},
    "model": {"outcome": "binomial", "shots": 20,
              "mean": "0.03 + 0.94 * (rabi / w)^2 * (1 - exp(-t / tau) * cos(2 * pi * w * t)) / 2"},
    "budget": {"experiments": 40},
}


def measure(experiment: larmor.Experiment, dice: random.Random) -> int:
    """Drives a qubit with a Rabi frequency of 3.3 MHz and a resonance at -2.1 MHz, and counts outcome 1."""
    time, drive = experiment.controls["t"], experiment.controls["drive"]
    nutation = math.hypot(3.3e6, drive + 2.1e6)
    excited = (3.3e6 / nutation) ** 2 * (1 - math.exp(-time / 2e-6) * math.cos(2 * math.pi * nutation * time)) / 2
    return sum(dice.random() < 0.03 + 0.94 * excited for _ in range(experiment.shots))


def main() -> None:
    for name, result in larmor.evaluate(RABI, "random", "lookahead", episodes=30).items():
        print(f"{name}: squared error {result.mse / 1e12:.2g} ± {result.mse_se / 1e12:.1g} MHz² in 30 simulated runs")

    dice = random.Random(1)
    with larmor.Live(RABI, "lookahead") as live:
        for experiment in live:
            live.observe(experiment, measure(experiment, dice))
        posterior, check = live.estimate(), live.check()
    for name, mean, sd in zip(("rabi", "f0"), posterior.mean, posterior.sd):
        print(f"{name} = {mean / 1e6:.3f} ± {sd / 1e6:.3f} MHz")
    print("\n".join(check.warnings) or "The outcomes follow the model.")


if __name__ == "__main__":
    main()
