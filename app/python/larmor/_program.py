"""Runs larmor-cli, and turns Python values into its arguments and files."""

from __future__ import annotations

import csv
import json
import math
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
Columns = Mapping[str, Any]  # or a data frame, or a structured array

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


def is_sequence(value: object) -> bool:
    """A list, an array or the like; but not a text, a mapping or an array of no dimensions."""
    return (isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping))
            and getattr(value, "ndim", 1) > 0)


def plain(value: Any) -> Any:
    """Python's own number, truth value or text for one of NumPy's."""
    return value.item() if getattr(value, "ndim", None) == 0 else value


def flags(options: Mapping[str, Any]) -> list[str]:
    """True is a bare flag; False and None leave it out; a list repeats it."""
    words = []
    for key, given in options.items():
        flag = "--" + key.replace("_", "-")
        for value in map(plain, given if is_sequence(given) else [given]):
            if value is not None and value is not False:
                words.append(flag if value is True else f"{flag}={word(value)}")
    return words


def word(value: object) -> str:
    return str(os.fspath(value) if isinstance(value, os.PathLike) else value)


def positional(name: Name) -> str:
    """A file whose name starts with a dash must not pass for a flag."""
    path = os.fspath(name)
    return os.path.join(".", path) if path.startswith("-") else path


def call(*arguments: str) -> dict[str, Any]:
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
    return result_of(process.returncode, output, messages, depth=4)


def result_of(status: int, output: str, messages: str, depth: int = 3) -> dict[str, Any]:
    if status != 0:
        message = messages.strip().removeprefix("larmor-cli: ") or f"larmor-cli ended with status {status}"
        raise (InputError if status == BAD_INPUT else LarmorError)(message)
    for line in messages.splitlines():
        warnings.warn(line, LarmorWarning, stacklevel=depth)
    reply: dict[str, Any] = json.loads(output)
    return reply


def number(value: Any) -> int | float:
    """A plain number from one of Python's or NumPy's. Whole ones become integers, as counts must be."""
    value = plain(value)
    if isinstance(value, numbers.Complex) and not isinstance(value, numbers.Real):
        raise InputError(f"{value} is complex; give its parts as the columns i and q")
    try:
        real = float(value)
    except (TypeError, ValueError):
        raise InputError(f"{value!r} is not a number") from None
    return int(real) if real.is_integer() and abs(real) < 2 ** 53 else real


def finite(value: Any, name: str) -> int | float:
    result = number(value)
    if not math.isfinite(result):
        raise InputError(f"{name} must be a finite number, but is {result}")
    return result


def toml_value(value: Any) -> str:
    value = plain(value)
    if isinstance(value, (str, bool)):
        return json.dumps(value, ensure_ascii=False)
    if is_sequence(value):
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


def version_of(environment: Mapping[str, Any]) -> int:
    """The oldest that has all its keys."""
    def table(value: object) -> Mapping[str, Any]:
        return value if isinstance(value, Mapping) else {}

    if "parameters" not in environment:
        return 1
    newer = ({"protocols", "targets", "calls"} & set(environment)
             or any({"drift", "jumps", "scale"} & set(table(one)) for one in table(environment["parameters"]).values())
             or table(table(environment.get("model")).get("shots"))
             or "experiments" not in table(environment.get("budget")))
    return 3 if newer else 2


def environment_argument(environment: Environment, scratch: str, stem: str = "environment") -> str:
    if not isinstance(environment, Mapping):
        return positional(environment)
    path = Path(scratch, stem + ".toml")
    contents = {"version": version_of(environment), **environment}
    path.write_text("\n".join(toml_lines(contents)) + "\n", encoding="utf-8")
    return str(path)


def cell(value: Any) -> object:
    """A text stays one, as the name of a protocol or a qubit. NaN stands for an empty cell."""
    value = plain(value)
    if isinstance(value, str):
        return value
    return "nan" if str(value) == "<NA>" else number(value)


def record_argument(record: Any, scratch: str, stem: str = "record") -> str:
    if isinstance(record, (str, os.PathLike)):
        return positional(record)
    names = getattr(getattr(record, "dtype", None), "names", None) or getattr(record, "columns", None)
    if names is None and not isinstance(record, Mapping):
        raise InputError(f"a record is a file or its columns by name, not a {type(record).__name__}")
    columns = {name: record[name] for name in (record if names is None else names)}
    # A data frame may hold its axis as the index.
    if getattr(getattr(record, "index", None), "name", None) is not None:
        columns = {record.index.name: record.index, **columns}
    arrays = {name: list(column) for name, column in columns.items() if is_sequence(column)}
    lengths = {name: len(array) for name, array in arrays.items()}
    if len(set(lengths.values())) != 1:
        raise InputError(f"the record needs columns of one length, but has {lengths}")
    path = Path(scratch, stem + ".csv")
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(columns)
        for row in range(max(lengths.values())):
            writer.writerow(cell(arrays[name][row] if name in arrays else columns[name]) for name in columns)
    return str(path)
