"""How often Larmor is wrong without a warning. usage: [RUNS [WORD]], where WORD picks the rows that contain it."""

import json
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cli"))
from harness import CLI  # noqa: E402
from instruments import NV_CENTRES, live_run, nv_lab, qubit, sweep_csv, transmon_lab  # noqa: E402

RUNS = int(sys.argv[1]) if len(sys.argv) > 1 else 200
WORD = sys.argv[2] if len(sys.argv) > 2 else ""
FIRST_SEED = 7000


def runs_of(environment, make_sensor, *flags):
    command = [CLI, "serve", environment, "--heuristic", "trained-fast", *flags]
    with subprocess.Popen(command, text=True, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        return [live_run(server, make_sensor, FIRST_SEED + index) for index in range(RUNS)]


def verified(make_sensor):
    runs = runs_of("nv-centre", make_sensor, "--verify")
    return (f"{sum(run.sigmas > 4 and not run.warned for run in runs)} over 4σ off and unwarned; "
            f"{sum(run.warned for run in runs)} warned; "
            f"checks add {statistics.mean(run.extra_time for run in runs):.0%} to the time")


def with_nuisances(environment, make_sensor):
    runs = runs_of(environment, make_sensor)
    return (f"mean ± 1.96σ holds the truth in {sum(run.sigmas < 1.96 for run in runs) / RUNS:.1%}; "
            f"{sum(run.warned for run in runs)} warned")


def sweeps():
    suspected = 0
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as record:
        for seed in range(FIRST_SEED, FIRST_SEED + RUNS):
            dice = random.Random(-seed)
            sensor = qubit(dice.uniform(0, 8e6), 1 / dice.uniform(0.02e6, 0.5e6))
            Path(record.name).write_text(sweep_csv(sensor, seed, [52e-9 * step for step in range(1, 101)]))
            reply = subprocess.check_output([CLI, "estimate", "transmon", record.name, "--json"],
                                            stderr=subprocess.DEVNULL)
            suspected += bool(json.loads(reply)["suspects"])
    return f"{suspected} get a suspect"


rows = {f"`nv-centre --verify`, {name}": lambda make=make: verified(make) for name, make in NV_CENTRES.items()}
rows["`nv-lab`, nuisances from their ranges"] = lambda: with_nuisances("nv-lab", nv_lab)
rows["`transmon-lab`, nuisances from their ranges"] = lambda: with_nuisances("transmon-lab", transmon_lab)
rows["sweeps that follow `transmon`"] = sweeps
print(f"| the instrument | of {RUNS} runs |\n|---|---|")
for name, measure in rows.items():
    if WORD in name:
        print(f"| {name} | {measure()} |", flush=True)
