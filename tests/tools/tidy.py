"""Runs clang-tidy on every translation unit of a build directory that holds the project's own code."""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1]).resolve()
TIDY = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
        f"--header-filter=^{re.escape(str(ROOT))}/(app|core|widgets|tests)/"]


def tidy(arguments):
    done = subprocess.run(TIDY + arguments, capture_output=True, text=True)
    if done.returncode != 0:
        print(done.stdout, done.stderr[-500:], flush=True)
    return done.returncode == 0


units = {entry["file"] for entry in json.loads((BUILD / "compile_commands.json").read_text())}
own = sorted(unit for unit in units if not re.search(r"qrc_|mocs_compilation", unit))
# One instruction set stands for all of Highway's, and GCC's warning flags mean other things to Clang.
jobs = [["-p", str(BUILD), "--extra-arg=-DHWY_COMPILE_ONLY_STATIC", "--extra-arg=-w", unit] for unit in own]
for job in jobs:
    if "larmor-torch" in job[-1]:
        job.insert(0, f"--extra-arg=-include{ROOT / 'tests/tools/plain_vector.h'}")
for unbuilt in ("docs/example/main.cpp", "docs/example/master_equation.cpp", "tests/support/plain_threads.cpp"):
    jobs.append([str(ROOT / unbuilt), "--", "-std=c++20", f"-I{ROOT / 'core'}"])
with ThreadPoolExecutor(os.cpu_count()) as pool:
    results = list(pool.map(tidy, jobs))
print(f"clang-tidy: {results.count(True)} of {len(results)} units are clean")
sys.exit(0 if all(results) else 1)
