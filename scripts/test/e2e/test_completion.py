# SPDX-License-Identifier: GPL-2.0
"""lcdctl's completion, in a real bash on a pty."""

import os
import re
import shlex
import subprocess

import pytest

from rig import build, host
from rig.models import models

SCRIPT = host.ROOT / "scripts/lcdctl/completion/lcdctl.bash"


@pytest.fixture(scope="module", autouse=True)
def needs_bash():
    host.install("bash")


def offered(line):
    return sorted(host.run("bash", "-c", """
        source "$0"; COMP_LINE=$2 COMP_POINT=${#2} COMP_WORDBREAKS=' =:'
        _lcdctl "$1"; printf '%s\\n' "${COMPREPLY[@]}" """,
                           SCRIPT, build.program("lcdctl"), f"lcdctl {line}").split())


def test_every_command_and_option_is_offered():
    source = (host.ROOT / "scripts/lcdctl/main.c").read_text()
    commands = dict(re.findall(r'\{ "([\w-]+)", command_([^}]*)', source))
    options = {name: (f"--{option}", kind) for option, kind, name in re.findall(
        r'\{ "([\w-]+)", (\w+)_argument, NULL, OPT_(\w+)', source)}
    assert len(commands) > 10 and offered("") == sorted(commands)
    for command, entry in commands.items():
        taken = [options[name][0] for name in re.findall(r"TAKES\((\w+)\)", entry)]
        assert offered(f"{command} -") == sorted([*taken, "--help"]), command
    for option, kind in options.values():
        assert ("attach" in offered(f"{option} ")) == (kind == "no"), option


def test_models_and_roms():
    assert offered("attach --model ") == sorted(model.name for model in models())
    assert offered("attach --rom ") == sorted({rom for model in models() for rom in model.roms})


@pytest.mark.parametrize("line, words", [
    ("-d 1 li", "light list"),
    ("attach --model EZ", "ezio-100 ezio-300"),
    ("attach --model=cfa7", "cfa735"),
    ("attach --model bpp-420 --speed ", "2400 9600"),
    ("attach --model=parallax,27976 --speed ", "19200 2400 9600"),
    ("attach --speed 768", "76800"),
    ("attach --model bpp-440 --size ", "40x4"),
    ("attach --layout ", "charlcd page"),
    ("bar --style l", "left"),
    ("light o", "off on"),
    ("monitor --pages load,me", "load,memory"),
    ("print --encoding KOI8-U", "KOI8-U"),
    ("big ", ""),
])
def test_values(line, words):
    assert offered(line) == words.split()


@pytest.mark.parametrize("typed, completed", [
    ("attach --model=ezio-1\t--sa\t", "attach --model=ezio-100 --save"),
    ("print no\t", "print 'notes of today'"),
    ("detach usb-0:2:\t", "detach usb-0:2:1.0"),
])
def test_the_tab_key(tmp_path, typed, completed):
    for name in "notes of today", "usb-0:2:1.0":
        (tmp_path / name).touch()
    master, slave = os.openpty()
    # Ctrl-A goes to the start of the line.
    os.write(master, f"source {SCRIPT}\nlcdctl {typed}\x01printf '%q ' > line \nexit\n".encode())
    subprocess.run(["bash", "--norc", "-i"], stdin=slave, stdout=slave, stderr=slave, cwd=tmp_path,
                   env={"PATH": f"{build.program('lcdctl').parent}:/usr/bin:/bin", "TERM": "dumb",
                        "HOME": tmp_path, "INPUTRC": "/dev/null"}, start_new_session=True)
    os.close(master)
    os.close(slave)
    assert shlex.split((tmp_path / "line").read_text())[1:] == shlex.split(completed)
