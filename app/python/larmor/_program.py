"""Runs larmor-cli, and turns Python values into its arguments and files."""

from __future__ import annotations

import csv
import json
import numbers
import os
import shutil
import signal
import subprocess
import warnings
from pathlib import Path
from typing import Any, Iterable, Mapping, Union

from larmor_client import LarmorError

Name = Union[str, "os.PathLike[str]"]
Environment = Union[Name, Mapping[str, Any]]
Columns = Mapping[str, Union[float, Iterable[float]]]

BAD_INPUT = 2  # larmor-cli's exit status


class InputError(LarmorError, ValueError):
    """Larmor refused an environment, a record, an option or an outcome. The message says where and why."""


class LarmorWarning(UserWarning):
    """A reason to distrust a result."""


def program() -> str:
    name = os.environ.get("LARMOR_CLI") or "larmor-cli"
    path = shutil.which(name)
    if path is None:
        raise LarmorError(f"cannot find the program '{name}'; install Larmor, or set LARMOR_CLI to its larmor-cli")
    return path


def flags(options: Mapping[str, object]) -> list[str]:
    """True is a bare flag; False and None leave it out; a list repeats it."""
    words = []
    for key, given in options.items():
        flag = "--" + key.replace("_", "-")
        for value in given if isinstance(given, (list, tuple)) else [given]:
            if value is not None and value is not False:
                words.append(flag if value is True else f"{flag}={word(value)}")
    return words


def word(value: object) -> str:
    return str(os.fspath(value) if isinstance(value, os.PathLike) else value)


def positional(name: Name) -> str:
    """A file whose name starts with a dash must not pass for a flag."""
    path = os.fspath(name)
    return os.path.join(".", path) if path.startswith("-") else path


def run(*arguments: str) -> dict[str, Any]:
    """A command's JSON. What it writes to standard error becomes an exception or warnings."""
    # In a session of its own it gets Ctrl-C just once, from here, and so has time to save a training.
    with subprocess.Popen([program(), *arguments, "--json"], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE, encoding="utf-8", errors="replace",
                          start_new_session=True) as process:
        try:
            output, messages = process.communicate()
        except BaseException:
            process.send_signal(signal.SIGINT)
            process.communicate()
            raise
    if process.returncode != 0:
        message = messages.strip().removeprefix("larmor-cli: ") or f"larmor-cli ended with status {process.returncode}"
        raise (InputError if process.returncode == BAD_INPUT else LarmorError)(message)
    for line in messages.splitlines():
        warnings.warn(line, LarmorWarning, stacklevel=3)
    reply: dict[str, Any] = json.loads(output)
    return reply


def number(value: Any) -> int | float:
    """A plain number from one of Python's or NumPy's. Whole ones become integers, as counts must be."""
    if isinstance(value, numbers.Complex) and not isinstance(value, numbers.Real):
        raise InputError(f"{value} is complex; give its parts as the columns i and q")
    try:
        real = float(value)
    except (TypeError, ValueError):
        raise InputError(f"{value!r} is not a number") from None
    return int(real) if real.is_integer() and abs(real) < 2 ** 53 else real


def toml_value(value: Any) -> str:
    if isinstance(value, (str, bool)):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(toml_value, value)) + "]"
    return str(number(value))


def toml_lines(table: Mapping[str, Any], path: tuple[str, ...] = ()) -> list[str]:
    lines = ["[" + ".".join(map(toml_value, path)) + "]"] if path else []
    lines += [f"{toml_value(key)} = {toml_value(value)}" for key, value in table.items()
              if not isinstance(value, Mapping)]
    for key, value in table.items():
        if isinstance(value, Mapping):
            lines += toml_lines(value, (*path, key))
    return lines


def environment_argument(environment: Environment, scratch: str, stem: str = "environment") -> str:
    if not isinstance(environment, Mapping):
        return positional(environment)
    path = Path(scratch, stem + ".toml")
    contents = {"version": 2 if "parameters" in environment else 1, **environment}
    path.write_text("\n".join(toml_lines(contents)) + "\n", encoding="utf-8")
    return str(path)


def record_argument(record: Name | Columns, scratch: str) -> str:
    if not isinstance(record, Mapping):
        return positional(record)
    arrays = {name: list(column) for name, column in record.items() if isinstance(column, Iterable)}
    lengths = {name: len(array) for name, array in arrays.items()}
    if len(set(lengths.values())) != 1:
        raise InputError(f"the record needs columns of one length, but has {lengths}")
    path = Path(scratch, "record.csv")
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(record)
        for row in range(max(lengths.values())):
            writer.writerow(number(arrays[name][row] if name in arrays else record[name]) for name in record)
    return str(path)
