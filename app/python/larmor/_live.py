"""The live loop, over `larmor-cli serve`."""

from __future__ import annotations

import contextlib
from tempfile import TemporaryDirectory
from typing import Any, Iterator, Mapping

from larmor_client import Larmor, LarmorError

from ._program import BAD_INPUT, Environment, InputError, Name, environment_argument, flags, number, program, word
from ._results import Check, Experiment, Progress

RAMSEY_CONTROLS = ("time", "phase")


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
    experiments that test the model follow once the budget is spent.
    """

    def __init__(self, environment: Environment, heuristic: Name, *, log: Name | None = None, resume: bool = False,
                 verify: bool = False, seed: int | None = None, **options: object) -> None:
        arguments = flags({"log": log, "resume": resume, "verify": verify, "seed": seed, **options})
        with TemporaryDirectory() as scratch, contextlib.ExitStack() as on_failure:
            self._server = _Server(environment_argument(environment, scratch), word(heuristic), arguments, program())
            on_failure.callback(self.close)
            self.estimate()  # the server has read its files once it replies
            on_failure.pop_all()

    def next(self) -> Experiment | None:
        """The experiment to do now, or None at the end. It stays the same until an outcome is observed."""
        reply = self._server.ask(op="next")
        return None if reply.get("done") else _experiment(reply)

    def next_batch(self, count: int) -> list[Experiment]:
        """Up to `count` experiments, to be done without asking in between."""
        return [_experiment(entry) for entry in self._server.ask(op="next", count=number(count)).get("batch", [])]

    def observe(self, experiment: Experiment, value: float) -> Progress:
        """`experiment` is what was really done; `value` is the count over its shots, or their mean reading."""
        controls = {name: number(setting) for name, setting in experiment.controls.items()}
        request = {"op": "observe", "controls": controls, "shots": number(experiment.shots), "value": number(value)}
        # A Ramsey sensor reads these fields instead.
        ramsey = {name: controls[name] for name in RAMSEY_CONTROLS if name in controls}
        return Progress.from_json(self._server.ask(**request, **ramsey, ones=request["value"]))

    def estimate(self) -> Progress:
        return Progress.from_json(self._server.ask(op="estimate"))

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


def _experiment(reply: Mapping[str, Any]) -> Experiment:
    controls = reply.get("controls") or {name: reply[name] for name in RAMSEY_CONTROLS if name in reply}
    return Experiment(controls, reply["shots"], reply.get("check", False))
