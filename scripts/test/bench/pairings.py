# SPDX-License-Identifier: GPL-2.0
"""Which driver of which peer is meant for each model. A run finds out whether it works."""

from collections.abc import Iterable
from typing import NamedTuple

from .workloads import MODELS, Model

LCDD, LCD4LINUX, NCURSES = PROGRAMS = ("LCDd", "lcd4linux", "ncurses")


class Peer(NamedTuple):
    program: str
    driver: str
    # Only what names the hardware: LCDd's lines, lcd4linux's model, or terminfo's capabilities.
    options: str


def _orbital(kind: str, name: str, moves: str) -> list[Peer]:
    shared = r"home=\376H, cub1=\376L, cuf1=\376M, cup=\376G%i%p2%c%p1%c,"
    return [Peer(LCDD, "MtxOrb", kind), Peer(LCD4LINUX, "MatrixOrbital", name),
            Peer(NCURSES, "terminfo", f"{shared} {moves}")]


# The older modules lack the command for the light's level.
SWITCHED = "\nhasAdjustableBacklight=no"
# They start out scrolling at the last cell.
WRAPS = r"am, clear=\376X, smcup=\376R,"
BACKPACK = [Peer(LCDD, "hd44780", "ConnectionType=lcdserializer"),
            Peer(LCD4LINUX, "MilfordInstruments", "MI420")]

PEERS = {
    "lcd4041": _orbital(f"Type=lcd{SWITCHED}", "LCD4041", r"am, clear=^L, cr=\r,"),
    "lk204-25": _orbital(f"Type=lkd{SWITCHED}", "LK204-25", WRAPS),
    "lk404-25": _orbital("Type=lkd", "LK404-55", WRAPS),
    # With xenl, ncurses does not rely on where the cursor is after the last column.
    # It prints the argument of LCDd's command to light up, so the light is off.
    "clone": _orbital(f"Type=lcd{SWITCHED}\n[server]\nBacklight=off", "LCD2041",
                      r"am, xenl, clear=\376X,"),
    "usb-serial-backpack": _orbital("Type=lkd", "LK204-25", WRAPS),
    "cfa635": [Peer(LCDD, "CFontzPacket", "Model=635"), Peer(LCD4LINUX, "Crystalfontz", "635")],
    "cfa634": [Peer(LCDD, "CFontz", "NewFirmware=yes"), Peer(LCD4LINUX, "Crystalfontz", "634")],
    "bpk-000": BACKPACK,
    "openlcd": BACKPACK,
    "dm-d110": [Peer(LCDD, "serialPOS", "Type=Epson")],
    # Its own driver, serialPOS, fails as on the Epson. This one is for a Futaba with the same goto.
    "pd3000": [Peer(LCDD, "serialVFD", "Type=3")],
    "fipc8367": [Peer(LCDD, "serialVFD", "Type=0")],
    "ezio-300": [Peer(LCDD, "hd44780", "ConnectionType=ezio")],
    "a125": [Peer(LCDD, "icp_a106", "")],
}


def pairs(models: Iterable[Model] = MODELS) -> list[tuple[Model, Peer]]:
    return [(model, peer) for model in models for peer in PEERS.get(model.name, [])]
