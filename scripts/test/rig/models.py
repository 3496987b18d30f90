# SPDX-License-Identifier: GPL-2.0
"""The driver's models, from its own code, built for this machine."""

import functools
import json
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from . import build, host
from .firmware import Property


@dataclass(frozen=True)
class Model:
    compatible: str
    protocol: str            # the compatible of its protocol's first model
    sizes: list[list[int]]   # columns and rows; here and below, the default is first
    speeds: list[int]
    roms: list[str]          # empty if there is no choice
    leds: list[str]
    types: list[str]         # what it may answer when asked
    keys: list[int]          # rows and columns
    key_codes: list[int]     # 0 where there is no key
    glyphs: int
    gpos: int
    levels: int
    no_scroll_property: str
    light: bool
    contrast: bool
    bell: bool
    i2c: bool
    any_size: bool           # then sizes are only the usual ones
    glyphs_stored: bool
    glyphs_unsafe: bool
    glyphs_may_flip: bool
    own_digits: bool
    own_letters: bool
    own_bars: bool

    @property
    def vendor(self) -> str:
        return self.compatible.partition(",")[0]

    @property
    def name(self) -> str:
        return self.compatible.partition(",")[2]


@functools.cache
def models() -> list[Model]:
    lines = host.run(build.program("test/models").with_name("list")).splitlines()
    return [Model(**json.loads(line)) for line in lines]


def _word(name: str, value: Property) -> str:
    if isinstance(value, bool):
        return f"{name}="
    return f"{name}={value if isinstance(value, (int, str)) else ','.join(map(str, value))}"


def probe(cases: Sequence[tuple[Model, Mapping[str, Property]]]) -> list[str]:
    """For each model with these properties: "ok", or why the driver refuses it."""
    lines = [" ".join([model.name, *(_word(*item) for item in properties.items())])
             for model, properties in cases]
    return subprocess.run([build.program("test/models").with_name("probe")], check=True, text=True,
                          input="\n".join(lines), stdout=subprocess.PIPE).stdout.splitlines()
