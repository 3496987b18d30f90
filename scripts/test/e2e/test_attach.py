# SPDX-License-Identifier: GPL-2.0
"""USB ids, DMI, detect and --save, on a guest's ports under Debian's udev.

systemctl is the real one, but no systemd runs. rig/booted_save.py adds that.
"""

import json
import time
from pathlib import Path

import pytest

import release
from displays import BPP420, CLASS, LCD4041, rows
from ports import as_nobody, refusal, until
from rig import gadget, host, udev
from rig.firmware import Display

# The emulators, in guest.displays.
PANEL, UART, USB, OTHER_USB = range(4)
FOLDER = "/etc/serial-lcd"
BY_ID = "serial/by-id/usb-QEMU_QEMU_USB_SERIAL_A1B2-if00-port0"
BY_PATH = "serial/by-path/pci-0000:00:09.0-usb-0:2:1.0-port0"
AS_IF_SYSTEMD = "mkdir -p /run/systemd/system; export SYSTEMD_OFFLINE=1;"
SAVE = "lcdctl attach --save --model lcd4041"


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    host.install("systemd", "bash")
    root = tmp_path_factory.mktemp("installed")
    release.install_current(root)
    ours = root / "usr/local"
    return {**udev.files(),
            "/usr/local/share/serial-lcd": ours / "share/serial-lcd",
            "/usr/local/lib": ours / "lib",
            "/etc/udev/rules.d/60-serial.rules": Path("/lib/udev/rules.d/60-serial.rules"),
            "/lcdctl.bash": host.ROOT / "scripts/lcdctl/completion/lcdctl.bash"}


@pytest.fixture
def guest(boot, files):
    guest = boot(Display("portwell,ezio-300", described=False), Display(BPP420, described=False),
                 spare_displays=[Display(LCD4041), Display(LCD4041)], load=False,
                 qemu=["-device", "qemu-xhci,addr=9",
                       "-smbios", "type=1,manufacturer=Sophos,product=XG,version=330r2"],
                 modules=[*gadget.MODULES, "xhci-pci", "ftdi_sio"], programs=["lcdctl"],
                 host_programs=["udevadm", "systemctl", "bash"], files=files)
    guest.sh(f"rm -rf {FOLDER} /run/systemd /etc/systemd /dev/serial /run/udev; {udev.START}")
    return guest


def plug(guest, display, node, serial="A1B2", socket="2"):
    guest.plug(display, serial=serial, port=socket)
    until(guest, f"ls -l /dev/serial/by-path 2>/dev/null | grep -q {node}")
    guest.sh("udevadm settle")


def unplug(guest, *displays):
    for display in displays:
        guest.unplug(display)
    until(guest, "! ls /sys/class/tty /dev | grep -q 'ttyUSB\\|^serial$' && "
                 "! ls -l /proc/*/fd 2>/dev/null | grep -q ttyUSB")


def attached(guest):
    return {display["port"]: (display["model"], display["speed"])
            for display in json.loads(guest.sh("lcdctl list --json"))}


def saved(guest):
    """The OPTIONS of each file, as a shell reads them."""
    return dict(line.split(" ", 1) for line in guest.sh(f"""cd {FOLDER} 2>/dev/null || exit 0
        for file in $(find * -type f 2>/dev/null); do . ./$file; echo $file $OPTIONS; done
        """).splitlines())


def enabled(guest):
    return guest.sh("find /etc/systemd/system -type l 2>/dev/null; true").split()


def unit_link(name):
    escaped = host.run("systemd-escape", name).strip()
    return f"/etc/systemd/system/dev-{escaped}.device.wants/serial-lcd@{escaped}.service"


@pytest.mark.amd64
def test_a_usb_id_that_names_a_display(guest):
    with gadget.plugged(guest, "0403:fc09") as port:
        command = f"  sudo lcdctl attach --model cfa634 --speed 19200 {port}\n"
        assert command in guest.sh(as_nobody("lcdctl detect"))
        assert command in guest.sh(f"lcdctl detect {port}")
        # The gadget has no serial number.
        assert "keep it in this USB socket" in guest.sh(f"lcdctl attach --save {port}")
        assert attached(guest) == {"ttyACM0": ("cfa634", 19200)}
        (name, options), = saved(guest).items()
        assert name.startswith("serial/by-path/") and options == "--model cfa634 --speed 19200"
        guest.sh(f"lcdctl detach --forget {port}")
    for usb_id, model in (("0403:fc08", "cfa632"), ("0403:fc0b", "cfa633"), ("0403:fc0c", "cfa631"),
                          ("0403:fc0d", "cfa635"), ("1208:0780", "dm-d110")):
        with gadget.plugged(guest, usb_id) as port:
            assert f"{model} cannot run at 50" in refusal(guest, f"lcdctl attach --speed 50 {port}")


@pytest.mark.amd64
def test_a_usb_id_that_does_not_says_what_to_do(guest):
    for usb_id, advice in (("1b3d:0127", "several models; try lcdctl detect /dev/ttyACM0"),
                           ("239a:0001", "try --model usb-serial-backpack"),
                           ("03f0:3524", "several command sets; try --model dm-d110"),
                           ("1209:0002", "names no display; see 'lcdctl models', or try")):
        with gadget.plugged(guest, usb_id) as port:
            complaint = refusal(guest, f"lcdctl attach {port}", 2)
            assert usb_id in complaint and advice in complaint


@pytest.mark.amd64
def test_dmi_suggests_a_panel_and_nothing_is_sent(guest):
    assert "  sudo lcdctl attach --model ezio-300 /dev/ttyS1\n" in guest.sh("lcdctl detect")
    assert "try --model ezio-300" in refusal(guest, "lcdctl attach /dev/ttyS1", 2)
    assert "ezio" not in refusal(guest, "lcdctl attach /dev/ttyS2", 2)

    def on(*strings):
        return guest.run("""unshare -m sh -c 'mount -t tmpfs none /sys/class/dmi/id
            cd /sys/class/dmi/id; echo "$0" > sys_vendor; echo "$1" > product_name
            echo "$2" > product_version; lcdctl detect' '{}' '{}' '{}'""".format(*strings)).output

    assert "--model lcm /dev/ttyS1" in on("ASUSTOR Inc.", "AS-6xxT", "")
    assert "--model lcm /dev/ttyS1" in on("Insyde", "AS61xx", "")
    for strings in ("Sophos", "SG", "135r3"), ("Sophos", "UTM", "220r5"), ("Insyde", "XG", "330r2"):
        assert "no known appliance" in on(*strings)
    assert [display.received() for display in guest.displays] == [b""] * 4


@pytest.mark.amd64
def test_detect_on_a_uart(guest):
    """QEMU passes bytes on at any speed. test_detect.py has the wrong ones."""
    before = guest.sh("stty -F /dev/ttyS1 4800 cstopb; stty -a -F /dev/ttyS1")
    command = guest.sh("lcdctl detect /dev/ttyS1").splitlines()[1].removeprefix("  sudo ")
    assert command == "lcdctl attach --model ezio-300 /dev/ttyS1"
    assert guest.sh("stty -a -F /dev/ttyS1") == before
    assert guest.displays[PANEL].state()["counters"]["eeprom"] == 0
    guest.displays[PANEL].take_faults()

    guest.sh(command)
    assert guest.show("\ffound") == ["found", ""]


@pytest.mark.amd64
def test_detect_refuses(guest):
    guest.sh("""lcdctl attach --model bpp-420 /dev/ttyS2
                (exec < /dev/ttyS1; touch /tmp/open; exec sleep 1000) > /dev/null 2>&1 &""")
    until(guest, "rm /tmp/open 2> /dev/null")
    for port, cause in (("ttyS0", "is a console"), ("console", "is a console"),
                        ("tty1", "is a console"), ("ttyS1", "is in use by"),
                        ("ttyS2", "has a display already"), ("ttyS3", "has no UART"),
                        ("ttyLCD0", "not a serial port"), ("null", "not a serial port"),
                        ("ttyUSB7", "No such file")):
        assert cause in refusal(guest, f"lcdctl detect /dev/{port}"), port
    assert "only root" in refusal(guest, as_nobody("lcdctl detect /dev/ttyS1"))
    assert guest.displays[PANEL].received() == b""


@pytest.mark.amd64
def test_a_saved_adapter_comes_back_under_another_number_in_another_socket(guest):
    plug(guest, USB, "ttyUSB0")
    assert f"saved as /dev/{BY_ID}" in guest.sh(
        "lcdctl attach --save --model 'Matrix Orbital LCD4041' --speed 9600 --size 40x4 --rom a00 "
        "--layout page /dev/ttyUSB0")
    assert saved(guest) == {
        f"{BY_ID}.conf": "--model lcd4041 --speed 9600 --size 40x4 --rom a00 --layout page"}
    unplug(guest, USB)

    plug(guest, OTHER_USB, "ttyUSB0", serial="OTHER")
    plug(guest, USB, "ttyUSB1", socket="3")
    assert attached(guest) == {"ttyUSB1": ("lcd4041", 9600)}
    assert guest.sh(f"cat {CLASS}/lcd0/layout") == "page\n"
    guest.write("/dev/lcd0", "back", sync=True)
    assert guest.displays[USB].text() == rows("back")
    assert guest.displays[OTHER_USB].received() == b""

    # It had this node when it was saved, but now another adapter does.
    assert f"these are:\n  /dev/{BY_ID}\n" in refusal(guest, "lcdctl detach --forget /dev/ttyUSB0")
    guest.sh("lcdctl detach --forget /dev/ttyUSB1")
    assert (attached(guest), guest.sh(f"ls {FOLDER}")) == ({}, "")
    unplug(guest, USB, OTHER_USB)


@pytest.mark.amd64
def test_twins_are_saved_by_their_socket(guest):
    plug(guest, OTHER_USB, "ttyUSB0", socket="3")
    plug(guest, USB, "ttyUSB1")
    guest.sh(f"{SAVE} /dev/ttyUSB1")
    assert list(saved(guest)) == [f"{BY_PATH}.conf"]
    unplug(guest, USB, OTHER_USB)
    guest.sh(f"lcdctl detach --forget /dev/{BY_PATH}")
    assert saved(guest) == {}


@pytest.mark.amd64
def test_with_systemd_the_unit_is_enabled_and_disabled(guest):
    plug(guest, USB, "ttyUSB0")
    guest.sh(f"{AS_IF_SYSTEMD} {SAVE} /dev/{BY_PATH}")
    assert (list(saved(guest)), enabled(guest)) == ([f"{BY_PATH}.conf"], [unit_link(BY_PATH)])
    guest.sh(f"{AS_IF_SYSTEMD} {SAVE} /dev/ttyUSB0")
    assert (list(saved(guest)), enabled(guest)) == ([f"{BY_ID}.conf"], [unit_link(BY_ID)])
    unplug(guest, USB)

    # udev leaves it to the unit.
    plug(guest, USB, "ttyUSB0")
    assert attached(guest) == {}
    assert guest.sh("""/usr/bin/bash -c 'source /lcdctl.bash; COMP_LINE="lcdctl detect /dev/"
        COMP_POINT=19; _lcdctl lcdctl; echo "${COMPREPLY[@]}"'""").split() == [
        *(f"/dev/ttyS{n}" for n in range(4)), "/dev/ttyUSB0", f"/dev/{BY_ID}", f"/dev/{BY_PATH}"]
    unplug(guest, USB)

    assert "needs root" in refusal(guest, as_nobody("lcdctl detach --forget /dev/ttyUSB0"))
    guest.sh(f"{AS_IF_SYSTEMD} lcdctl detach --forget /dev/ttyUSB0")
    assert (saved(guest), enabled(guest)) == ({}, [])
    assert "nothing is saved" in refusal(guest, "lcdctl detach --forget /dev/ttyUSB0")


@pytest.mark.amd64
def test_a_port_that_is_attached_already(guest):
    guest.sh("lcdctl attach --model bpp-420 /dev/ttyS2")
    guest.write("/dev/lcd0", "kept", sync=True)
    for options, cause in ("--speed 19200", "cannot run at"), ("--rom cp866", "cannot have"):
        assert cause in refusal(guest, f"lcdctl attach --save --model bpp-420 {options} /dev/ttyS2")
    assert (saved(guest), guest.sh("lcdctl show").split()) == ({}, ["kept"])

    guest.sh("lcdctl attach --save --model bpp-420-v3 /dev/ttyS2")
    assert attached(guest) == {"ttyS2": ("bpp-420-v3", 9600)}
    assert saved(guest) == {"ttyS2.conf": "--model bpp-420-v3"}
    assert guest.sh("ls -l /proc/*/fd 2>/dev/null | grep -c ttyS2") == "1\n"


@pytest.mark.amd64
def test_every_flag_is_saved_but_those_about_this_run(guest):
    options = "--model dm-d110 --autoscroll-off --glyphs-in-ram --glyphs-flipped"
    with gadget.plugged(guest, "1209:0002") as port:
        guest.sh(f"""rm -f /tmp/node
            lcdctl attach --save --foreground {options} {port} > /tmp/node &
            until [ -s /tmp/node ]; do kill -0 $! || exit; usleep 20000; done
            kill $! && wait $!""")
    assert list(saved(guest).values()) == [options]


@pytest.mark.amd64
def test_saving_waits_for_udev_to_name_the_adapter(guest):
    guest.sh("udevadm control --stop-exec-queue")
    guest.plug(USB, serial="A1B2", port="2")
    until(guest, "[ -e /dev/ttyUSB0 ]")
    guest.sh(f"""rm -f /tmp/said; {SAVE} /dev/ttyUSB0 2> /tmp/said &
        until [ -s /tmp/said ]; do kill -0 $! || exit; usleep 20000; done
        udevadm control --start-exec-queue; wait $!""")
    assert b"waiting for udev to name /dev/ttyUSB0" in guest.read("/tmp/said")
    assert list(saved(guest)) == [f"{BY_ID}.conf"]
    unplug(guest, USB)


@pytest.mark.amd64
def test_saving_gives_a_busy_udev_time_but_does_not_depend_on_it(guest):
    plug(guest, USB, "ttyUSB0")
    guest.sh("udevadm control --stop-exec-queue; udevadm trigger /dev/null")
    until(guest, "[ -e /run/udev/queue ]")
    started = time.monotonic()
    assert guest.sh(f"{SAVE} /dev/ttyUSB0") == f"lcdctl: saved as /dev/{BY_ID}\n/dev/lcd0\n"
    assert time.monotonic() - started >= 3
    guest.sh("udevadm control --start-exec-queue")
    unplug(guest, USB)


@pytest.mark.amd64
def test_an_adapter_that_udev_never_names_is_not_saved(guest):
    guest.sh("udevadm control --stop-exec-queue")
    guest.plug(USB)
    until(guest, "[ -e /dev/ttyUSB0 ]")
    assert "udev has made no link to /dev/ttyUSB0" in refusal(guest, f"{SAVE} /dev/ttyUSB0")
    assert (saved(guest), attached(guest)) == ({}, {})
    unplug(guest, USB)


@pytest.mark.amd64
def test_a_failure_saves_nothing_and_loses_nothing(guest):
    save = f"{AS_IF_SYSTEMD} lcdctl attach --save --model bpp-420"
    assert "no UART" in refusal(guest, f"{save} /dev/ttyS3")
    guest.open("/dev/ptmx", 2)
    assert "is a pty" in refusal(guest, f"{save} /dev/pts/0")
    assert (saved(guest), enabled(guest)) == ({}, [])

    guest.sh(f"mkdir {FOLDER}; mount -t tmpfs -o size=4k none {FOLDER}; {save} /dev/ttyS2")
    complaint = refusal(guest, f"{save} --speed 9600 /dev/ttyS2")
    assert "No space left" in complaint and "attached, but not saved" in complaint
    assert saved(guest) == {"ttyS2.conf": "--model bpp-420"}
    assert (enabled(guest), list(attached(guest))) == ([unit_link("ttyS2")], ["ttyS2"])
    guest.sh(f"lcdctl detach /dev/ttyS2; umount {FOLDER}; rm -r /etc/systemd; touch /etc/systemd")

    assert "cannot enable serial-lcd@ttyS2.service" in refusal(guest, f"{save} /dev/ttyS2")
    assert saved(guest) == {}


@pytest.mark.amd64
def test_a_file_written_by_hand_is_not_used_by_udev_and_is_never_lost(guest):
    def write_by_hand():
        guest.sh(f"mkdir -p {FOLDER}; echo 'OPTIONS=\"--model bpp-440\"' > {FOLDER}/ttyS2.conf")

    write_by_hand()
    guest.sh("udevadm trigger --action=add /dev/ttyS2; udevadm settle; lcdctl attach-saved")
    assert attached(guest) == {}
    guest.sh("lcdctl detach --forget /dev/ttyS2")
    assert saved(guest) == {"ttyS2.conf.old": "--model bpp-440"}

    write_by_hand()
    guest.sh(f"rm {FOLDER}/*.old; lcdctl attach --save --model bpp-420 /dev/ttyS2")
    assert saved(guest) == {"ttyS2.conf": "--model bpp-420", "ttyS2.conf.old": "--model bpp-440"}

    # As at boot.
    guest.sh("lcdctl detach /dev/ttyS2; udevadm trigger --action=add /dev/ttyS2; udevadm settle")
    assert list(attached(guest)) == ["ttyS2"]


@pytest.mark.amd64
def test_without_udev_a_boot_script_attaches(guest):
    guest.sh("udevadm control --exit; rm -rf /run/udev")
    guest.plug(USB)
    until(guest, "[ -e /dev/ttyUSB0 ]")
    said = guest.sh(f"{SAVE} /dev/ttyUSB0")
    assert "known only as /dev/ttyUSB0" in said and "run 'lcdctl attach-saved' at boot" in said
    guest.sh("lcdctl detach /dev/ttyUSB0")
    assert guest.sh("lcdctl attach-saved && lcdctl attach-saved") == "/dev/lcd0\n"
    unplug(guest, USB)
    assert guest.sh("lcdctl attach-saved") == ""
