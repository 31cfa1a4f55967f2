"""Checks that each source of a unity build also compiles alone, with warnings as errors.

The headers of the libraries are precompiled, which makes that three times quicker. So it finds a missing header of
Larmor's own, and not one of theirs.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

COMMON = ("algorithm array chrono cmath filesystem functional map memory mutex numbers numeric optional random ranges "
          "set span sstream stop_token string vector nlohmann/json.hpp").split()


def flags_of(entry):
    words = shlex.split(entry["command"])
    return [*words[:words.index("-o")], "-O0", "-Werror", "-DHWY_COMPILE_ONLY_STATIC"]


def sources_of(entry):
    unit = Path(entry["file"])
    sources = re.findall(r'#include "(.*)"', unit.read_text()) if unit.parent.name == "Unity" else [str(unit)]
    return [source for source in sources if not re.search(r"qrc_|mocs_compilation", source)]


def compiles(command):
    done = subprocess.run(command, capture_output=True, text=True)
    print(done.stderr, end="", flush=True)
    return done.returncode == 0


def precompile(flags, header):
    qt = ["QtWidgets"] if "-DQT_WIDGETS_LIB" in flags else ["QTest"] if "-DQT_TESTLIB_LIB" in flags else []
    header.write_text("".join(f"#include <{name}>\n" for name in COMMON + qt))
    return compiles([*flags, "-x", "c++-header", str(header)])


groups = {}
for entry in json.loads((Path(sys.argv[1]) / "compile_commands.json").read_text()):
    groups.setdefault(tuple(flags_of(entry)), []).extend(sources_of(entry))
with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
    large = [flags for flags, sources in groups.items() if len(sources) > 8 and "-ffp-contract=fast" not in flags]
    headers = {flags: Path(scratch, f"{index}.h") for index, flags in enumerate(large)}
    ready = all(pool.map(precompile, headers, headers.values()))
    results = list(pool.map(compiles, [
        [*flags, *(["-include", str(headers[flags])] if flags in headers else []), "-fsyntax-only", source]
        for flags, sources in groups.items() for source in sources]))
print(f"{results.count(True)} of {len(results)} sources compile alone without a warning")
sys.exit(0 if ready and results and all(results) else 1)
