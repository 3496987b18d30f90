# SPDX-License-Identifier: GPL-2.0
"""Measurements of the driver's pure half, built for this machine."""

import functools
import json
import subprocess
from pathlib import Path
from typing import Any

from rig import build, host

from . import workloads
from .workloads import Model

TIMING_TRIES = 50
TINY_SIZES = ("8x1", "4x2", "2x4")


@functools.cache
def programs() -> Path:
    return build.program("test/bench").parent


def run(program: Path, *arguments: object, text: str = "") -> list[Any]:
    """What the program prints, as one JSON value for each line."""
    done = subprocess.run([str(program), *map(str, arguments)], input=text,
                          capture_output=True, text=True)
    if done.returncode:
        raise host.RigError(done.stderr or f"{program.name} ended with status {done.returncode}")
    return [json.loads(line) for line in done.stdout.splitlines()]


def _replay(model: Model, frames: list[str], tries: int) -> list[Any]:
    """The results for all frames but the first, once every screen has been checked."""
    results = run(programs() / "replay", model.name, model.size, tries, text="".join(frames))
    for frame, result in zip(frames, results, strict=True):
        workloads.check("the driver", result["text"], frame, model)
    return results[1:]


def frame_bytes(model: Model, frames: list[str]) -> list[int]:
    return [result["bytes"] for result in _replay(model, frames, 0)]


def planning_us(model: Model, frames: list[str]) -> list[float]:
    return [result["ns"] / 1000 for result in _replay(model, frames, TIMING_TRIES)]


def against_optimum(model: str, size: str, starts: int) -> Any:
    return run(programs() / "optimum", model, size, starts)[0]
