# SPDX-License-Identifier: GPL-2.0
"""Ordinary files on the nodes: the two layouts, how one is chosen, and the hints in the log."""

import errno
import os
import re

import pytest
from displays import PAIR, error_of, rows, sysfs
from ports import ORBITAL, attach, boot_ports, show

from rig import host

LAYOUT = sysfs(0, "layout")
DEFAULT = "/sys/module/serial_lcd/parameters/layout"
CLEAN = "Café    21°C\n„Spaß“  5 €\n\n        end\nfifth\nsixth\n"
TABS = re.sub("  +", "\t", CLEAN)


def after(guest, command):
    guest.sh(command)
    guest.open("/dev/lcd0", os.O_WRONLY | os.O_APPEND).fsync()
    return guest.display.text()


def cat(guest, data, to="> /dev/lcd0"):
    guest.put("/tmp/file", data)
    return after(guest, f"cat /tmp/file {to}")


@pytest.fixture
def page(boot):
    guest = boot(*PAIR)
    guest.write(LAYOUT, "page\n")
    return guest


def test_blank_lines_at_a_files_end_erase_nothing(boot):
    guest = boot(*PAIR)
    assert guest.read(LAYOUT) == b"charlcd\n"
    assert cat(guest, "a\nb\nc\n\n\n") == rows("a", "b", "c")
    guest.show("\f")
    assert cat(guest, "1\n2\n3\n4\n5\n6\n") == ["5", "6", "3", "4"]


def test_a_page_is_replaced_and_appended_to(page):
    for _ in range(2):
        assert cat(page, "a\nb\nc\n") == rows("a", "b", "c")
    assert cat(page, "1\n2\n3\n4\n5\n6\n") == ["1", "2", "3", "4"]
    assert cat(page, "7\n", ">> /dev/lcd0") == ["1", "2", "3", "4"]
    assert cat(page, "x\n", "1<> /dev/lcd0") == ["x", "2", "3", "4"]
    assert cat(page, "one\ntw") == rows("one", "tw")
    assert cat(page, "o\nthree\n", ">> /dev/lcd0") == rows("one", "two", "three")
    assert after(page, ": < /dev/lcd0; : >> /dev/lcd0") == rows("one", "two", "three")
    assert cat(page, "") == rows()


def test_a_page_is_replaced_in_one_update(page):
    cat(page, "same\nold\n")
    page.display.received()
    with page.open("/dev/lcd0", os.O_WRONLY | os.O_TRUNC) as node:
        assert after(page, ":") == rows("same", "old")
        node.write("same\nold\n")
        node.fsync()
    assert page.display.received() == b""

    page.open("/dev/lcd0", os.O_WRONLY | os.O_TRUNC).fsync()
    assert page.display.text() == rows()


@pytest.mark.amd64
def test_a_page_looks_the_same_however_it_was_saved(page):
    cat(page, CLEAN, "> /dev/lcd")
    clean = page.display.state()["dots"]
    assert page.read(sysfs(0, "screen")).decode().split() == CLEAN.split()[:-2]
    for encoding in "utf-8", "utf-8-sig", "utf-16", "cp1252":
        for end in "\n", "\r\n", "\r":
            cat(page, "other")
            cat(page, TABS.replace("\n", end).encode(encoding), "> /dev/lcd")
            assert page.display.state()["dots"] == clean, (encoding, end)
    assert "set layout" not in page.dmesg()


def test_each_hint_is_given_once(boot):
    guest = boot(*PAIR)
    for _ in range(2):
        cat(guest, "né\r\n21".encode() + b"\xdfC \xff\n\r50%")
    assert "set layout" not in guest.dmesg()

    for _ in range(2):
        cat(guest, "né\n".encode("cp1252"))
        cat(guest, "a\rb\r")
    log = guest.dmesg()
    assert log.count("set layout to page or encoding to windows-1252") == 1
    assert log.count("CR line ends, set layout to page") == 1


def test_a_wrong_layout_is_refused(boot):
    guest = boot(*PAIR)
    for path in LAYOUT, DEFAULT:
        assert error_of(guest.write, path, "book") == errno.EINVAL
        assert guest.read(path) == b"charlcd\n"
    assert guest.dmesg().count("layout must be charlcd or page") == 2


@pytest.mark.arm64
def test_the_charlcd_cores_node_says_that_it_has_no_pages(boot):
    guest = boot(*PAIR)
    guest.write(LAYOUT, "page")
    assert guest.dmesg().count("which has no page layout; use /dev/lcd0") == 1


@pytest.mark.arm64
def test_the_module_parameter_gives_dev_lcd_pages(boot):
    """Here the charlcd core would have the node otherwise."""
    guest = boot(*PAIR, load=False, reuse=False)
    guest.sh("modprobe serial-lcd layout=page")
    assert [guest.read(sysfs(index, "layout")) for index in (0, 1)] == [b"page\n"] * 2
    for _ in range(2):
        assert cat(guest, "a\nb\nc\n", "> /dev/lcd") == rows("a", "b", "c")


@pytest.mark.amd64
@pytest.mark.parametrize("default, option, layout", [
    ("charlcd", "--layout page", "page"), ("page", "", "page"),
    ("page", "--layout charlcd", "charlcd")])
def test_attach_takes_a_layout(boot, default, option, layout):
    guest = boot_ports(boot, "amd64")
    guest.write(DEFAULT, default)
    attach(guest, ORBITAL, option)
    assert guest.read(LAYOUT).decode() == layout + "\n"

    show(guest, ORBITAL, "text")
    guest.sh("lcdctl bar --at 0,1 --cells 1 100")
    assert guest.read(sysfs(0, "screen")).decode().split() == ["text", "█"]


@pytest.mark.amd64
def test_the_readmes_examples_can_be_run_twice(boot):
    guest = boot(*PAIR)
    readme = (host.ROOT / "README.md").read_text()
    commands = [line for line in re.findall(r"(?m)^    (.*)", readme)
                if re.search(r"> (/dev/lcd0?|/sys/\S+)( |$)", line)]
    guest.put("/tmp/file", "a\nb\nc\n")
    screens = []
    for command in commands:
        screens.append(after(guest, f"cd /tmp; {command}"))
        assert after(guest, f"cd /tmp; {command}") == screens[-1], command
    assert screens[0] != rows() and rows("a", "b", "c") in screens
