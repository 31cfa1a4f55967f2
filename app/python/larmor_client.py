"""A client for `larmor-cli serve`. It needs only the standard library; copy it wherever you like.

Times are in s and frequencies in rad/s if the environment has units.
"""

from __future__ import annotations

import io
import json
import subprocess
import sys
import threading
import weakref
from dataclasses import dataclass
from typing import IO, Any, Sequence, cast


class LarmorError(RuntimeError):
    """The server refused a request, which changed nothing, or it has ended."""


@dataclass(frozen=True)
class Design:
    time: float
    shots: int
    phase: float = 0.0


@dataclass(frozen=True)
class Estimate:
    mean: list[float]  # omega, and 1/T2 if that is unknown
    covariance: list[list[float]]
    experiments: int
    elapsed: float


def _pass_on(messages: IO[bytes], last: list[str]) -> None:
    """Through sys.stderr, which a notebook shows."""
    with messages:
        for line in messages:
            last[0] = line.decode(errors="replace").rstrip()
            print(last[0], file=sys.stderr)


def _end(process: subprocess.Popen[bytes], replies: IO[bytes]) -> None:
    assert process.stdin
    process.stdin.close()
    with replies:
        try:
            process.wait(timeout=2)
        except subprocess.TimeoutExpired:  # a forked child may hold the pipe open; the log is complete anyway
            process.terminate()
            process.wait()


class Larmor:
    """One running server. `options` are further flags, such as ["--log", "run.csv"]."""

    def __init__(self, environment: str, heuristic: str, options: Sequence[str] = (),
                 program: str = "larmor-cli") -> None:
        command = [program, "serve", environment, "--heuristic", heuristic, *options]
        # In a session of its own it outlives an interrupt of this process, such as that of a notebook's cell.
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                         stderr=subprocess.PIPE, bufsize=0, start_new_session=True)
        assert self._process.stdin and self._process.stdout
        self._requests = self._process.stdin
        self._replies = io.BufferedReader(cast(io.RawIOBase, self._process.stdout))
        self._last_message = [""]
        self._replies_owed = 0
        self._listener = threading.Thread(target=_pass_on, args=[self._process.stderr, self._last_message], daemon=True)
        self._listener.start()
        self._end = weakref.finalize(self, _end, self._process, self._replies)

    def next(self) -> Design | None:
        """The experiment to do now, or None once the budget is spent."""
        designs = self.next_batch(1)
        return designs[0] if designs else None

    def next_batch(self, count: int) -> list[Design]:
        """Up to `count` experiments, to be done without asking in between."""
        batch = self._ask(op="next", count=count).get("batch", [])
        return [Design(entry["time"], entry["shots"], entry.get("phase", 0.0)) for entry in batch]

    def observe(self, design: Design, ones: int) -> Estimate:
        """`design` is what was really done; `ones` counts outcome 1, or photons."""
        return self._estimate(op="observe", time=float(design.time), shots=int(design.shots),
                              phase=float(design.phase), ones=int(ones))

    def estimate(self) -> Estimate:
        return self._estimate(op="estimate")

    def warnings(self) -> list[str]:
        """Reasons to distrust the estimate, such as a model that does not fit the outcomes."""
        return list(self._ask(op="check")["warnings"])

    def reset(self) -> Estimate:
        return self._estimate(op="reset")

    def close(self) -> None:
        """Ends the server and frees its log. So does dropping the last reference to it."""
        self._end()
        self._listener.join()

    def __enter__(self) -> Larmor:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _estimate(self, **request: object) -> Estimate:
        reply = self._ask(**request)
        return Estimate(reply["mean"], reply["covariance"], reply["experiments"], reply["elapsed"])

    def _ask(self, **request: object) -> dict[str, Any]:
        if not self._end.alive:
            raise LarmorError("this run is closed")
        try:
            self._requests.write(json.dumps(request).encode() + b"\n")
            self._replies_owed += 1
            while self._replies_owed:  # an interrupted call leaves its reply behind
                line = self._replies.readline()
                self._replies_owed -= 1
        except BrokenPipeError:
            line = b""
        if not line:
            self._listener.join()
            raise LarmorError(f"larmor-cli has ended with status {self._process.wait()}. {self._last_message[0]}")
        reply: dict[str, Any] = json.loads(line)
        if "error" in reply:
            raise LarmorError(reply["error"])
        return reply
