// SPDX-License-Identifier: GPL-2.0
/* The monitor's page of CPU use and load. */

#include <stdio.h>
#include <unistd.h>

#include "monitor.h"

static struct {
	unsigned long long busy;
	unsigned long long idle;
	unsigned int percent;
	bool known;
} cpu;

static void load_sample(void)
{
	unsigned long long user, nice, system, idle, iowait, irq, softirq, steal, busy;
	char stat[SYSFS_VALUE_SIZE];

	if (!sysfs_read("/proc", "stat", stat) ||
	    sscanf(stat, "cpu %llu %llu %llu %llu %llu %llu %llu %llu", &user, &nice, &system,
		   &idle, &iowait, &irq, &softirq, &steal) != 8) {
		cpu.known = false;
		return;
	}

	busy = user + nice + system + irq + softirq + steal;
	idle += iowait;
	/* The idle time drops when a CPU goes off line. */
	if (cpu.busy && busy >= cpu.busy && idle >= cpu.idle && busy + idle > cpu.busy + cpu.idle) {
		unsigned long long worked = busy - cpu.busy, passed = worked + idle - cpu.idle;

		cpu.percent = (100 * worked + passed / 2) / passed;
		cpu.known = true;
	}
	cpu.busy = busy;
	cpu.idle = idle;
}

/* All three averages with as many decimals as fit, or else the first. */
static void load_draw_averages(struct screens *screens, const double load[3])
{
	char text[3 * AMOUNT_SIZE];

	for (int decimals = 2; decimals >= 1; decimals--) {
		snprintf(text, sizeof(text), "%.*f %.*f %.*f", decimals, load[0], decimals, load[1],
			 decimals, load[2]);
		if (screens_fit(screens, "Load", text)) {
			screens_pair(screens, "Load", text);
			return;
		}
	}

	for (int decimals = 2; decimals >= 0; decimals--) {
		snprintf(text, sizeof(text), "%.*f", decimals, load[0]);
		if (screens_fit(screens, "Load", text))
			break;
	}
	screens_pair(screens, "Load", text);
}

static void load_draw(struct screens *screens)
{
	char line[SYSFS_VALUE_SIZE], text[AMOUNT_SIZE] = "    -";
	char running[AMOUNT_SIZE], tasks[AMOUNT_SIZE];
	double load[3];

	if (!sysfs_read("/proc", "loadavg", line) ||
	    sscanf(line, "%lf %lf %lf %23[0-9]/%23s", &load[0], &load[1], &load[2], running,
		   tasks) != 5)
		return;

	if (cpu.known)
		snprintf(text, sizeof(text), "%4u%%", cpu.percent);
	screens_meter(screens, "CPU", 0, text, cpu.known ? cpu.percent : 0);
	load_draw_averages(screens, load);
	screens_extra(screens, "Up", format_uptime(text));
	screens_extra(screens, "Tasks", tasks);
	snprintf(text, sizeof(text), "%ld", sysconf(_SC_NPROCESSORS_ONLN));
	screens_extra(screens, "CPUs", text);
	screens_extra(screens, "Running", running);
}

const struct monitor_page monitor_load = {
	.name = "load",
	.sample = load_sample,
	.draw = load_draw,
	.absent = "Cannot read /proc/loadavg",
};
