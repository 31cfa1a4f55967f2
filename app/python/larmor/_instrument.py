"""A function `measure(batch) -> values` as an instrument: for `run` here, or for a program that Larmor starts."""

from __future__ import annotations

import contextlib
import json
import os
import signal
import subprocess
import sys
import threading
import traceback
from tempfile import TemporaryDirectory, TemporaryFile
from typing import Any, Callable, Mapping

from ._live import free_log
from ._program import Environment, Name, environment_argument, finite, flags, is_sequence, program, result_of
from ._results import Estimate, Experiment

# It returns a value for each experiment, or {"values": …, "clock": …} if it keeps the time.
Measure = Callable[[list[Experiment]], Any]


def _answer(measure: Measure, request: Mapping[str, Any]) -> str:
    result = measure([Experiment.from_json(entry) for entry in request["batch"]])
    given = result if isinstance(result, Mapping) else {"values": result}
    values = given["values"] if is_sequence(given["values"]) else [given["values"]]
    reply: dict[str, object] = {"values": [finite(value, f"value {i + 1}") for i, value in enumerate(values)]}
    if given.get("clock") is not None:
        reply["clock"] = finite(given["clock"], "the clock")
    return json.dumps(reply) + "\n"


def instrument(measure: Measure) -> None:
    """Answers the calls of `larmor-cli run` or of the window, and returns when the run ends.

    Whatever else is printed goes to standard error. A stop in the middle of a call raises SystemExit, so that a
    `finally` or `with` around this function can switch the outputs off.
    """
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    replies = os.fdopen(os.dup(1), "wb", buffering=0)
    os.dup2(2, 1)  # also for drivers that are not written in Python
    sys.stdout.flush()
    sys.stdout = sys.stderr
    with replies, contextlib.suppress(BrokenPipeError):
        if os.environ.pop("LARMOR_INSTRUMENT", None):
            replies.write(b'\n{"ready":true}\n')  # what was printed up to here is no reply
        for line in filter(str.strip, sys.stdin):
            try:
                reply = _answer(measure, json.loads(line))
            except Exception as error:
                traceback.print_exc()
                replies.write(json.dumps({"error": f"{type(error).__name__}: {error}"}).encode() + b"\n")
                raise SystemExit(1) from None
            replies.write(reply.encode())


def run(environment: Environment, measure: Measure, heuristic: Name = "lookahead", *, log: Name | None = None,
        resume: bool = False, verify: bool = False, report: Name | None = None, seed: int | None = None,
        **options: object) -> Estimate:
    """Measures until the precisions are met or the budget is spent, and returns the fit of all outcomes.

    An exception in `measure`, or an interrupt, ends the run and passes on. With a `log` it can then be resumed.
    """
    free_log(log)
    arguments = flags({"heuristic": heuristic, "instrument": "-", "log": log, "resume": resume, "verify": verify,
                       "report": report, "seed": seed, "json": True, **options})
    with TemporaryDirectory() as scratch, TemporaryFile("w+", encoding="utf-8", errors="replace") as messages:
        with subprocess.Popen([program(), "run", environment_argument(environment, scratch), *arguments],
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=messages, bufsize=1,
                              encoding="utf-8", start_new_session=True) as process:
            assert process.stdin and process.stdout
            try:
                while (line := process.stdout.readline()).startswith('{"batch":'):
                    reply = _answer(measure, json.loads(line))
                    with contextlib.suppress(BrokenPipeError):  # it has ended, and its message says why
                        os.write(process.stdin.fileno(), reply.encode())
            except BaseException:
                process.communicate()  # the end of its input ends the run, and only then is the log free
                raise
            line += process.stdout.read()
        messages.seek(0)
        return Estimate.from_json(result_of(process.returncode, line, messages.read()))
