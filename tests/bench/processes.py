"""Times solvers as whole processes, and reads their answers."""

import contextlib
import json
import os
import re
import shutil
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

SLOW_SECONDS = 2  # A run this long varies little, and is not repeated.


@dataclass(frozen=True)
class Answer:
    roots: int | None
    real: int | None = None
    sound: bool = True  # False where the program itself does not vouch for its answer.


@dataclass(frozen=True)
class Job:
    input_text: str
    command: list[str]  # Run in a folder that holds the text as `input`.
    read_answer: Callable[[Path], Answer]


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    answer: Answer | None  # None after a failure or a timeout.

    def is_right(self, roots: int) -> bool:
        return self.answer is not None and self.answer.sound and self.answer.roots in (roots, None)

    def cell(self, roots: int) -> str:
        if self.answer is None:
            return f"no answer after {self.seconds:.3g} s"
        text = f"{self.seconds:.3g} s, {self.megabytes:.0f} MB"
        text += f", {self.answer.roots} roots" if self.answer.roots is not None else ""
        text += f" ({self.answer.real} real)" if self.answer.real is not None else ""
        return text if self.is_right(roots) else text + ", wrong"


def numbers_after(label: str, text: str) -> list[int]:
    return [int(number) for number in re.findall(label + r"\s*:?\s*(\d+)", text)]


def read_couplet(folder: Path) -> Answer:
    result = json.loads((folder / "log").read_text())
    roots = result["solutions"]
    proven = result["complete"] and all(root["certified"] for root in roots)
    return Answer(len(roots), sum(root["real"] for root in roots), proven)


def read_phcpack(folder: Path) -> Answer:
    text = (folder / "output").read_text()
    # Roots with a zero coordinate come in a list of their own.
    regular, real = (sum(numbers_after(f"Number of {kind} solutions", text)) for kind in ("regular", "real"))
    return Answer(regular, real)


def run_once(job: Job, timeout: float) -> Measurement:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "input").write_text(job.input_text)
        with open(folder / "log", "w") as log, open(folder / "errors", "w") as errors, contextlib.chdir(folder):
            # All is made ready beforehand, since the subprocess module would add a third to a small run.
            program = shutil.which(job.command[0]) or job.command[0]
            environment = dict(os.environ)
            streams = [
                (os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
                (os.POSIX_SPAWN_DUP2, log.fileno(), 1),
                (os.POSIX_SPAWN_DUP2, errors.fileno(), 2),
            ]
            alarm = threading.Timer(timeout, lambda: os.kill(process, signal.SIGKILL))
            alarm.daemon = True
            alarm.start()
            start = time.perf_counter()
            process = os.posix_spawn(program, job.command, environment, file_actions=streams)
            _, status, usage = os.wait4(process, 0)
            seconds = time.perf_counter() - start
            alarm.cancel()
        try:
            answer = job.read_answer(folder) if os.waitstatus_to_exitcode(status) in (0, 3) else None
        except (OSError, ValueError, LookupError, SyntaxError) as error:
            print(f"{job.command[0]}: unreadable answer: {error!r}", file=sys.stderr)
            answer = None
        return Measurement(seconds, usage.ru_maxrss / 1024, answer)


def run_repeatedly(job: Job, repeats: int, timeout: float) -> list[Measurement]:
    runs = [run_once(job, timeout)]
    while len(runs) < repeats and runs[0].seconds < SLOW_SECONDS:
        runs.append(run_once(job, timeout))
    return runs
