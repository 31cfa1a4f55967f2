"""Adaptive Bayesian quantum sensing from Python. Each call runs `larmor-cli`, from the PATH or from $LARMOR_CLI.

An environment is a built-in name, a TOML file, or a dictionary with such a file's contents. Numbers are in SI units.
Further keyword arguments become flags: `particles=4000` is `--particles 4000`.
"""

from larmor_client import LarmorError

from ._commands import estimate, evaluate, scan, train
from ._instrument import instrument, run
from ._live import Live
from ._program import Environment, InputError, LarmorWarning
from ._results import Check, Estimate, Evaluation, Experiment, Mode, Policy, Progress, ScanPoint, Target

__all__ = ["Check", "Environment", "Estimate", "Evaluation", "Experiment", "InputError", "LarmorError", "LarmorWarning",
           "Live", "Mode", "Policy", "Progress", "ScanPoint", "Target", "estimate", "evaluate", "instrument", "run",
           "scan", "train"]
