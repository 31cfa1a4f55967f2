"""Updates translations/*.ts from the source, or with --check fails on any missing or stale string."""

import json
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import xml.etree.ElementTree as ElementTree
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"


def update(catalogue, *flags):
    sources = [str(ROOT / name) for name in ("app", "core", "widgets")]
    includes = ["-I", str(ROOT / "core"), "-I", str(ROOT / "widgets")]
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", encoding="utf-8") as presets:
        for path in sorted((ROOT / "resources/environments").glob("*.toml")):
            description = json.dumps(tomllib.loads(path.read_text("utf-8"))["description"], ensure_ascii=False)
            print(f'QT_TRANSLATE_NOOP("Presets", {description});', file=presets, flush=True)
        done = subprocess.run([LUPDATE, "-locations", "none", *includes, *flags, *sources, presets.name,
                               "-ts", str(catalogue)], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stderr)


def faults(catalogue):
    with tempfile.TemporaryDirectory() as scratch:
        copy = shutil.copy(catalogue, scratch)
        update(copy)
        messages = list(ElementTree.parse(copy).iter("message"))
        if ElementTree.parse(copy).find("context[name='larmor::ui']") is not None:
            yield f"{catalogue.name}: lupdate lost the class of some texts, as after {{}} in a list of initialisers"
    for message in messages:
        source, translation = message.findtext("source"), message.find("translation")
        if translation.get("type") or not translation.text:
            yield f"{catalogue.name}: {translation.get('type', 'empty')}: {source}"
        elif set(re.findall(r"%\d", source)) != set(re.findall(r"%\d", translation.text)):
            yield f"{catalogue.name}: the placeholders differ: {source}"


catalogues = sorted((ROOT / "translations").glob("*.ts"))
if "--check" in sys.argv:
    found = [fault for catalogue in catalogues for fault in faults(catalogue)]
    sys.exit("\n".join(found) or (0 if catalogues else "there are no translations"))
for catalogue in catalogues:
    update(catalogue, "-no-obsolete")
