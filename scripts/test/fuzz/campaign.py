# SPDX-License-Identifier: GPL-2.0
"""Builds and runs the fuzzers."""

import contextlib
import functools
import re
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from rig import build, host, models

from . import seeds

TARGETS = tuple(seeds.PIECES)
SEEDS = 1024
FINDINGS = host.WORK / "fuzz"


@functools.cache
def _programs() -> Path:
    host.install("clang", "libclang-rt-dev", "llvm")
    return build.program("test/fuzz").parent


@contextlib.contextmanager
def command(target: str, *options: str, corpus: Path | None = None,
            model: str = "") -> Iterator[list[str]]:
    """The command line of a fuzzer, for as long as its seeds exist. They may be for one model."""
    index = [each.name for each in models.models()].index(model) if model else None
    FINDINGS.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        for number in range(SEEDS):
            Path(scratch, str(number)).write_bytes(seeds.script(target, number, index))
        # Reloading the corpus goes by the clock, so a seed would not fix the inputs.
        yield [str(_programs() / target), "-reload=0", "-max_len=1500", "-timeout=120",
               f"-artifact_prefix={FINDINGS}/{target}-", *options,
               *([str(corpus)] if corpus else []), scratch]


def figures(log: str) -> str:
    """The count of inputs and what they covered, without speed and memory."""
    return next(line for line in log.splitlines() if "DONE" in line).partition(" lim:")[0]


def fuzz(target: str, *options: str, corpus: Path | None = None, model: str = "") -> str:
    """Run the seeds, then what libFuzzer makes of them. Return its figures, or raise RigError."""
    with command(target, *options, corpus=corpus, model=model) as words:
        done = subprocess.run(words, capture_output=True, text=True, errors="replace")
    if done.returncode:
        lines = done.stderr.splitlines()
        raise host.RigError("\n".join(line[:200] for line in lines[-80:] if line[:1] != "#") +
                            f"\nTo see each step: FUZZ_TRACE=1 {words[0]} FILE")
    return figures(done.stderr)


def trace(target: str, script: bytes) -> list[tuple[float, str]]:
    """Play one script. Return the time and text of each step, or raise RigError."""
    with tempfile.NamedTemporaryFile() as file:
        file.write(script)
        file.flush()
        done = subprocess.run([_programs() / target, file.name], env={"FUZZ_TRACE": "1"},
                              capture_output=True, text=True)
    if done.returncode:
        raise host.RigError(done.stderr)
    steps = re.findall(r"^ *(\d+\.\d+) (.*)", done.stderr, re.M)
    return [(float(time), what) for time, what in steps]


def run(minutes: int, only: str | None) -> None:
    """Each run goes on from the inputs that earlier ones found."""
    for target in [only] if only else TARGETS:
        corpus = FINDINGS / target
        corpus.mkdir(parents=True, exist_ok=True)
        host.say(f"Fuzzing {target} for {minutes} min")
        print(fuzz(target, f"-max_total_time={60 * minutes}", corpus=corpus), flush=True)
