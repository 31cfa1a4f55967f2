"""The commands that run once and return a result."""

from __future__ import annotations

import os
from tempfile import TemporaryDirectory
from typing import Any, Iterable, Mapping

from ._program import (Columns, Environment, InputError, Name, call, environment_argument, flags, is_sequence,
                       record_argument)
from ._results import Estimate, Evaluation, Policy, ScanPoint


def evaluate(environment: Environment, *heuristics: Name, episodes: int | None = None, seed: int | None = None,
             truth_from: Environment | None = None, **options: object) -> dict[str, Evaluation]:
    """Simulates each heuristic or policy on the same truths, and returns the results in that order.

    With `truth_from`, outcomes come from that environment while the heuristics believe the first.
    """
    with TemporaryDirectory() as scratch:
        other = None if truth_from is None else environment_argument(truth_from, scratch, "truth")
        return _by_heuristic(call("evaluate", environment_argument(environment, scratch), *flags(
            {"heuristic": heuristics, "episodes": episodes, "seed": seed, "truth_from": other, **options})))


def scan(environment: Environment, key: str, values: Iterable[float | str], *heuristics: Name,
         episodes: int | None = None, seed: int | None = None, **options: object) -> list[ScanPoint]:
    """One evaluation for each value of a setting, such as "sensor.t2". Values with units are text: "5 us"."""
    texts = [str(value) for value in values] if is_sequence(values) else [str(values)]
    if any("," in text for text in texts):
        raise InputError("a value to scan cannot hold a comma")
    with TemporaryDirectory() as scratch:
        reply = call("scan", environment_argument(environment, scratch), *flags(
            {"vary": f"{key}={','.join(texts)}", "heuristic": heuristics, "episodes": episodes, "seed": seed,
             **options}))
    return [ScanPoint(point["value"], _by_heuristic(point)) for point in reply["points"]]


def train(environment: Environment, out: Name, *, method: str = "trpo", minutes: float | None = None,
          iterations: int | None = None, seed: int | None = None, **options: object) -> Policy:
    """Trains a policy into the file `out`. An interrupt saves the best so far, and `resume=True` goes on."""
    with TemporaryDirectory() as scratch:
        reply = call("train", environment_argument(environment, scratch), *flags(
            {"out": out, "method": method, "minutes": minutes, "iterations": iterations, "seed": seed, **options}))
    return Policy.from_json(reply, path=os.path.abspath(out))


def estimate(environment: Environment, record: Name | Columns | None = None, *,
             protocols: Mapping[str, Name | Columns] | None = None, **options: object) -> Estimate:
    """The posterior of a record: a file, a data frame, or its columns by name. A single value is a constant column.

    `protocols` gives a record for each of several protocols, which are fitted together.
    """
    with TemporaryDirectory() as scratch:
        records = [] if record is None else [record_argument(record, scratch)]
        records += [f"{name}={record_argument(one, scratch, f'record-{i}')}"
                    for i, (name, one) in enumerate((protocols or {}).items())]
        return Estimate.from_json(call("estimate", environment_argument(environment, scratch), *records,
                                       *flags(options)))


def _by_heuristic(reply: Mapping[str, Any]) -> dict[str, Evaluation]:
    return {result["heuristic"]: Evaluation.from_json(result) for result in reply["results"]}
