"""The live loop, over `larmor-cli serve`."""

from __future__ import annotations

import contextlib
import os
import weakref
from tempfile import TemporaryDirectory
from typing import Any, Iterable, Iterator, Sequence

from larmor_client import Larmor, LarmorError

from ._program import BAD_INPUT, Environment, InputError, Name, environment_argument, finite, flags, program, word
from ._results import Check, Experiment, Progress

# In a notebook an earlier run of the same cell may still hold the log, through a variable or a traceback.
_log_holders: weakref.WeakValueDictionary[str, Live] = weakref.WeakValueDictionary()


def free_log(log: Name | None) -> None:
    holder = None if log is None else _log_holders.pop(os.path.realpath(log), None)
    if holder is not None:
        holder.close()


class _Server(Larmor):
    def ask(self, **request: object) -> dict[str, Any]:
        try:
            return self._ask(**request)
        except LarmorError as error:
            if self._process.poll() not in (None, BAD_INPUT):
                raise
            raise InputError(str(error)) from None


class Live:
    """A running experiment. Iterate over it for what to measure, and `observe` each outcome.

    `log` names a record that gets each outcome before the reply, and `resume` goes on from it. With `verify`,
    experiments that test the model follow once the budget is spent. `clock` is the time since the run began.
    """

    def __init__(self, environment: Environment, heuristic: Name, *, log: Name | None = None, resume: bool = False,
                 verify: bool = False, seed: int | None = None, **options: object) -> None:
        arguments = flags({"log": log, "resume": resume, "verify": verify, "seed": seed, **options})
        self.reason: str | None = None  # why it has ended: "precision" or "budget"
        free_log(log)
        with TemporaryDirectory() as scratch, contextlib.ExitStack() as on_failure:
            self._server = _Server(environment_argument(environment, scratch), word(heuristic), arguments, program())
            on_failure.callback(self.close)
            self.estimate()  # the server has read its files once it replies
            on_failure.pop_all()
        if log is not None:
            _log_holders[os.path.realpath(log)] = self

    def next(self, *, clock: float | None = None) -> Experiment | None:
        """The experiment to do now, or None at the end. It stays the same until an outcome is observed."""
        batch = self.next_call(clock=clock)
        return batch[0] if batch else None

    def next_call(self, *, clock: float | None = None) -> list[Experiment]:
        """The experiments of one round trip to the instrument; none at the end."""
        return self._next(**_clock(clock))

    def next_batch(self, count: int) -> list[Experiment]:
        """Up to `count` experiments, to be done without asking in between."""
        return self._next(count=finite(count, "count"))

    def calls(self) -> Iterator[list[Experiment]]:
        return iter(self.next_call, [])

    def observe(self, experiment: Experiment, value: float, *, clock: float | None = None) -> Progress:
        """`experiment` is what was really done; `value` is the count over its shots, or their mean reading."""
        return self.observe_call([experiment], [value], clock=clock)

    def observe_call(self, batch: Sequence[Experiment], values: Iterable[float], *,
                     clock: float | None = None) -> Progress:
        """Takes the outcomes of one round trip, all or none."""
        values = list(values)
        if len(values) != len(batch):
            raise InputError(f"there are {len(values)} values for {len(batch)} experiments")
        entries = [_entry(experiment, value) for experiment, value in zip(batch, values)]
        request: dict[str, Any] = {"batch": entries}
        if len(entries) == 1 and batch[0].protocol is None:
            # A Ramsey sensor reads its controls and the count under names of their own.
            ramsey = {name: value for name, value in entries[0]["controls"].items() if name in ("time", "phase")}
            request = {**entries[0], **ramsey, "ones": entries[0]["value"]}
        return Progress.from_json(self._server.ask(op="observe", **request, **_clock(clock)))

    def estimate(self, *, clock: float | None = None) -> Progress:
        return Progress.from_json(self._server.ask(op="estimate", **_clock(clock)))

    def check(self) -> Check:
        return Check.from_json(self._server.ask(op="check"))

    def reset(self) -> Progress:
        return Progress.from_json(self._server.ask(op="reset"))

    def close(self) -> None:
        self._server.close()

    def __iter__(self) -> Iterator[Experiment]:
        return iter(self.next, None)

    def __enter__(self) -> Live:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _next(self, **request: object) -> list[Experiment]:
        reply = self._server.ask(op="next", **request)
        self.reason = reply.get("reason", "budget") if reply.get("done") else None
        return [] if self.reason else [Experiment.from_json(entry) for entry in reply.get("batch", [reply])]


def _clock(clock: float | None) -> dict[str, float]:
    return {} if clock is None else {"clock": finite(clock, "the clock")}


def _entry(experiment: Experiment, value: float) -> dict[str, Any]:
    controls = {name: finite(setting, name) for name, setting in experiment.controls.items()}
    entry: dict[str, Any] = {"controls": controls, "shots": finite(experiment.shots, "shots"),
                             "value": finite(value, "the value")}
    return entry if experiment.protocol is None else {**entry, "protocol": experiment.protocol}
