"""The commands that run once and return a result."""

from __future__ import annotations

import os
from tempfile import TemporaryDirectory
from typing import Any, Iterable, Mapping

from ._program import Columns, Environment, InputError, Name, environment_argument, flags, record_argument, run
from ._results import Estimate, Evaluation, Mode, Policy, ScanPoint


def evaluate(environment: Environment, *heuristics: Name, episodes: int | None = None, seed: int | None = None,
             truth_from: Environment | None = None, **options: object) -> dict[str, Evaluation]:
    """Simulates each heuristic or policy on the same truths, and returns the results in that order.

    With `truth_from`, outcomes come from that environment while the heuristics believe the first.
    """
    with TemporaryDirectory() as scratch:
        other = None if truth_from is None else environment_argument(truth_from, scratch, "truth")
        return _by_heuristic(run("evaluate", environment_argument(environment, scratch), *flags(
            {"heuristic": heuristics, "episodes": episodes, "seed": seed, "truth_from": other, **options})))


def scan(environment: Environment, key: str, values: Iterable[float | str], *heuristics: Name,
         episodes: int | None = None, seed: int | None = None, **options: object) -> list[ScanPoint]:
    """One evaluation for each value of a setting, such as "sensor.t2". Values with units are text: "5 us"."""
    texts = [str(value) for value in values]
    if any("," in text for text in texts):
        raise InputError("a value to scan cannot hold a comma")
    with TemporaryDirectory() as scratch:
        reply = run("scan", environment_argument(environment, scratch), *flags(
            {"vary": f"{key}={','.join(texts)}", "heuristic": heuristics, "episodes": episodes, "seed": seed,
             **options}))
    return [ScanPoint(point["value"], _by_heuristic(point)) for point in reply["points"]]


def train(environment: Environment, out: Name, *, method: str = "trpo", minutes: float | None = None,
          iterations: int | None = None, seed: int | None = None, **options: object) -> Policy:
    """Trains a policy into the file `out`. An interrupt saves the best so far, and `resume=True` goes on."""
    with TemporaryDirectory() as scratch:
        reply = run("train", environment_argument(environment, scratch), *flags(
            {"out": out, "method": method, "minutes": minutes, "iterations": iterations, "seed": seed, **options}))
    return Policy.from_json(reply, path=os.path.abspath(out))


def estimate(environment: Environment, record: Name | Columns, **options: object) -> Estimate:
    """The posterior of a record: a file, or its columns by name. A single number stands for a constant column."""
    with TemporaryDirectory() as scratch:
        reply = run("estimate", environment_argument(environment, scratch), record_argument(record, scratch),
                    *flags(options))
    return Estimate.from_json(reply, modes=[Mode.from_json(mode) for mode in reply.get("modes", [])])


def _by_heuristic(reply: Mapping[str, Any]) -> dict[str, Evaluation]:
    return {result["heuristic"]: Evaluation.from_json(result) for result in reply["results"]}
