# SPDX-License-Identifier: GPL-2.0
"""Runs the parts of the benchmark. Each updates its own tables in the manual."""

import functools
import os
import re
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from rig import host, kernel

from . import (cpu, figures, flood, idle, latency, memory, monitor, page, peers, planning, traffic,
               writing)
from .workloads import MODELS, Model

# Each returns whether its targets were met.
FOR_EACH_MODEL = {"bytes": traffic.run, "latency": latency.run, "idle": idle.run}
OTHERS = {"flood": flood.run, "packets": flood.run_packets, "cpu": cpu.run, "write": writing.run,
          "memory": memory.run, "planning": planning.run, "optimum": planning.run_optimum,
          "monitor": monitor.run}
PARTS = [*FOR_EACH_MODEL, *OTHERS]


def _conditions() -> str:
    name = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.M)
    return figures.paragraph(
        f"Measured on {host.JOBS} cores ({name[1] if name else os.uname().machine}), with Linux "
        f"{kernel.for_guest('amd64').release} in QEMU without KVM, beside {peers.prepare()}.")


def _models(names: str | None) -> Sequence[Model]:
    known = {model.name: model for model in MODELS}
    try:
        return [known[name] for name in names.split(",")] if names else MODELS
    except KeyError as error:
        raise host.RigError(f"the benchmark has no model {error}, only: {', '.join(known)}")


def run(only: str | None, model_names: str | None) -> bool:
    """Returns whether every target was met."""
    models = _models(model_names)
    page.keep = bool(model_names)
    parts = {name: functools.partial(part, models) for name, part in FOR_EACH_MODEL.items()}
    chosen: dict[str, Callable[[], bool]] = {**parts, **({} if model_names else OTHERS)}
    if only and only not in chosen:
        raise host.RigError(f"only these parts take a model: {', '.join(FOR_EACH_MODEL)}")
    conditions = _conditions()
    if not only:
        page.fill("conditions", conditions)
    missed = []
    for name in [only] if only else chosen:
        host.say(f"Measuring: {name}")
        start = time.monotonic()
        try:
            met = chosen[name]()
        except host.RigError as error:
            host.say(f"{name} failed, and its tables stay as they were: {error}")
            met = False
        if not met:
            missed.append(name)
        host.say(f"{name} took {time.monotonic() - start:.0f} s")
    if missed:
        host.say(f"These parts failed or missed a target: {', '.join(missed)}")
    return not missed
