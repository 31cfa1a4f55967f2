"""Live runs through `serve` against devices that share no code with Larmor. Usage: live_runs.py PART [RUNS],
or live_runs.py against OTHER_CLI"""

import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from devices import (CAVITY, ION, NV_TUNE_UP, SHARP_SENSORS, TUNE_UP, TURN, Session, WalkingField, standard_scores,
                     with_shots)
from fisher_limit import fisher_limit
from harness import CLI

SEED = 2031


def mean_text(values, digits=3):
    return f"{np.mean(values):.{digits}f} ± {np.std(values) / np.sqrt(len(values)):.{digits}f}"


def sharp(runs=200):
    print("| sensor | shots | heuristic | over 5σ off | of those unwarned | coverage |\n|---|---|---|---|---|---|")
    for device in SHARP_SENSORS:
        name = Path(device.environment).stem
        for shots in (100, 10_000, 1_000_000):
            for heuristic in ("lookahead", "random"):
                random, off, silent = np.random.default_rng(SEED), 0, 0
                with tempfile.TemporaryDirectory() as scratch:
                    environment = with_shots(device, shots, Path(scratch))
                    with Session(environment, heuristic, "--seed", SEED) as session:
                        for _ in range(runs):
                            truth = device.draw(random)
                            estimate = session.run(device, truth, random)
                            wrong = np.abs(standard_scores(device, truth, estimate)).max() > 5
                            off, silent = off + wrong, silent + (wrong and not estimate["warnings"])
                    flags = f"--heuristic {heuristic} --episodes {runs} --seed {SEED} --threads 1 --json".split()
                    done = subprocess.run([CLI, "evaluate", environment, *flags], capture_output=True, check=True)
                coverage = json.loads(done.stdout)["results"][0]["coverage"]
                print(f"| {name} | {shots} | {heuristic} | {off} | {silent} | {coverage:.3f} |",
                      flush=True)


def suspects(runs=200):
    """Each run is checked against the model that it follows."""
    print("| sensor | shots | runs | with a suspect |\n|---|---|---|---|")
    for device in SHARP_SENSORS:
        for shots in (100, 10_000, 1_000_000):
            random, blamed = np.random.default_rng(SEED), []
            with tempfile.TemporaryDirectory() as scratch:
                environment = with_shots(device, shots, Path(scratch))
                for heuristic in ("lookahead", "random"):
                    with Session(environment, heuristic, "--seed", SEED) as session:
                        for _ in range(runs // 2):
                            session.run(device, device.draw(random), random)
                            blamed.append(session.ask("check")["suspects"])
            names = sorted({name for found in blamed for name in found})
            print(f"| {Path(device.environment).stem} | {shots} | {len(blamed)} | {sum(map(bool, blamed))} {names} |",
                  flush=True)


def tune_up(runs=1000):
    precisions = dict(df=570, amp=3.3e-4, t1=0.038, t2=0.059, e0=0.0036, e1=0.0053)
    random, times, errors, met = np.random.default_rng(SEED), [], [], []
    with Session("tune-up", "lookahead", "--seed", SEED) as session:
        for _ in range(runs):
            truth = TUNE_UP.draw(random)
            estimate = session.run(TUNE_UP, truth, random)
            times.append(estimate["elapsed"])
            met.append(all(target["met"] for target in estimate["targets"].values()))
            errors.append([(estimate["targets"][name]["mean"] - truth[name]) / precision
                           / (truth[name] if name in ("amp", "t1", "t2") else 1)
                           for name, precision in precisions.items()])
        computing = session.cpu_seconds() / np.sum(times)
    print(f"{runs} devices: {mean_text(times)} s, all six met in {np.sum(met)}, computing {computing:.1%} of that time")
    for name, column in zip(precisions, np.transpose(errors)):
        print(f"{name}: rms error / precision {np.sqrt(np.mean(column ** 2)):.3f}, bias {mean_text(column)}")


def other_problems(runs=30):
    drive, turn = (-25e6, 25e6), (0, TURN)
    problems = [
        (NV_TUNE_UP, 0.1, lambda truth: dict(f0=1e4, rabi=2e-3 * truth["rabi"], t2=0.1 * truth["t2"]),
         dict(odmr=(dict(drive=drive), lambda c: 3e-6),
              rabi=(dict(drive=drive, length=(0, 1e-6)), lambda c: c["length"] + 3e-6),
              ramsey=(dict(drive=drive, t=(0, 1e-5), phase=turn), lambda c: c["t"] + 3.05e-6))),
        (ION, 0.2, lambda truth: dict(rabi=40, detuning=4, nbar=0.02, heating=0.08 * truth["heating"]),
         dict(carrier=(dict(length=(0, 2e-4)), lambda c: c["length"] + 5e-3),
              ramsey=(dict(t=(0, 0.02), phase=turn), lambda c: c["t"] + 5e-3),
              sideband=(dict(t=(0, 0.02)), lambda c: c["t"] + 5e-3))),
        (CAVITY, 0.01, lambda truth: dict(centre=2e4, width=0.01 * truth["width"], depth=0.004),
         dict(reflection=(dict(probe=(-3e7, 3e7)), lambda c: 2e-5), ringdown=(dict(t=(0, 5e-7)), lambda c: 2e-5)))]
    for device, overhead, precisions, protocols in problems:
        random, measuring, limits, met = np.random.default_rng(SEED), [], [], 0
        with Session(device.environment, "lookahead", "--seed", SEED) as session:
            for _ in range(runs):
                truth, calls = device.draw(random), 0
                session.ask("reset")
                while session.step(lambda experiment: device.measure(truth, experiment, random)):
                    calls += 1
                measuring.append(session.ask("estimate")["elapsed"] - calls * overhead)
                met += session.ask("next")["reason"] == "precision"
                limits.append(fisher_limit(device, truth, protocols, precisions(truth), random))
        print(f"{Path(device.environment).stem}: met in {met} of {runs}; measuring {mean_text(measuring, 1)} s, "
              f"{mean_text(np.divide(measuring, limits), 2)} times the Fisher limit", flush=True)


def jump(runs=100):
    """The frequency stands still but for one jump of 30σ, in a model that allows only a slow walk."""
    for shots in (1, 100):
        text = f"""version = 3
            parameters.f = {{min = "0 MHz", max = "2 MHz", drift = {{sd = "20 kHz", per = "{shots} s"}}}}
            controls.t = {{min = "0 us", max = "40 us"}}
            controls.phase = {{min = "0 deg", max = "360 deg", periodic = true}}
            constants = {{t2 = "30 us", reset = "200 us"}}
            [model]
            outcome = "binomial"
            mean = "0.5 - 0.47 * exp(-t / t2) * cos(2 * pi * f * t + phase)"
            shots = {shots}
            duration = "shots * (t + reset)"
            """
        random, firsts, seconds, warned = np.random.default_rng(SEED), [], [], 0
        with tempfile.NamedTemporaryFile("w", suffix=".toml") as file:
            file.write(text)
            file.flush()
            with Session(file.name, "lookahead", "--seed", SEED) as session:
                for _ in range(runs):
                    f = random.uniform(0.3e6, 1.7e6)

                    def measure(row):
                        t, phase = row["controls"]["t"], row["controls"]["phase"]
                        return int(random.binomial(shots, 0.5 - 0.47 * np.exp(-t / 30e-6)
                                                   * np.cos(TURN * f * t + phase)))

                    session.ask("reset")
                    search = [session.step(measure) for _ in range(300 if shots == 1 else 60)]
                    sigma = np.median([reply["targets"]["f"]["sd"] for reply in search[-40:]])

                    def found(reply):
                        target = reply["targets"]["f"]
                        return target["sd"] < 2 * sigma and abs(target["mean"]
                                                                - f) < 6 * sigma and not reply["warnings"]

                    firsts.append(next((reply["elapsed"] for reply in search if found(reply)), np.inf))
                    f += 30 * sigma * random.choice((-1, 1))
                    alarmed, reply = False, search[-1]
                    while not found(reply) and reply["experiments"] < 10 * len(search):
                        reply = session.step(measure)
                        alarmed |= bool(reply["warnings"])
                    warned += alarmed
                    seconds.append(reply["elapsed"] - search[-1]["elapsed"] if found(reply) else np.inf)
        first = np.median(firsts)
        print(f"{shots} shots: warned in {warned} of {runs}, found again in {np.isfinite(seconds).sum()}, within three "
              f"first searches of {first:.3g} s in {np.sum(np.array(seconds) < 3 * first)}; "
              f"median {np.median(seconds) / first:.2f} of one")


def field_tracking(runs=1000):
    for heuristic in ("lookahead", "one-gaussian"):
        random, errors, inside = np.random.default_rng(SEED), [], []
        with Session("field-tracking", heuristic, "--seed", SEED) as session:
            for _ in range(runs):
                session.ask("reset")
                field, steps = WalkingField(random), []
                while reply := session.step(field.measure):
                    target = reply["targets"]["f"]
                    steps.append((field.lasted, target["mean"] - field.seen, target["sd"]))
                times, misses, sigmas = np.transpose(steps)
                errors.append(np.average(misses ** 2, weights=times))
                inside.append(np.average(np.abs(misses) < 1.96 * sigmas, weights=times))
        rms = np.sqrt(np.mean(errors))
        print(f"{heuristic}: {rms / 1e3:.1f} ± {np.std(errors) / np.sqrt(runs) / (2e3 * rms):.1f} kHz over {runs} runs;"
              f" within 1.96σ for {np.mean(inside):.1%} of the time", flush=True)


def still(runs=16, readings=50_000, particles=1000):
    """Readings of x + sign · level, where x walks in steps of an unknown size. For each size, a Kalman filter is
    exact."""
    text = """version = 3
        parameters.x = {min = -1e4, max = 1e4, mean = 0, sd = 1, drift = {sd = "size", per = 1}}
        parameters.level = {mean = 0, sd = 1}
        parameters.size = {min = 0.03, max = 3, scale = "log"}
        controls.sign = {min = -1, max = 1}
        model = {outcome = "normal", mean = "x + sign * level", sd = "1", duration = "1"}
        calls.experiments = 100
        """
    random, stops = np.random.default_rng(SEED), (readings // 1000 * 100, readings)
    truths = np.array([random.normal(size=runs), np.exp(random.uniform(np.log(0.1), 0, runs))])
    signs = random.choice((-1.0, 1.0), readings)
    walks = np.cumsum(random.normal(size=(readings, runs)) * np.where(np.arange(readings)[:, None], truths[1], 1), 0)
    values = walks + signs[:, None] * truths[0] + random.normal(size=walks.shape)

    sizes, exact = truths[1] * np.exp(np.linspace(-1.5, 1.5, 301))[:, None], []
    (x, level, xl, log_weight), (xx, ll) = np.zeros((4, *sizes.shape)), np.ones((2, *sizes.shape))
    for done, (sign, value) in enumerate(zip(signs, values), 1):
        with_x, with_level, miss = xx + sign * xl, xl + sign * ll, value - x - sign * level
        total = with_x + sign * with_level + 1
        log_weight -= (miss ** 2 / total + np.log(total)) / 2
        x, level = x + with_x * miss / total, level + with_level * miss / total
        xx, xl, ll = xx - with_x ** 2 / total, xl - with_x * with_level / total, ll - with_level ** 2 / total
        if done in stops:
            weight = np.exp(log_weight - log_weight.max(0))
            weight /= weight.sum(0)
            means = np.sum(weight * [x, level, sizes], 1)
            spreads = (np.array([x, level, sizes]) - means[:, None]) ** 2 + [xx, ll, 0 * sizes]
            exact.append((means, np.sum(weight * spreads, 1) ** 0.5))
        xx += sizes ** 2

    found = np.zeros((len(stops), 2, 3, runs))
    with tempfile.NamedTemporaryFile("w", suffix=".toml") as file:
        file.write(text)
        file.flush()
        with Session(file.name, "random", "--seed", SEED, "--particles", particles) as session:
            for run in range(runs):
                session.ask("reset")
                for done in range(100, readings + 1, 100):
                    reply = session.ask("observe", batch=[dict(controls=dict(sign=signs[i]), shots=1,
                                                               value=values[i, run]) for i in range(done - 100, done)])
                    if done in stops:
                        found[stops.index(done), :, :, run] = reply["mean"], np.diag(reply["covariance"]) ** 0.5
    print("| readings | parameter | σ over the exact σ | offset from the exact mean, in σ | expected (error / σ)² |")
    for stop, (means, sigmas), (best, least) in zip(stops, found, exact):
        offsets, ratios = (means - best) / sigmas, sigmas / least
        for j, name in enumerate(("x", "level", "size")):
            print(f"| {stop} | {name} | {mean_text(ratios[j], 2)} | {mean_text(offsets[j], 2)} "
                  f"| {mean_text(offsets[j] ** 2 + ratios[j] ** -2, 2)} |")


def long_run(outcomes=1_000_000):
    """One outcome to a request, with a log, on `field-tracking` without its budget."""
    field = WalkingField(np.random.default_rng(SEED))
    preset = Path(__file__).resolve().parents[2] / "resources/environments/field-tracking.toml"
    with tempfile.TemporaryDirectory() as scratch:
        environment, log = Path(scratch, "endless.toml"), Path(scratch, "run.csv")
        environment.write_text(preset.read_text().split("[budget]")[0])

        with Session(str(environment), "one-gaussian", "--log", log) as session:
            for tenth in range(10):
                before = session.cpu_seconds()
                for _ in range(outcomes // 10):
                    session.step(field.measure)
                memory = Path(f"/proc/{session.process.pid}/status").read_text().split("VmRSS:")[1].split()[0]
                print(f"tenth {tenth + 1}: {(session.cpu_seconds() - before) * 1e7 / outcomes:.1f} µs an outcome, "
                      f"{int(memory) / 1024:.1f} MB", flush=True)
        with Session(str(environment), "one-gaussian", "--log", log, "--resume") as session:
            print(f"resumed {session.ask('estimate')['experiments']} outcomes in {session.cpu_seconds():.2f} s")


def longest_observe(outcomes=10_000):
    random, device = np.random.default_rng(SEED), SHARP_SENSORS[1]
    truth, longest = device.draw(random), 0
    with Session(device.environment, "random") as session:
        for _ in range(outcomes):
            row = dict(controls=dict(t=random.uniform(0, 1.5), drive=random.uniform(-8, 8)), shots=100)
            value, before = device.measure(truth, row, random), session.cpu_seconds()
            session.ask("observe", **row, value=value)
            longest = max(longest, session.cpu_seconds() - before)
    print(f"the longest observe of {outcomes}: {longest * 1e3:.1f} ms")


def step_cost(runs=30):
    """The filter alone, on outcomes that the look-ahead has chosen."""
    seconds = steps = 0
    with Session("pi-pulse", "random", "--particles", 20000) as session:
        for index in range(runs):
            flags = f"episode pi-pulse --heuristic lookahead --index {index} --json".split()
            record = json.loads(subprocess.run([CLI, *flags], capture_output=True, check=True).stdout)["steps"]
            session.ask("reset")
            before = session.cpu_seconds()
            # All at once, so that the server is not put to sleep between the steps.
            session.process.stdin.write("".join(json.dumps({"op": "observe", **row}) + "\n" for row in record))
            session.process.stdin.flush()
            steps += sum("mean" in session.process.stdout.readline() for _ in record)
            seconds += session.cpu_seconds() - before
    print(f"a step on pi-pulse with 20 000 particles: {seconds / steps * 1e6:.0f} µs")


def against(other, turns=7):
    """The CPU time of whole commands on one thread, for this program and another build. They take turns, and each
    counts its quickest."""
    three = "--heuristic exp-sparse --heuristic sigma-inverse --heuristic pgh --episodes"
    evaluations = ["t2-10-t --heuristic pgh", "t2-10-t --heuristic lookahead --episodes 200",
                   "t2-10-t --heuristic pgh --engine smc --episodes 300",
                   "t2-10-t --heuristic pgh --engine smc --episodes 2000 --particles 2000",
                   f"t2-100-n {three} 1000", f"multi-n {three} 60", "pi-pulse --heuristic lookahead --episodes 16",
                   "pi-pulse --heuristic lookahead --episodes 8 --particles 20000",
                   "t1 --heuristic trained-fast --episodes 400"]
    random = np.random.default_rng(SEED)
    with tempfile.TemporaryDirectory() as scratch:
        for rows in (100_000, 1_000_000):
            times = random.uniform(0, 20, rows)
            ones = random.random(rows) < (1 - np.exp(-times / 10) * np.cos(0.6 * times)) / 2
            np.savetxt(Path(scratch, f"{rows}.csv"), np.c_[times, ones], "%.15g,1,%d", header="time,shots,ones",
                       comments="")

        def seconds(program, command):
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            subprocess.run([Path(program).resolve(), *command.split()], cwd=scratch, capture_output=True, check=True)
            return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before

        print("| command | this | the other | ratio |\n|---|---|---|---|")
        for command in [*(f"evaluate {flags} --threads 1" for flags in evaluations), "estimate t2-10-t 100000.csv",
                        "estimate t2-10-t 1000000.csv"]:
            own, theirs = np.min([[seconds(CLI, command), seconds(other, command)] for _ in range(turns)], 0)
            print(f"| `{command}` | {own:.3f} s | {theirs:.3f} s | {own / theirs:.2f} |", flush=True)


if __name__ == "__main__":
    parts = {"sharp": sharp, "tune-up": tune_up, "jump": jump, "long": long_run, "observe": longest_observe,
             "step": step_cost, "others": other_problems, "field": field_tracking, "still": still,
             "suspects": suspects, "against": against}
    parts[sys.argv[1]](*(int(word) if word.isdigit() else word for word in sys.argv[2:]))
