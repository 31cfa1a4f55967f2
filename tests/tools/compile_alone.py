"""Checks that each source of a unity build also compiles alone, with warnings as errors."""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def commands(entry):
    flags = shlex.split(entry["command"])
    flags = [*flags[:flags.index("-o")], "-O0", "-Werror", "-fsyntax-only", "-DHWY_COMPILE_ONLY_STATIC"]
    unit = Path(entry["file"])
    sources = re.findall(r'#include "(.*)"', unit.read_text()) if unit.parent.name == "Unity" else [str(unit)]
    return [(flags + [source], entry["directory"]) for source in sources
            if not re.search(r"qrc_|mocs_compilation", source)]


def compiles(job):
    done = subprocess.run(job[0], cwd=job[1], capture_output=True, text=True)
    print(done.stderr, end="", flush=True)
    return done.returncode == 0


entries = json.loads((Path(sys.argv[1]) / "compile_commands.json").read_text())
with ThreadPoolExecutor(os.cpu_count()) as pool:
    results = list(pool.map(compiles, [job for entry in entries for job in commands(entry)]))
print(f"{results.count(True)} of {len(results)} sources compile alone without a warning")
sys.exit(0 if results and all(results) else 1)
