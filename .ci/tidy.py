"""Runs clang-tidy over the units of a configured build that hold code from the given folders."""

import argparse
import json
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def sources_of(unit: Path) -> list[Path]:
    """The files that a unity unit includes; for any other unit, the file itself."""
    if unit.parent.name != "Unity":
        return [unit]
    return [Path(name).resolve() for name in re.findall(r'#include "(.+)"', unit.read_text())]


def units_in(build: Path, folders: list[Path]) -> list[Path]:
    """The largest first, so that no long one is left to run alone at the end."""
    sizes: dict[Path, int] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        unit = Path(entry["file"])
        wanted = [source for source in sources_of(unit) if any(map(source.resolve().is_relative_to, folders))]
        if wanted:
            sizes[unit] = sum(source.stat().st_size for source in wanted)
    return sorted(sizes, key=sizes.__getitem__, reverse=True)


def is_clean(build: Path, unit: Path) -> bool:
    start = time.monotonic()
    command = ["clang-tidy", "--quiet", "--config-file=.clang-tidy", "-p", str(build), str(unit)]
    result = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    clean = result.returncode == 0
    findings = "" if clean else "\n" + result.stdout + result.stderr
    print(f"clang-tidy {unit.name}: {'clean' if clean else 'FAILED'}, {time.monotonic() - start:.0f} s{findings}",
          flush=True)
    return clean


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("build", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    arguments = parser.parse_args()
    units = units_in(arguments.build, [folder.resolve() for folder in arguments.folders])
    if not units:
        parser.error("the build compiles nothing in those folders")
    with ThreadPoolExecutor(arguments.jobs) as pool:
        verdicts = list(pool.map(lambda unit: is_clean(arguments.build, unit), units))
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
