# SPDX-License-Identifier: GPL-2.0
"""lcdctl print, in its full build and in the static one that has no libraries."""

import os
import random
import shutil
import subprocess
import time
from pathlib import Path

import pytest

from displays import BPP420, rows, sysfs
from ports import refusal, until
from rig import build, host, kernel
from sizes import attach, boot_sizes, emulator

FULL, STATIC = "/usr/bin/lcdctl", "/usr/local/bin/lcdctl"
GCONV = Path("/usr/lib/x86_64-linux-gnu/gconv")
# A static program needs it to load a gconv module.
LOADER = Path("/lib/x86_64-linux-gnu/ld-linux-x86-64.so.2")
FOX = "The quick brown fox jumps over the lazy dog"
NINE_LINES = "".join(f"line {number}\n" for number in range(1, 10))
FAST = "--interval 0.01"


@pytest.fixture
def guest(boot):
    return boot(BPP420, programs=["lcdctl"], host_programs=[str(build.program("lcdctl"))],
                files={str(path): path for path in (GCONV, LOADER)})


def screen(guest):
    """Unlike the emulator, sysfs has characters that are drawn, or that the font lacks."""
    return [row.rstrip(" ") for row in guest.read(sysfs(0, "screen")).decode().split("\n")[:4]]


def printed(guest, data, options="", program=FULL):
    """The rows and the messages for a file."""
    guest.put("/tmp/text", data)
    said = guest.sh(f"{program} print {options} /tmp/text")
    return screen(guest), said


def start_on_pipe(guest, options=""):
    guest.sh(f"rm -f /tmp/pipe /tmp/status; mkfifo /tmp/pipe; ({FULL} print {options} </tmp/pipe "
             "2>/tmp/said; echo $? >/tmp/status) &")
    return guest.open("/tmp/pipe", os.O_WRONLY | os.O_CLOEXEC)


def end_pipe(guest, pipe):
    pipe.close()
    until(guest, "[ -s /tmp/status ]")
    assert guest.read("/tmp/status") == b"0\n"
    return guest.read("/tmp/said").decode()


def history(guest):
    return [[row.rstrip(" ") for row in entry["text"]]
            for entry in guest.display.command("history")["screens"]]


def wait_for_screens(guest, wanted):
    """Until the display has shown these in this order, with any others between."""
    wanted, deadline = list(wanted), time.monotonic() + 60
    while wanted:
        assert time.monotonic() < deadline, f"never shown: {wanted[0]}"
        time.sleep(0.05)
        for shown in history(guest):
            if wanted and shown == wanted[0]:
                wanted.pop(0)


@pytest.mark.parametrize("arguments, status, complaint", [
    (["--repeat"], 2, "--repeat needs --page or --scroll"),
    (["--interval", "1"], 2, "--interval needs --page or --scroll"),
    *((["--page", "--interval", value], 2, "--interval takes seconds from 0.01 to 86400")
      for value in ("0", "", "1s", "0,5", "nan", "1e9")),
    (["--encoding", "klingon"], 2, "there is no encoding 'klingon'"),
    (["--encoding", ""], 2, "there is no encoding ''"),
    (["/"], 1, "/ is a directory"),
    (["/no/such/file"], 1, "cannot open /no/such/file: No such file"),
])
def test_a_wrong_command_line(arguments, status, complaint):
    result = subprocess.run([build.program("lcdctl"), "print", *arguments], capture_output=True,
                            text=True, stdin=subprocess.DEVNULL)
    assert result.returncode == status
    assert complaint in result.stderr


def test_a_library_is_used_once_it_is_there(tmp_path):
    def libraries(*variables):
        host.run("make", "-C", host.ROOT / "scripts/lcdctl", f"O={tmp_path}", "CFLAGS=-O0",
                 *variables)
        linked = host.run("ldd", tmp_path / "lcdctl")
        return [name for name in ("uchardet", "fribidi") if name in linked]

    host.install(*build.LCDCTL_LIBRARIES)
    assert libraries("PKG_CONFIG=no-such-program") == []
    (tmp_path / "pc").mkdir()
    shutil.copy(host.run("pkg-config", "--path", "fribidi").strip(), tmp_path / "pc")
    assert libraries(f"PKG_CONFIG=env PKG_CONFIG_LIBDIR={tmp_path}/pc pkg-config") == ["fribidi"]
    assert libraries() == ["uchardet", "fribidi"]


def test_a_cross_compiler_does_without_this_machines_libraries(tmp_path):
    host.install(*build.LCDCTL_LIBRARIES)
    other = next(arch for arch in ("arm64", "amd64") if arch != host.architecture())
    host.run("make", "-C", host.ROOT / "scripts/lcdctl", f"O={tmp_path}", "CFLAGS=-O0",
             f"CC={kernel.ARCHITECTURES[other].compiler()}")
    assert b"built without FriBidi" in (tmp_path / "lcdctl").read_bytes()


@pytest.mark.amd64
def test_rows(guest):
    for text, expected in [
        (FOX, ["The quick brown fox", "jumps over the lazy", "dog"]),
        ("exactly twenty cells\nnext", ["exactly twenty cells", "next"]),
        ("exactly twenty cells   next", ["exactly twenty cells", "next"]),
        ("a " + "x" * 25 + " b", ["a", "x" * 20, "xxxxx b"]),
        ("a rather well-known-name", ["a rather well-known-", "name"]),
        ("it is due on 2026-12-24", ["it is due on", "2026-12-24"]),
        ("the weight is 1234\u00a0kg", ["the weight is", "1234\u00a0kg"]),
        (FOX[:30].replace(" ", "\u00a0"), [FOX[:19].replace(" ", "\u00a0"), "jumps\u00a0over"]),
        ("/usr/share/doc/serial-lcd", ["/usr/share/doc/", "serial-lcd"]),
        ("  indent\n" + " " * 30 + "far", ["  indent", "far"]),
        ("a\tb\nlong\tc", ["a   b", "long    c"]),
        ("\na\n\nb\n\n \n\n", ["", "a", "", "b"]),
        *((f"a{end}{end}b{end}", ["a", "", "b"])
          for end in ("\r\n", "\r", "\r\r\n", "\x85", "\u2028")),
        ("e\u0301" * 18 + " x y", ["é" * 18 + " x", "y"]),
        ("\ufb01" * 9 + " № ㎏…", ["fi" * 9, "No kg…"]),
        ("Raspberry Pi 4\0", ["Raspberry Pi 4"]),
        ("", []),
    ]:
        assert printed(guest, text) == (rows(*expected), ""), text
    assert printed(guest, "ガ" * 10 + " x")[0][1] == "x"
    assert printed(guest, "a 千" + "万" * 17 + "。")[0][:2] == ["a 千" + "万" * 16, "万。"]


@pytest.mark.amd64
def test_a_files_bytes_are_never_commands(guest):
    before = guest.show("\033[L+\033[Lc\fold") and guest.display.state()
    text = ("\033[1;31mred\033[m \033]0;title\a\033]8;;link\033\\ok\033(B \x9b32mb\bbo\n"
            "\033[L-\033[LC\033[Lx9y3;\033[2J\033[H\a\1\x7f.\033\n"
            "\033\033[1m[LT1;\033]unended\nend")
    assert printed(guest, text) == (["red ok bo", "-Cx9y3;.", "[LT1;", "end"], "")
    after = guest.display.state()
    assert after["text"][3].rstrip() == "end"
    assert (after["settings"], after["counters"]["bells"]) == (before["settings"], 0)
    assert not after["cursor"]["underline"]


@pytest.mark.amd64
def test_unicode_in_any_form(guest):
    text = "Zürich 21°C\r\nПривет"
    for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
        for mark in ("", "\ufeff"):
            assert printed(guest, (mark + text).encode(encoding)) == (rows(*text.split("\r\n")), "")
    assert printed(guest, text.encode("utf-32")) == (rows(*text.split("\r\n")), "")
    assert printed(guest, "Привет".encode("utf-16-le")) == (rows("Привет"), "")

    shown, said = printed(guest, "Größe\n".encode() + b"caf\xe9 \x81")
    assert shown == rows("Größe", "café \ufffd")
    assert said == "lcdctl: /tmp/text has bytes that are not valid UTF-8\n"


@pytest.mark.amd64
def test_older_encodings_are_found(guest):
    for text, encoding, name in [
        ("café", "cp1252", "WINDOWS-1252"),
        ("Zürich 21°C", "cp1252", "WINDOWS-1252"),
        ("“It’s 5 €” – ¿sí?", "cp1252", "WINDOWS-1252"),
        ("Smørrebrød på Ærø", "latin-1", "WINDOWS-1252"),
        ("Mädchen im Café", "cp850", "CP850"),
        ("Größe für Zürich", "mac-roman", "MACINTOSH"),
        ("Příliš žluťoučký kůň", "cp1250", "WINDOWS-1250"),
        ("Привет мир", "cp1251", "WINDOWS-1251"),
        ("Привет мир", "koi8-r", "KOI8-R"),
        ("こんにちは世界", "shift-jis", "SHIFT_JIS"),
    ]:
        shown, said = printed(guest, text.encode(encoding))
        assert f"is taken for {name}; if that is wrong, give --encoding" in said
        assert shown == printed(guest, text)[0]
    assert printed(guest, "こんにちは".encode("iso2022-jp")) == printed(guest, "こんにちは")
    assert printed(guest, b"\xe4\xf3", "--encoding iso-8859-5") == (rows("фѓ"), "")


@pytest.mark.amd64
def test_the_locale_does_not_matter(guest):
    for locale in ("C", "de_DE.ISO-8859-1", "ja_JP.UTF-8"):
        assert printed(guest, "Zürich №1", "--page --interval 0.5",
                       f"LC_ALL={locale} {FULL}") == (rows("Zürich No1"), "")


@pytest.mark.amd64
def test_right_to_left(guest):
    first, second, third = "אבגדהוזחט", "יכלמנסעפ", "צקרשת"
    assert printed(guest, f"{first} {second} ({third}) 12 ab\nto {third}!") == (
        rows(f"{second[::-1]} {first[::-1]}".rjust(20), f"ab 12 ({third[::-1]})".rjust(20),
             f"to {third[::-1]}!"), "")
    # A row takes its direction from its line, and points take no cell.
    assert printed(guest, f"{first}\u05b8\u05c1 {second}\u05bc abc def.")[0] == rows(
        f"{second[::-1]} {first[::-1]}".rjust(20), ".abc def".rjust(20))

    history(guest)
    printed(guest, "א 1 2 3 4 5 6 7 8 9 10 11", f"--scroll {FAST}")
    assert screen(guest)[0] == " 9 8 7 6 5 4 3 2 1 א"
    wait_for_screens(guest, [rows("11 10 9 8 7 6 5 4 3")])


@pytest.mark.amd64
def test_a_build_without_libraries_says_what_is_missing(guest):
    assert printed(guest, "Zürich ㎏", program=STATIC) == (rows("Zürich kg"), "")
    assert printed(guest, b"Z\xfcrich", program=STATIC)[0] == rows("Zürich")
    assert "built without FriBidi" in printed(guest, "אב", program=STATIC)[1]

    guest.put("/tmp/text", "Привет мир".encode("cp1251"))
    assert "built without uchardet; give --encoding" in refusal(guest, f"{STATIC} print /tmp/text")
    said = refusal(guest, f"mv {GCONV} /tmp; {STATIC} print /tmp/text; status=$?; "
                          f"mv /tmp/gconv {GCONV}; exit $status")
    assert "iconv cannot load its gconv modules" in said


@pytest.mark.amd64
def test_what_is_not_text_leaves_the_screen_alone(guest):
    guest.show("\fold")
    guest.put("/tmp/random", random.Random(1).randbytes(500))
    for path in (FULL, "/tmp/random", "/dev/zero"):
        assert f"{path} does not look like text" in refusal(guest, f"{FULL} print {path}")
    assert guest.display.text() == rows("old")


@pytest.mark.amd64
def test_a_node_that_does_not_read_utf8(guest):
    guest.write(sysfs(0, "encoding"), "rom")
    shown, said = printed(guest, "Zürich")
    assert shown == rows("Z?rich")
    assert "encoding is rom; set it to auto" in said


@pytest.mark.amd64
def test_a_long_file_shows_its_start_and_a_pipe_its_end(guest):
    shown, said = printed(guest, NINE_LINES)
    assert shown == guest.display.text() == NINE_LINES.splitlines()[:4]
    assert "does not fit the 20x4 screen, so only its start is shown; try --page" in said

    # A terabyte, which could not be read in time.
    guest.sh(f"truncate -s 1024G /tmp/text; {FULL} print /tmp/text; rm /tmp/text")

    assert "only its end is shown" in guest.sh(f"seq 30000 | {FULL} print")
    assert guest.display.text() == ["29997", "29998", "29999", "30000"]

    # One line that is longer than any buffer, and whose encoding shows only at its end.
    guest.put("/tmp/text", b"word " * 16000 + b"caf\xe9")
    guest.sh(f"cat /tmp/text | {FULL} print")
    assert screen(guest) == ["word word word word"] * 3 + ["café"]


@pytest.mark.amd64
def test_an_open_pipe_shows_text_as_it_comes(guest):
    pipe = start_on_pipe(guest)
    for data, expected in [
        (b"one\r", ["one"]),
        (b"\ntwo \033[3", ["one", "two"]),
        (b"1mand 21\xc2", ["one", "two and 21"]),
        (b"\xb0C, unfinis", ["one", "two and 21°C,", "unfinis"]),
        (b"hed\nfour\nfive\n", ["two and 21°C,", "unfinished", "four", "five"]),
        (b"\fnew page", ["new page"]),
    ]:
        pipe.write(data)
        guest.display.wait_text(*expected)
    assert "only its end is shown" in end_pipe(guest, pipe)


@pytest.mark.amd64
def test_a_flood_is_shown_too(guest):
    guest.sh(f"yes flood | {FULL} print &")
    guest.display.wait_text(*["flood"] * 4)


@pytest.mark.amd64
def test_pages(guest):
    history(guest)
    assert printed(guest, "1\n2\n3\n4\n\n5\f6\n", f"--page {FAST}") == (rows("6"), "")
    wait_for_screens(guest, [rows(*"1234"), rows("5"), rows("6")])

    pipe = start_on_pipe(guest, f"--page {FAST}")
    pipe.write("a\nb\n")
    guest.display.wait_text("a", "b")
    pipe.write("c\nd\ne\n")
    wait_for_screens(guest, [rows(*"abcd"), rows("e")])
    assert end_pipe(guest, pipe) == ""


@pytest.mark.amd64
def test_a_page_waits_for_its_interval(guest):
    guest.put("/tmp/text", NINE_LINES)
    guest.sh(f"{FULL} print --page --interval 86400 /tmp/text & echo $! >/tmp/pid")
    guest.display.wait_text(*NINE_LINES.splitlines()[:4])
    until(guest, "grep -q poll /proc/$(cat /tmp/pid)/wchan")
    assert screen(guest) == NINE_LINES.splitlines()[:4]


@pytest.mark.amd64
@pytest.mark.parametrize("command", ["{} /tmp/text", "cat /tmp/text | {}"])
def test_pages_repeat(guest, command):
    guest.put("/tmp/text", "1\n2\n3\n4\n5".encode("utf-16"))
    guest.sh(command.format(f"{FULL} print --page --repeat {FAST}") + " &")
    wait_for_screens(guest, [rows(*"1234"), rows("5")] * 3)


@pytest.mark.amd64
def test_long_lines_scroll(guest):
    line = FOX[:25]
    history(guest)
    assert printed(guest, f"{line}\nshort", f"--scroll {FAST}") == (
        rows(line[:20].rstrip(), "short"), "")
    wait_for_screens(guest, [rows(line[at:at + 20].rstrip(), "short") for at in (*range(6), 0)])

    printed(guest, f"{line}\n2\n3\n4\n5", f"--scroll --page {FAST}")
    wait_for_screens(guest, [rows(line[5:], *"234"), rows("5")])


@pytest.mark.amd64
def test_a_title_scrolls_until_the_next_comes(guest):
    pipe = start_on_pipe(guest, f"--scroll --repeat {FAST}")
    for title in ("Title number one, by them", "Another title, by someone"):
        pipe.write(f"\f{title}\n")
        wait_for_screens(guest, [rows(title[:20].rstrip()), rows(title[-20:])] * 2)


@pytest.mark.amd64
def test_nothing_goes_into_a_last_cell_that_stays_blank(boot):
    guest = boot_sizes(boot)
    display = emulator(guest, "no last cell")
    node = attach(guest, "no last cell")["no last cell"]
    guest.sh("echo 'Now it plays: Sultans of Swing' > /tmp/text")
    assert "does not fit" in guest.sh(f"lcdctl print -d {node} /tmp/text 2>&1")
    assert display.text() == ["Now it plays:", "Sultans of"]

    display.command("history")
    guest.sh(f"printf 'Now\\nSultans of Swing' | lcdctl print -d {node} --scroll {FAST}")
    assert ["Now", "ultans of Swing"] in [[row.rstrip() for row in entry["text"]]
                                          for entry in display.command("history")["screens"]]

    guest.write(f"/sys/class/serial-lcd/{Path(node).name}/stored/autoscroll", "0")
    guest.sh(f"lcdctl print -d {node} /tmp/text")
    assert display.text() == ["Now it plays:", "Sultans of Swing"]
    assert [fault["what"] for fault in display.take_faults()] == ["autoscroll"]
