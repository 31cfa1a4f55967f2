"""What the commands return. `json` holds the whole of a reply, with the fields that have no attribute."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields
from typing import Any, Mapping, TypeVar

T = TypeVar("T", bound="Reply")


@dataclass(frozen=True)
class Reply:
    json: Mapping[str, Any] = field(repr=False, compare=False)

    @classmethod
    def from_json(cls: type[T], reply: Mapping[str, Any], **converted: Any) -> T:
        known = {one.name: reply[one.name] for one in fields(cls) if one.name in reply}
        if "modes" in known:
            known["modes"] = [Mode.from_json(mode) for mode in known["modes"]]
        if "targets" in known:
            known["targets"] = {name: Target.from_json(target) for name, target in known["targets"].items()}
        return cls(json=reply, **{**known, **converted})


@dataclass(frozen=True)
class Evaluation(Reply):
    """One heuristic over many episodes. Each `_se` is a standard error."""

    heuristic: str
    risk: float  # the mean posterior variance at the end
    risk_se: float
    mse: float  # the true squared error
    mse_se: float
    median: float
    overconfident: bool
    curve: Mapping[str, list[float]] = field(repr=False)  # resource, risk and risk_se
    coverage: float | None = None  # the share of episodes whose 95% region holds the truth
    goal_met: float | None = None  # with precisions: the share of runs that reach them
    time_to_goal: float | None = None
    time_to_goal_se: float | None = None


@dataclass(frozen=True)
class ScanPoint:
    value: float | str
    results: dict[str, Evaluation]


@dataclass(frozen=True)
class Policy(Reply):
    """A trained policy's file. It serves wherever a heuristic is asked for."""

    path: str
    risk: float
    risk_se: float
    episodes: int
    iterations: int

    def __fspath__(self) -> str:
        return self.path


@dataclass(frozen=True)
class Moments(Reply):
    mean: list[float]  # in the order of the environment's parameters
    covariance: list[list[float]]

    @property
    def sd(self) -> list[float]:
        return [math.sqrt(row[i]) for i, row in enumerate(self.covariance)]


@dataclass(frozen=True)
class Mode(Moments):
    """One peak of a posterior."""

    probability: float


@dataclass(frozen=True)
class Target(Reply):
    mean: float
    sd: float
    met: bool | None = None  # whether it has its precision, if it was given one


@dataclass(frozen=True)
class Progress(Moments):
    """The posterior of a live run."""

    experiments: int
    elapsed: float
    targets: dict[str, Target] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)  # not empty while the filter doubts its result


@dataclass(frozen=True)
class Check(Reply):
    """Whether the outcomes follow the model, and if not, which causes they favour."""

    model_fits: bool | None
    warnings: list[str]
    suspects: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Estimate(Moments):
    """The posterior of a whole record, with the fields of a `Check`."""

    parameters: list[str]
    experiments: int
    model_fits: bool | None
    warnings: list[str]
    suspects: list[str] = field(default_factory=list)
    modes: list[Mode] = field(default_factory=list)  # the likeliest first
    targets: dict[str, Target] = field(default_factory=dict)
    undetermined: list[str] = field(default_factory=list)  # parameters that the data leave at their prior
    track: Mapping[str, Any] | None = field(default=None, repr=False)  # with drift: clock, mean and sd
    reason: str | None = None  # why `run` ended: "precision" or "budget"


@dataclass(frozen=True)
class Experiment:
    """The controls of a Ramsey sensor are `time`, and `phase` if that can be set.

    `experiment["shots"]` is `experiment.shots`, so a function written for the JSON of a batch takes these too.
    """

    controls: Mapping[str, float]
    shots: int
    check: bool = False  # it only tests the model
    protocol: str | None = None

    @classmethod
    def from_json(cls, entry: Mapping[str, Any]) -> Experiment:
        controls = entry["controls"] if "controls" in entry else {
            name: entry[name] for name in ("time", "phase") if name in entry}
        return cls(controls, entry["shots"], entry.get("check", False), entry.get("protocol"))

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]

    def get(self, key: str, default: Any = None) -> Any:
        return default if vars(self).get(key) is None else self[key]
