# SPDX-License-Identifier: GPL-2.0
"""Builds and runs the fuzzers."""

import functools
import subprocess
import tempfile
from pathlib import Path

from rig import build, host

from . import seeds

TARGETS = tuple(seeds.PIECES)
SEEDS = 1024
FINDINGS = host.WORK / "fuzz"


@functools.cache
def _programs() -> Path:
    host.install("clang", "libclang-rt-dev", "llvm")
    return build.program("fuzz").parent


def fuzz(target: str, *options: str, corpus: Path | None = None) -> str:
    """Run the seeds, then what libFuzzer makes of them. Return its figures, or raise RigError."""
    FINDINGS.mkdir(parents=True, exist_ok=True)
    program = _programs() / target
    with tempfile.TemporaryDirectory() as scratch:
        for number in range(SEEDS):
            Path(scratch, str(number)).write_bytes(seeds.script(target, number))
        done = subprocess.run(
            [program, "-max_len=1500", "-timeout=120", f"-artifact_prefix={FINDINGS}/{target}-",
             *options, *([corpus] if corpus else []), scratch],
            capture_output=True, text=True, errors="replace")
    lines = done.stderr.splitlines()
    if done.returncode:
        raise host.RigError("\n".join(line[:200] for line in lines[-80:] if line[:1] != "#") +
                            f"\nTo see each step: FUZZ_TRACE=1 {program} FILE")
    return next(line for line in lines if "DONE" in line)


def run(minutes: int, only: str | None) -> None:
    """Each run goes on from the inputs that earlier ones found."""
    for target in [only] if only else TARGETS:
        corpus = FINDINGS / target
        corpus.mkdir(parents=True, exist_ok=True)
        host.say(f"Fuzzing {target} for {minutes} min")
        print(fuzz(target, f"-max_total_time={60 * minutes}", corpus=corpus), flush=True)
