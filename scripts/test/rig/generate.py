# SPDX-License-Identifier: GPL-2.0
"""The files that follow the driver's list of models: bindings, the Pi overlay and two tables."""

import json
import re
from pathlib import Path

from . import host, schema
from .models import Model, models

BINDINGS = Path("Documentation/devicetree/bindings/auxdisplay")
OVERLAY = Path("Documentation/overlays/raspberry-pi.dtso")
TABLE = Path("Documentation/models.rst")
LCDCTL = Path("scripts/lcdctl/model-list.h")
# As they are to stand in the kernel's vendor-prefixes.yaml.
VENDORS = {
    "adafruit": "Adafruit Industries, LLC",
    "asustor": "ASUSTOR Inc.",
    "crystalfontz": "Crystalfontz America, Inc.",
    "epson": "Seiko Epson Corp.",
    "logic-controls": "Logic Controls, Inc.",
    "matrix-orbital": "Matrix Orbital Corporation",
    "nec": "NEC LCD Technologies, Ltd.",
    "newhaven": "Newhaven Display International",
    "parallax": "Parallax Inc.",
    "partner": "Partner Tech Corp.",
    "portwell": "Portwell Inc.",
    "posx": "POS-X, Inc.",
    "qnap": "QNAP Systems, Inc.",
    "seetron": "Scott Edwards Electronics, Inc.",
    "sparkfun": "SparkFun Electronics",
}
HEADINGS = ["Compatible", "Size", "Baud", "Glyphs", "Big text", "Bars", "Light", "Also", "Rests on"]
SOURCES = ("manual", "firmware", "client", "notes")


def _overlay(text: str) -> str:
    names = ",\\\n".join(f"{model.name}='{model.compatible}'" for model in models())
    return re.sub(r"(?s)(?<=compatible\{\\\n).*?(?=\})", lambda _: names, text)


def _source(model: Model, table: str) -> str:
    """The last column is the only one that is written by hand."""
    found = re.search(rf"(?m)^``{model.compatible}``.* ({'|'.join(SOURCES)})$", table)
    if not found:
        raise host.RigError(f"add a row to {TABLE} that starts with ``{model.compatible}`` and "
                            f"ends with what its support rests on: {', '.join(SOURCES)}")
    return found[1]


def _glyphs(model: Model) -> str:
    if model.glyphs_stored:
        return "stored"
    return f"({model.glyphs})" if model.glyphs_unsafe else str(model.glyphs or "")


def _row(model: Model) -> list[str]:
    drawn = "drawn" if model.glyphs > 1 and not model.glyphs_unsafe else "ROM"
    keys = sum(map(bool, model.key_codes))
    also = {"contrast": model.contrast, "keypad" if model.keys[0] > 1 else f"{keys} keys": keys,
            f"{model.gpos} output{'s' * (model.gpos > 1)}": model.gpos, "LEDs": model.leds,
            "bell": model.bell, "I2C": model.i2c}
    return [f"``{model.compatible}``",
            "{}x{}".format(*model.sizes[0]) + "+" * (len(model.sizes) > 1),
            str(model.speeds[0]) + "+" * (len(model.speeds) > 1), _glyphs(model),
            "own" if model.own_letters else "own digits" if model.own_digits else drawn,
            "own" if model.own_bars else drawn,
            f"{model.levels} levels" if model.levels else "on, off" if model.light else "",
            ", ".join(name for name, has in also.items() if has)]


def _table(text: str) -> str:
    rows = [HEADINGS, *([*_row(model), _source(model, text)] for model in models())]
    widths = [max(map(len, column)) for column in zip(*rows)]
    rule = ["=" * width for width in widths]
    lines = [" ".join(map(str.ljust, row, widths)).rstrip()
             for row in (rule, rows[0], rule, *rows[1:], rule)]
    return re.sub(r"(?ms)^=+ =[ =]*\nCompatible .*?\n\n", lambda _: "\n".join(lines) + "\n\n", text)


def _initializer(values: list[int] | list[str]) -> str:
    return f"{{ {', '.join(map(json.dumps, values)) or 0} }}"


def _traits(model: Model) -> str:
    traits = {"SIZES": len(model.sizes) > 1,
              "ROM_CHOICE": {"a00", "ascii"} <= set(model.roms),
              "ROM_A02": "a02" in model.roms,
              "ROM_ST0B": "st0b" in model.roms,
              "NO_GLYPHS": not model.glyphs or model.glyphs_stored,
              "FEW_GLYPHS": model.glyphs < 8 or model.glyphs_stored,
              "GLYPHS_UNSAFE": model.glyphs_unsafe,
              "GLYPHS_MAY_FLIP": model.glyphs_may_flip,
              "LAST_CELL_SCROLLS": bool(model.no_scroll_property)}
    return " | ".join(f"MODEL_{name}" for name, has in traits.items() if has) or "0"


def _lcdctl() -> str:
    lines = ["/* SPDX-License-Identifier: GPL-2.0 */",
             '/* The driver\'s models, for models.c. Written by "make generate". */',
             "/* clang-format off */"]
    for model in models():
        columns, rows = ([size[side] for size in model.sizes] for side in range(2))
        lines += [f'{{ "{model.vendor}", "{VENDORS[model.vendor]}", '
                  f'{_initializer(model.types)},',
                  f"  {_traits(model)},",
                  f'  {{ 0, "{model.name}", '
                  f'{", ".join(map(_initializer, (model.speeds, columns, rows)))} }} }},']
    return "\n".join(lines) + "\n"


def _files() -> dict[Path, str]:
    common = (host.ROOT / BINDINGS / "serial-lcd.yaml").read_text()
    files = {OVERLAY: _overlay((host.ROOT / OVERLAY).read_text()),
             TABLE: _table((host.ROOT / TABLE).read_text())}
    for vendor in {model.vendor for model in models()}:
        if vendor not in VENDORS:
            raise host.RigError(f"add {vendor} to VENDORS in {Path(__file__).name}")
        files[BINDINGS / f"{vendor},serial-lcd.yaml"] = schema.binding(
            VENDORS[vendor], [model for model in models() if model.vendor == vendor], common)
    return files | {LCDCTL: _lcdctl()}


def write() -> None:
    for path, text in _files().items():
        (host.ROOT / path).write_text(text)


def check() -> None:
    stale = [str(path) for path, text in _files().items()
             if not (host.ROOT / path).exists() or (host.ROOT / path).read_text() != text]
    if stale:
        raise host.RigError(f"run make generate, which will change {', '.join(sorted(stale))}")
