# SPDX-License-Identifier: GPL-2.0
"""The host's side of writer.c."""

from collections.abc import Iterable
from pathlib import Path

from rig import build
from rig.guest import Guest


def files() -> dict[str, Path | bytes]:
    return {"/bin/writer": build.helper(Path(__file__).with_name("writer.c"), "amd64")}


def command(guest: Guest, target: str, frames: Iterable[str]) -> str:
    """Give the guest these frames. Returns the command for them, to which a job is added."""
    text = "".join(f"{frame}\0" for frame in frames)
    path = f"/tmp/frames{hash(text)}"
    guest.put(path, text)
    return f"/bin/writer {target} {path}"
