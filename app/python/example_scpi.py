"""An instrument for the environment `odmr`: a microwave source and a photon counter that speak SCPI.

    larmor-cli run odmr --heuristic lookahead --log odmr.csv --report odmr.html \
        --instrument "python3 example_scpi.py SOURCE COUNTER"

SOURCE and COUNTER are VISA resource names. Check the commands and the power against your own manuals.
"""

from __future__ import annotations

import sys
from typing import Any

import pyvisa

import larmor

POWER_DBM = -20
SHOT_SECONDS = 3e-6  # the environment's shot_time


def connect(name: str) -> Any:
    return pyvisa.ResourceManager().open_resource(name, read_termination="\n", write_termination="\n", timeout=10_000)


def main(source_name: str, counter_name: str) -> None:
    with connect(source_name) as source, connect(counter_name) as counter:
        def count(experiment: larmor.Experiment) -> float:
            source.query(f"SOUR:FREQ {experiment.controls['frequency']:.0f};*OPC?")  # returns once it is set
            return float(counter.query(f"MEAS:TOT:TIM? {experiment.shots * SHOT_SECONDS:g}"))

        print("connected to", source.query("*IDN?"), flush=True)
        try:
            source.write(f"SOUR:POW {POWER_DBM};:OUTP ON")
            larmor.instrument(lambda batch: [count(experiment) for experiment in batch])
        finally:
            source.write("OUTP OFF")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
