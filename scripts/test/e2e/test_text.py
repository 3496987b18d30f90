# SPDX-License-Identifier: GPL-2.0
"""Text as people write it: encodings, line ends, colours and letters that the ROM lacks."""

import codecs
import errno
import os
import unicodedata

import pytest
from displays import PAIR, error_of, rows, sysfs

from rig.firmware import Display

ENCODING = "/sys/class/serial-lcd/lcd0/encoding"
TEXTS = ("Café 21°C\n5 µs für 3 €\nC:\\Temp ~\n“Año” – fin\n", "Zażółć\n\n▁▄█ ←↑\n", "plain")
WINDOWS_TEXT = TEXTS[0]
FORMS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "coloured": lambda text: text.replace(" ", "\033[01;31m\033[K \033[m\033[K").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0\u200b").encode(),
    "utf-16le": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "utf-16be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
}


def dots_of(guest, node, data):
    """What the first display looks like after cat, which opens the node afresh."""
    guest.put("/tmp/file", data)
    guest.show("\f\033[Lc\033[Lb")
    guest.sh(f"cat /tmp/file > {node}")
    guest.show("")
    return guest.display.state()["dots"]


def picture(dots):
    return [f"{row:05b}".replace("0", ".").replace("1", "#") for row in dots]


@pytest.mark.amd64
@pytest.mark.parametrize("node", ["/dev/lcd0", "/dev/ttyLCD0"])
def test_every_form_of_a_file_looks_the_same(boot, node):
    guest = boot(*PAIR)
    for text in TEXTS:
        clean = dots_of(guest, node, text.encode())
        assert any(any(cell) for row in clean for cell in row)
        assert dots_of(guest, node, text.replace("\n", "\r\n").encode()) == clean
        for name, encode in FORMS.items():
            for end in "\r\n", "\n":
                assert dots_of(guest, node, encode(text.replace("\n", end))) == clean, name


def test_utf_16_on_the_terminal_ends_with_its_file(boot):
    """The tty layer sees line ends in the bytes of Ċ and č, unless it is told to leave them be."""
    guest = boot(*PAIR)
    guest.open("/dev/ttyLCD0", os.O_WRONLY | os.O_NOCTTY)
    for mode, end in ("opost", "\n"), ("-opost", "\r\n"):
        guest.put("/tmp/file", f"Ċč{end}b{end}".encode("utf-16"))
        guest.show("\f")
        guest.sh(f"stty -F /dev/ttyLCD0 {mode}; cat /tmp/file > /dev/ttyLCD0; "
                 "printf né > /dev/ttyLCD0; stty -F /dev/ttyLCD0 opost")
        assert guest.read(sysfs(0, "screen")).decode().split() == ["Ċč", "b", "né"], mode


def test_windows_1252(boot):
    guest = boot(*PAIR)
    for text in WINDOWS_TEXT, "ends in é":
        clean = dots_of(guest, "/dev/ttyLCD0", text.encode())
        assert dots_of(guest, "/dev/ttyLCD0", text.encode("cp1252")) == clean

    clean = dots_of(guest, "/dev/lcd0", WINDOWS_TEXT.encode())
    assert dots_of(guest, "/dev/lcd0", WINDOWS_TEXT.encode("cp1252")) != clean
    guest.write(ENCODING, "windows-1252\n")
    assert dots_of(guest, "/dev/lcd0", WINDOWS_TEXT.encode("cp1252")) == clean


@pytest.mark.parametrize("node", ["/dev/lcd", "/dev/lcd0", "/dev/ttyLCD0"])
def test_characters_split_between_writes(boot, node):
    guest = boot(*PAIR)
    text = "\ufeff21°C e\u0301 €\n0123456789012345678ü".encode()
    with guest.open(node) as file:
        file.write("\033[H\033[2J")
        for byte in text:
            file.write(bytes([byte]))
    guest.show("")
    state = guest.display.state()
    assert guest.read("/sys/class/serial-lcd/lcd0/screen").decode().split() == [
        "21°C", "é", "€", "0123456789012345678ü"]
    assert (state["codes"][0][2], state["codes"][1][19]) == (0xdf, 0xf5)
    assert picture(state["dots"][0][5])[:3] == ["...#.", "..#..", ".###."]


@pytest.mark.parametrize("node", ["/dev/lcd", "/dev/lcd0"])
def test_raw_rom_codes_also_as_the_last_byte(boot, node):
    guest = boot(*PAIR)
    with guest.open(node) as file:
        file.write(b"\f\xff\xe4s 21\xdf")
        guest.display.wait(lambda state: bytes(state["codes"][0][:8]) == b"\xff\xe4s 21\xdf ")


def test_the_encoding_setting_overrides_both_nodes(boot):
    guest = boot(*PAIR)
    for encoding, codes in (("rom", b"\xc3\xbc\x5c"), ("utf-8", b"\xf5\x80?"),
                            ("auto", b"\xf5\x80")):
        guest.write(ENCODING, encoding)
        for node in "/dev/lcd0", "/dev/ttyLCD0":
            dots_of(guest, node, "ü\\".encode() + b"\xa5")
            assert bytes(guest.display.state()["codes"][0]).startswith(codes), (encoding, node)

    assert error_of(guest.write, ENCODING, "ebcdic") == errno.EINVAL
    assert guest.read(ENCODING) == b"auto\n"


def test_slots_are_shared_out_and_reused(boot, arch):
    """Nothing here depends on the guest, so each takes one of the displays."""
    index = {"amd64": 0, "arm64": 1}[arch]
    guest = boot(*PAIR)
    display = guest.displays[index]
    shown = guest.show("\f\033[LG31f1111111111111f;\003ÄÖÜÉèñøłż語", index)[0]
    before = display.state()["dots"][0]
    assert (shown[0], sorted(shown[:8]), shown[8:]) == ("₃", list("₀₁₂₃₄₅₆₇"), "lz?")

    shown = guest.show("\033[Lx1;  ", index)[0]
    after = display.state()["dots"][0]
    assert (after[0], after[3:8]) == (before[0], before[3:8])
    assert picture(after[9]) == ["..#..", ".....", "####.", "...#.", ".##..", "#....", "####.",
                                 "....."]

    guest.show("\f▁▂▃▄▅▆▇█\003", index)
    assert [sum(map(bool, cell)) for cell in display.state()["dots"][0][:9]] == [*range(1, 9), 8]


@pytest.mark.amd64
def test_other_roms(boot):
    a02 = Display("matrix-orbital,lcd2041", {"character-rom": "a02"},
                  emulator=["--model", "lcd2041", "--rom", "a02"])
    guest = boot(a02, "nec,fipc8367", "seetron,backpack-plus")
    assert guest.show("\fÄ Señor \\~ °µ\nЖЛ █", 0) == rows("Ä Señor \\~ °µ", "ЖЛ ₀")
    assert guest.show("\fÄäß █ 20°C é", 1) == ["Ääß █ 20₀C e", ""]
    assert guest.show("\fÄ ü é \\ €", 2) == rows("A ü e / E")
