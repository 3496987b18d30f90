# SPDX-License-Identifier: GPL-2.0
"""Every command of lcdctl."""

import json
import re
import subprocess

import pytest

from displays import CLASS, rows
from ports import ORBITAL, SEETRON, as_nobody, attach, boot_ports, port, refusal, show, until
from rig import build, host
from rig.models import models


@pytest.fixture
def guest(boot, arch):
    return boot_ports(boot, arch)


@pytest.fixture
def both(guest):
    assert [attach(guest, ORBITAL), attach(guest, SEETRON)] == ["/dev/lcd0", "/dev/lcd1"]
    return guest


def lit_columns(cells):
    """For each column of dots in these cells, whether any is lit."""
    return [any(row & 0x10 >> bit for row in cell) for cell in cells for bit in range(5)]


def big_text(state):
    return [(column, tag["char"]) for column, tag in enumerate(state["tags"][0])
            if tag and tag["kind"] == "big" and tag["col"] == 0]


@pytest.mark.parametrize("arguments, complaint", [
    ("", "no command given"),
    ("blink", "there is no command 'blink'"),
    ("show --colour", "there is no option --colour"),
    ("big -5", "put -- before"),
    ("show --display", "--display needs a value"),
    ("show -d first", "name the display as 0, lcd0 or /dev/lcd0, not 'first'"),
    ("list --at 1,1", "list does not take --at"),
    ("big", "big needs a TEXT"),
    ("big A B", "'B' is one argument too many"),
    ("bar --style up 1", "--style is right, left, wide or narrow, not 'up'"),
    ("bar --style wide --cells 2 1", "--cells is for horizontal bars"),
    ("attach --forget /dev/null", "attach does not take --forget"),
    ("attach /dev/null", "attach needs --model"),
    ("attach --model bpp-420 --speed fast /dev/null", "--speed must be a whole number"),
    ("attach --model bpp-420 --speed 4294976896 /dev/null", "--speed must be a whole number"),
    ("attach --model bpp-420 --size 20 /dev/null", "--size takes COLUMNSxROWS"),
    ("attach --model bpp-420 --layout book /dev/null", "--layout is charlcd or page"),
    ("attach --model bpp-420 --rom japanese /dev/null", "--rom takes a name such as a00"),
])
def test_a_wrong_command_line(arguments, complaint):
    result = subprocess.run([build.program("lcdctl"), *arguments.split()], capture_output=True,
                            text=True)
    assert (result.returncode, result.stdout) == (2, "")
    assert complaint in result.stderr


def test_help_and_manual_have_every_command_and_option():
    source = (host.ROOT / "scripts/lcdctl/main.c").read_text()
    words = re.findall(r'\{ "([\w-]+)", command_', source)
    words += ["--" + name for name in re.findall(r'\{ "([\w-]+)", \w+_argument, NULL, OPT', source)]
    assert len(words) > 20
    manual = (host.ROOT / "scripts/lcdctl/lcdctl.1").read_text().replace("\\-", "-")
    for text in (host.run(build.program("lcdctl"), "--help"), manual):
        assert [word for word in words if word not in text] == []


@pytest.mark.amd64
def test_models(guest):
    listed = dict(line.split(None, 1) for line in guest.sh("lcdctl models").splitlines())
    emulated = host.run(build.program("lcdsim"), "--list")
    assert set(listed) == set(re.findall(r"^\S+,(\S+)", emulated, re.M))
    assert listed["bpp-420"] == "20x4 at 9600, 2400 baud"

    # Only root asks the module.
    for command in "lcdctl models", "lcdctl models --json":
        assert guest.sh(as_nobody(command)) == guest.sh(command)
    assert guest.sh("rmmod serial_lcd; lcdctl models").splitlines() == [
        f"{name:20} {rest}" for name, rest in listed.items()]
    guest.sh(f"[ ! -e {CLASS} ]")


def test_models_as_json():
    assert json.loads(host.run(build.program("lcdctl"), "models", "--json")) == [
        {"name": model.name, "vendor": model.vendor, "speeds": model.speeds,
         "sizes": [{"columns": columns, "rows": height} for columns, height in model.sizes]}
        for model in models()]


def complaint_about_model(name):
    result = subprocess.run([build.program("lcdctl"), "attach", "--model", name, "/dev/null"],
                            capture_output=True, text=True)
    assert result.returncode == 1
    return result.stderr.strip().partition("; ")[2] or result.stderr


def test_each_model_is_known_with_its_vendor_in_any_case():
    for model in models():
        for name in (model.name, model.compatible.upper(),
                     f"{model.vendor.replace('-', ' ').title()} {model.name.upper()}"):
            assert "not a serial port" in complaint_about_model(name), name
    # Case and punctuation are ignored, so no two may differ only in those.
    assert len({re.sub(r"\W", "", model.name) for model in models()}) == len(models())


@pytest.mark.parametrize("name, advice", [
    ("lcd4014", "did you mean lcd4041?"),
    ("bpp-421", "did you mean bpp-420?"),
    ("Matrix Orbital LK204-26", "did you mean lk204-25?"),
    ("CFA635-TFE-KU", "did you mean cfa635?"),
    ("Matrix Orbital CFA-635", "did you mean cfa635?"),
    ("ezio", "did you mean ezio-100 or ezio-300?"),
    ("QNAP", "did you mean a125?"),
    ("matrix orbital", "see 'lcdctl models'"),
    ("hd44780", "see 'lcdctl models'"),
    ("", "see 'lcdctl models'"),
    pytest.param("x" * 5000, "see 'lcdctl models'", id="long"),
])
def test_a_near_miss_gets_a_suggestion(name, advice):
    assert complaint_about_model(name) == advice


@pytest.mark.amd64
def test_attach_takes_a_name_as_it_is_written_on_the_box(guest):
    line = port(guest, ORBITAL)
    for name, model in (("Matrix Orbital LK204-25", "lk204-25"), ("crystalfontz cfa-635", "cfa635"),
                        ("matrix-orbital,lk204-25pc", "lk204-25pc"), ("any,LCD4041", "lcd4041"),
                        ("Scott Edwards BPP-420 v3", "bpp-420-v3"), ("POS-X XP8200", "xp8200")):
        # No model has this speed, so the driver names the model and sends nothing.
        assert f"lcdctl: {model} cannot run" in refusal(
            guest, f"lcdctl attach --model '{name}' --speed 50 {line}")


@pytest.mark.amd64
def test_attach_names_the_cause(guest):
    line = port(guest, SEETRON)
    for arguments, cause in [
        (f"--model bpp-421 {line}", "there is no model 'bpp-421'"),
        (f"--model bpp-420 --speed 19200 {line}", "cannot run at 19200 baud, only at 9600, 2400"),
        (f"--model bpp-420 --size 40x4 {line}", "does not come as 40x4, only as 20x4"),
        (f"--model fipc8367 --rom a02 {line}", "fipc8367 cannot have the ROM a02"),
        ("--model bpp-420 /dev/ttyUSB7", "cannot open /dev/ttyUSB7: No such file"),
        ("--model bpp-420 /dev/null", "/dev/null is not a serial port"),
        ("--model bpp-420 /dev/tty5", "/dev/tty5 is not a serial port"),
    ]:
        assert cause in refusal(guest, f"lcdctl attach {arguments}")
    assert "no display is attached" in refusal(guest, f"lcdctl detach {line}")
    assert json.loads(guest.sh("lcdctl list --json")) == []
    assert "none is attached" in refusal(guest, "lcdctl show")

    attach(guest, SEETRON)
    assert "has a display already" in refusal(guest, f"lcdctl attach --model bpp-420 {line}")
    assert show(guest, SEETRON, "still there") == rows("still there")


def test_detach_sends_the_last_screen_and_frees_the_port(both):
    show(both, SEETRON, "first", "/dev/lcd1")
    both.sh(f"printf '\\flast words' > /dev/lcd1; lcdctl detach {port(both, SEETRON)}")
    assert both.displays[SEETRON].text() == rows("last words")
    assert both.sh(f"ls {CLASS}").split() == ["lcd0"]
    until(both, "[ $(ls -l /proc/*/exe 2>/dev/null | grep -c lcdctl) = 1 ]")
    assert attach(both, SEETRON) == "/dev/lcd1"


@pytest.mark.amd64
@pytest.mark.parametrize("ending", ["lcdctl detach /tmp/line", "kill $holder"])
def test_the_last_screen_reaches_a_display_that_acknowledges_each_packet(guest, ending):
    # Eleven packets, which take longer than lcdctl does to start.
    glyphs = "".join(f"\\033[LG{slot}{slot + 1:016x};\\{slot}" for slot in range(7))
    text = glyphs + "".join(f"\\n{word * 5}" for word in ("two ", "six ", "ten "))
    guest.sh(f"""rm -f /tmp/line /tmp/node
        lcdsim --model cfa635 --speed 19200 --pty --link /tmp/line > /tmp/screen & emulator=$!
        until [ -e /tmp/line ]; do usleep 20000; done
        lcdctl attach --foreground --model cfa635 --speed 19200 /tmp/line > /tmp/node & holder=$!
        until [ -s /tmp/node ]; do usleep 20000; done
        printf '{text}' > /dev/lcd; {ending}
        wait $holder; kill $emulator; wait $emulator""")
    assert re.findall("two|six|ten", guest.sh("cat /tmp/screen")) == (
        ["two"] * 5 + ["six"] * 5 + ["ten"] * 5)


@pytest.mark.amd64
def test_foreground_detaches_on_a_signal(guest):
    guest.sh(f"""
        lcdctl attach --foreground --model bpp-420 {port(guest, SEETRON)} > /tmp/node &
        until [ -e /dev/lcd0 ]; do usleep 20000; done
        kill $! && wait $! && [ ! -e /dev/lcd0 ]""")


@pytest.mark.amd64
def test_attach_passes_its_options_on(guest):
    guest.sh("rm -f /tmp/line; lcdsim --model usb-serial-backpack --size 20x4 --rom a02 --speed "
             "4800 --pty --link /tmp/line >/dev/null &")
    until(guest, "[ -e /tmp/line ]")
    guest.sh("lcdctl attach --model usb-serial-backpack --size 20x4 --rom a02 --speed 4800 "
             "--autoscroll-off /tmp/line")
    assert guest.sh("lcdctl list").split()[-4:-1] == ["usb-serial-backpack", "20x4", "4800"]
    assert "last cell stays blank" not in guest.dmesg()
    guest.write("/dev/lcd0", b"\xf4")
    assert guest.sh("lcdctl show")[0] == "ô"


@pytest.mark.amd64
def test_list_and_show(both):
    assert [line.split() for line in both.sh("lcdctl list").splitlines()[1:]] == [
        ["lcd0", "lcd4041", "40x4", "19200", "ttyS2"], ["lcd1", "bpp-420", "20x4", "9600", "ttyS3"]]
    assert json.loads(both.sh(as_nobody("lcdctl list --json"))) == [
        {"name": "lcd0", "node": "/dev/lcd0", "model": "lcd4041", "columns": 40, "rows": 4,
         "speed": 19200, "port": "ttyS2"},
        {"name": "lcd1", "node": "/dev/lcd1", "model": "bpp-420", "columns": 20, "rows": 4,
         "speed": 9600, "port": "ttyS3"}]
    both.sh("echo zero > /dev/lcd0; printf 'one\\n21°C' > /dev/lcd1; ln -sf /dev/lcd1 /tmp/front")
    assert both.sh("lcdctl show").split() == ["zero"]
    for name in ("1", "lcd1", "/dev/lcd1", "/tmp/front"):
        assert both.sh(f"lcdctl show -d {name}") == "".join(
            f"{row:20}\n" for row in rows("one", "21°C"))
    assert "there is no display lcd2" in refusal(both, "lcdctl -d 2 show")
    for command in ("show", "big 1", "light on", "contrast 1"):
        assert "join the group lcd" in refusal(both, as_nobody(f"lcdctl {command}"))


@pytest.mark.amd64
def test_big(both):
    display = both.displays[SEETRON]
    both.sh("printf '\\033[Lx19y0;x' > /dev/lcd1; lcdctl -d 1 big a1")
    assert big_text(display.state()) == [(0, "A"), (5, "1")]
    assert "x" not in display.text()[0]
    both.sh("lcdctl -d 1 big --at 12,0 7")
    assert big_text(display.state()) == [(0, "A"), (5, "1"), (12, "7")]

    assert "needs 24 columns, and lcd1 has 20" in refusal(both, "lcdctl -d 1 big ABCDE")
    assert "unlike ';x'" in refusal(both, "lcdctl -d 1 big '1;x'")
    assert "20,0 is off the screen" in refusal(both, "lcdctl -d 1 big --at 20,0 1")
    assert big_text(display.state()) == [(0, "A"), (5, "1"), (12, "7")]


@pytest.mark.amd64
def test_bar(both):
    display = both.displays[SEETRON]
    both.sh("lcdctl -d 1 bar 42; lcdctl -d 1 bar --at 4,1 --cells 4 --max 10 --style left 3")
    dots = display.state()["dots"]
    assert lit_columns(dots[0]) == [True] * 42 + [False] * 58
    assert lit_columns(dots[1]) == [False] * 34 + [True] * 6 + [False] * 60

    both.sh("printf '\\f' > /dev/lcd1; lcdctl -d 1 bar --at 2,0 --style wide 50")
    both.sh("lcdctl -d 1 bar --at 3,0 --style narrow 25")
    dots = display.state()["dots"]
    heights = [sum(bool(line) for row in dots for line in row[column]) for column in (2, 3)]
    assert heights == [16, 8]
    assert sum(lit_columns([dots[3][2]])) > sum(lit_columns([dots[3][3]]))

    assert "from 0 to 100, not '101'" in refusal(both, "lcdctl bar 101", 2)
    assert "from 1 to 35, not '36'" in refusal(both, "lcdctl bar --at 5,0 --cells 36 1", 2)


@pytest.mark.amd64
def test_light_and_contrast(both):
    display = both.displays[ORBITAL]
    for word, level in (("off", 0), ("on", 1), ("0", 0)):
        assert both.sh(f"lcdctl light {word}; lcdctl light") == f"{level}\n"
        display.wait(lambda state: state["settings"]["backlight"] == bool(level))
    assert both.sh("lcdctl contrast 77; lcdctl contrast") == "77\n"
    display.wait(lambda state: state["settings"]["contrast"] == 77)

    assert "from 0 to 1, not '2'" in refusal(both, "lcdctl light 2", 2)
    assert "from 0 to 255, not '256'" in refusal(both, "lcdctl contrast 256", 2)
    assert "lcd1 (bpp-420) has no contrast" in refusal(both, "lcdctl -d 1 contrast 5")


@pytest.mark.amd64
def test_store_startup(both):
    display = both.displays[ORBITAL]
    for command, cause in [
        ("seq 5 | lcdctl store-startup -", "does not fit the 40x4 screen"),
        ("seq 5000 | lcdctl store-startup -", "does not fit the 40x4 screen"),
        ("echo € | lcdctl store-startup -", "not in the display's ROM"),
        ("lcdctl store-startup /dev/null", "the text is empty"),
        ("lcdctl store-startup /tmp/absent", "cannot open /tmp/absent"),
        ("echo x | lcdctl -d 1 store-startup -", "lcd1 (bpp-420) has no start-up screen"),
        (as_nobody("echo x | lcdctl store-startup -"), "only root"),
    ]:
        assert cause in refusal(both, command)
    assert display.take_faults() == []

    both.sh("printf 'Good\\nmorning\\n' > /tmp/greeting; lcdctl store-startup /tmp/greeting")
    assert bytes.fromhex(display.state()["stored"]["startup"]) == b"%-40s%-120s" % (b"Good",
                                                                                    b"morning")
    assert [fault["kind"] for fault in display.take_faults()] == ["eeprom"]
