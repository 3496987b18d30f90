# SPDX-License-Identifier: GPL-2.0
"""lcdctl monitor, with the guest's own network and disks, and files in place of its sensors."""

import re
import subprocess
import time
from pathlib import Path

import pytest

from ports import as_nobody, refusal, until
from rig import build, host
from sizes import attach, boot_sizes, emulator, port

IPV4 = "192.168.100.200"
IPV6 = "2001:db80:85a3:1234:5054:abff:fe12:3456"
NETWORK = f"""
    echo 0 > /proc/sys/net/ipv6/conf/eth0/accept_dad
    ip link set eth0 up; ip addr add {IPV4}/24 dev eth0; ip addr add {IPV6}/64 dev eth0
    ip route add default via 192.168.100.1
"""
FIGURES = r"""
    fake() { printf "$2" > /tmp/$1; mount --bind /tmp/$1 /proc/$1; }
    fake loadavg '1.52 0.48 0.31 2/143 999\n'
    fake stat 'cpu  100 0 100 800 0 0 0 0\n'
    fake meminfo 'MemTotal: 8000000 kB\nMemFree: 1000000 kB\nMemAvailable: 4800000 kB
Cached: 3000000 kB\nSwapCached: 0 kB\nSwapTotal: 0 kB\nSwapFree: 0 kB\nShmem: 20480 kB\n'
"""
SENSORS = """
    mount -t tmpfs none /sys/class/hwmon; mount -t tmpfs none /sys/class/thermal
    chip() {
        cd /sys/class/hwmon; mkdir hwmon$1; cd hwmon$1; echo $2 > name; echo $3 > temp1_input
    }
"""
TWO_CHIPS = SENSORS + "chip 0 nvme 37850; chip 1 coretemp 48000\n"
DISK = "mkdir -p /home; mount /dev/vda /home; fallocate -l 100000000 /home/file\n"
MACHINE = NETWORK + FIGURES + TWO_CHIPS + DISK
BAR = "[█|]+"


@pytest.fixture
def guest(boot):
    guest = boot_sizes(boot)
    guest.sh("""hostname nas; rm -f /tmp/log /tmp/pids; ip link del docker0
                for card in eth0 eth1; do ip addr flush dev $card; ip link set $card down; done""")
    return guest


def start(guest, machine, *options):
    """A monitor for each of the options. What the script mounts goes when they do."""
    guest.put("/tmp/start", f"set -e\n{machine}\n" + "".join(
        f"lcdctl monitor {each} >> /tmp/log 2>&1 & echo $! >> /tmp/pids\n" for each in options))
    guest.sh("unshare -m sh /tmp/start")


def screen(guest, node):
    """The frame as it was written, which is whole even while it is on its way."""
    text = guest.read(f"/sys/class/serial-lcd/{Path(node).name}/screen").decode()
    return text.split("\n")[:-1]


def eventually(look, good):
    deadline = time.monotonic() + 180
    while not good(seen := look()):
        assert time.monotonic() < deadline, seen
        time.sleep(0.05)


def expect(guest, node, *patterns):
    """Wait for rows that match. A space stands for any number of them."""
    pattern = "\n".join(row.replace(" ", " +") for row in patterns)
    eventually(lambda: "\n".join(map(str.strip, screen(guest, node))).rstrip(),
               lambda text: re.fullmatch(pattern, text))


def press(guest, kind, code="41"):
    for action in "press", "release":
        emulator(guest, kind).command(f"{action} {code}")


@pytest.mark.parametrize("arguments, complaint", [
    ("--pages host,heat", "--pages takes host, load, memory, temperature, disks and network, "
                          "not 'heat'"),
    ("--pages load,", "not ''"),
    ("--pages load,host,load", "--pages has 'load' twice"),
    ("--interval soon", "--interval must be a whole number from 0 to 86400, not 'soon'"),
    ("-d first", "name the display as 0, lcd0 or /dev/lcd0, not 'first'"),
])
def test_a_wrong_command_line(arguments, complaint):
    result = subprocess.run([build.program("lcdctl"), "monitor", *arguments.split()],
                            capture_output=True, text=True, timeout=180)
    assert result.returncode == 2
    assert complaint in result.stderr


def test_systemd_accepts_the_unit(tmp_path):
    host.install("systemd")
    unit = tmp_path / "serial-lcd-monitor.service"
    unit.write_text((host.ROOT / "scripts/install" / unit.name).read_text().replace(
        "=lcdctl", f"={build.program('lcdctl')}"))
    assert unit.name not in host.run("systemd-analyze", "verify", "--man=no", unit)


@pytest.mark.amd64
def test_pages_turn_by_time_and_nothing_is_cut_off(guest):
    name = "build-server.example.org"
    wanted = [re.escape(name), re.escape(IPV4), IPV6, r"Load1\.5", "Memory.*?40%", "CPU[█|]*48°C",
              "NVMe[█|]*38°C", "/home.*?44%", "eth0(↓|In).*?/s(↑|Out).*?/s"]
    nodes = attach(guest, "16x2", "20x2", "20x4", "40x2", "40x4", "16x1", "8x2", "no last cell")
    start(guest, f"hostname {name}" + MACHINE,
          *(f"-d {node} --interval 1" for node in nodes.values()))
    seen = {kind: [[]] for kind in nodes}

    def missing():
        for kind, node in nodes.items():
            if (rows := screen(guest, node)) != seen[kind][-1]:
                seen[kind].append(rows)
        texts = {kind: "".join(sum(screens, [])).replace(" ", "") for kind, screens in seen.items()}
        return [(kind, fact) for kind in nodes for fact in wanted
                if not re.search(fact, texts[kind])]

    eventually(missing, lambda facts: not facts)
    assert {rows[-1][-1] for rows in seen["no last cell"][1:]} == {" "}


@pytest.mark.amd64
def test_every_screen_of_two_sizes(guest):
    nodes = attach(guest, "16x2", "20x4")
    start(guest, MACHINE, *(f"-d {node} --interval 0" for node in nodes.values()))
    expect(guest, nodes["16x2"], r"nas \d\d:\d\d", IPV4)
    emulator(guest, "16x2").wait(lambda state: state["text"][1] == f"{IPV4} ")
    expect(guest, nodes["20x4"], r"nas \d\d:\d\d", f"eth0 {IPV4}", IPV6[:20], IPV6[20:])
    # Of 200 ticks, 50 are busy and 30 wait for a disk.
    guest.write("/tmp/stat", "cpu  130 0 120 920 30 0 0 0\n")

    for rows in (["eth0", "2001:db80:85a3:"], ["1234:5054:abff:", "fe12:3456"],
                 [f"CPU {BAR} 25%", "Load 1.5 0.5 0.3"], ["Memory 3.1G/7.6G", f"{BAR} 40%"],
                 [f"CPU {BAR} 48°C", f"NVMe {BAR} 38°C"], ["/home 95M/238M", f"{BAR} 44%"],
                 ["Network eth0", "↓0B/s ↑0B/s"], [r"nas \d\d:\d\d", IPV4]):
        press(guest, "16x2")
        expect(guest, nodes["16x2"], *rows)

    for rows in ([f"CPU {BAR} 25%", "Load 1.52 0.48 0.31", r"Up \d+min", "Tasks 143"],
                 ["Memory 3.1G/7.6G", f"{BAR} 40%", "Available 4.6G", "Cache 2.9G"]):
        press(guest, "20x4")
        expect(guest, nodes["20x4"], *rows)
    # 40 % of 15 cells
    emulator(guest, "20x4").wait(lambda state: state["text"][0].startswith("Memory") and sum(
        cell[3].bit_count() for cell in state["dots"][1][:15]) == 30)

    for _ in range(3):
        press(guest, "20x4")
    guest.sh("arp -s 192.168.100.1 02:00:00:00:00:01; "
             "ping -i 0.05 -s 1400 192.168.100.1 >/dev/null &")
    expect(guest, nodes["20x4"], "Network eth0", "In 0B/s", r"Out [\d.]+KB/s",
           r"Total ↓0B ↑[\d.]+[KM]")


@pytest.mark.amd64
def test_keys_of_every_kind(guest):
    nodes = attach(guest, "named keys", "polled keys", "no glyphs")
    start(guest, FIGURES + SENSORS, f"-d {nodes['named keys']} --interval 0",
          *(f"-d {nodes[kind]} --interval 0 --pages memory,temperature,disks"
            for kind in ("polled keys", "no glyphs")))

    def shows(kind, start):
        emulator(guest, kind).wait(lambda state: state["text"][0].startswith(start))

    # With no sensor, disk or network, memory is the last page.
    up, down, left, right, enter, cancel = "01 02 03 04 05 06".split()
    expect(guest, nodes["named keys"], "nas .*", "No network", "Up .*", r"Linux [\d.]+")
    for key, title in ((down, "CPU"), (right, "Memory"), (enter, "nas"), (up, "Memory"),
                       (left, "CPU"), (enter, "Memory"), (up, "CPU"), (down, "Memory"),
                       (left, "CPU"), (cancel, "nas")):
        press(guest, "named keys", key)
        shows("named keys", title)

    for kind, key, title in ("polled keys", "01", "No disk"), ("no glyphs", "02", "No temperature"):
        shows(kind, "Memory")
        emulator(guest, kind).command(f"press {key}")
        shows(kind, title)
        emulator(guest, kind).command(f"release {key}")


@pytest.mark.amd64
def test_which_addresses_and_sensors_show(guest):
    nodes = attach(guest, "40x4", "20x4")
    start(guest, NETWORK + SENSORS + """
        ip link set lo up
        ip link add docker0 type bridge; ip addr add 172.17.0.1/16 dev docker0
        ip link set docker0 up; ip addr add 10.0.0.1/8 dev eth1
        chip 0 nvme 30000; chip 1 drivetemp 31000; chip 2 nvme 32000; chip 3 k10temp 101400
        chip 4 acpitz -128000; chip 5 outside 0; echo -5500 > temp2_input""",
          f"-d {nodes['40x4']} --pages host --interval 0",
          f"-d {nodes['20x4']} --pages temperature --interval 0")
    expect(guest, nodes["20x4"], f"CPU {BAR}101°C", f"NVMe 1 {BAR} 30°C", f"NVMe 2 {BAR} 32°C",
           "outside -6°C")
    expect(guest, nodes["40x4"], "nas .*", f"eth0 {IPV4}", IPV6, "Up .*")

    guest.sh("ip link set eth1 up; ip route replace default via 10.0.0.2")
    expect(guest, nodes["40x4"], "nas .*", "eth1 10.0.0.1", f"eth0 {IPV4}", IPV6)
    guest.sh("ip link set eth1 down; ip -4 addr flush dev eth0; "
             f"ip addr del {IPV6}/64 dev eth0")
    expect(guest, nodes["40x4"], "nas .*", "eth0 fe80::[0-9a-f:]+", "Up .*")


@pytest.mark.amd64
def test_real_disks_only_and_a_dead_server_does_not_hang_it(guest):
    nodes = attach(guest, "40x4", "40x2")
    # Nothing reads from /dev/fuse, so each call on that mount waits for ever.
    start(guest, DISK + """
        mkdir -p '/srv/my disk' /mnt/server/below /mnt/ram /mnt/a/longer/path /mnt/covered
        mount /dev/vdb /mnt/a/longer/path; mount /dev/vdb '/srv/my disk'
        fallocate -l 500M /mnt/a/longer/path/file
        mount /dev/vdb /mnt/covered; mount -t tmpfs none /mnt/covered
        mount -t tmpfs none /mnt/ram; mount /dev/vda /mnt/server/below
        exec 3<> /dev/fuse
        mount -t fuse -o fd=3,rootmode=40000,user_id=0,group_id=0 server:/export /mnt/server
        (stat -f /mnt/server; touch /tmp/answered) >/dev/null 2>&1 &
        sed 's|ext4 /dev/vda|zfs tank|; s|ext4 /dev/vdb|zfs tank/media|' /proc/self/mountinfo \\
            > /tmp/zfs
        sh -c 'mount --bind /tmp/zfs /proc/$$/mountinfo; exec lcdctl monitor -d $0 --pages disks' \\
        """ + nodes["40x2"] + " >/dev/null 2>&1 &", f"-d {nodes['40x4']} --pages disks")
    expect(guest, nodes["40x4"], "Disks", f"/home {BAR} 44% 95M/238M",
           f"/srv/my disk {BAR} 27% 500M/2.0G")
    # As datasets of one ZFS pool
    expect(guest, nodes["40x2"], "Disks", f"/home {BAR} 83% 595M/738M")
    guest.sh("[ ! -e /tmp/answered ]")


@pytest.mark.amd64
def test_names_are_only_text_and_the_last_screen_is_true(guest):
    node = attach(guest, "40x2")["40x2"]
    display = emulator(guest, "40x2")
    guest.write(node, "\033[Ld\033[LC" + "".join(f"\033[LG{slot}1f;" for slot in range(8)))
    guest.write("/proc/sys/kernel/hostname", b"a\033[L-\f\1\xc2\x9b\xff\xe2\x82 %s Z\xc5\xbcr")
    start(guest, "", "--pages host")
    expect(guest, node, r"a\?\[L-\?{7} %s Zżr \d\d:\d\d", "No network")
    state = display.wait(lambda state: re.match(r"a\?.L-\?{7} %s Z[₀-₇]r", state["text"][0]))
    assert state["settings"]["backlight"]

    guest.write(f"/sys/class/serial-lcd/{Path(node).name}/encoding", "rom")
    expect(guest, node, r".* %s Z\?r .*", "No network")
    guest.sh("hostname nas; kill $(cat /tmp/pids)")
    state = display.wait_text("nas", "Monitor stopped")
    assert not state["cursor"]["underline"]


@pytest.mark.amd64
def test_it_waits_for_its_display_and_leaves_others_alone(guest):
    start(guest, NETWORK, "--pages host --interval 0")
    until(guest, "grep -q 'no display; waiting' /tmp/log")
    expect(guest, attach(guest, "16x2")["16x2"], "nas .*", IPV4)
    other = attach(guest, "20x2")["20x2"]
    assert "join the group lcd" in refusal(guest, as_nobody("lcdctl monitor"))

    guest.sh(f"lcdctl detach {port('16x2')}")
    until(guest, "grep -q 'lcd0 has gone' /tmp/log")
    # It looks for a display each time that it wakes.
    wakings = "$(awk '/^voluntary/ { print $2 }' /proc/$(cat /tmp/pids)/status)"
    until(guest, f"[ {wakings} -ge {int(guest.sh(f'echo {wakings}')) + 2} ]")
    expect(guest, attach(guest, "40x2")["40x2"], "nas .*", f"eth0 {IPV4}")
    press(guest, "40x2")
    emulator(guest, "40x2").wait_text("eth0", IPV6)
    assert not "".join(screen(guest, other)).strip()
