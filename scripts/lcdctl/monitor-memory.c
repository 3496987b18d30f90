// SPDX-License-Identifier: GPL-2.0
/* The monitor's page of memory and swap. */

#include <string.h>
#include <sys/param.h>

#include "monitor.h"

/* In bytes, and 0 if there is no such line. */
static uint64_t memory_field(const char *meminfo, const char *name)
{
	const char *line = strstr(meminfo, name);

	return line ? 1024 * strtoull(line + strlen(name), NULL, 10) : 0;
}

static struct gauge memory_gauge(const char *label, uint64_t total, uint64_t available)
{
	uint64_t used = total - MIN(available, total);

	return (struct gauge){ label, used, total, total ? (100 * used + total / 2) / total : 0 };
}

static void memory_draw(struct screens *screens)
{
	char meminfo[SYSFS_VALUE_SIZE], amount[AMOUNT_SIZE];
	struct gauge gauges[2];
	uint64_t available;

	if (!sysfs_read("/proc", "meminfo", meminfo))
		return;

	available = memory_field(meminfo, "MemAvailable:");
	gauges[0] = memory_gauge("Memory", memory_field(meminfo, "MemTotal:"), available);
	gauges[1] = memory_gauge("Swap", memory_field(meminfo, "SwapTotal:"),
				 memory_field(meminfo, "SwapFree:"));

	screens_gauges(screens, NULL, gauges, gauges[1].total ? 2 : 1);
	screens_extra(screens, "Available", format_bytes(amount, available));
	screens_extra(screens, "Cache", format_bytes(amount, memory_field(meminfo, "\nCached:")));
	screens_extra(screens, "Free", format_bytes(amount, memory_field(meminfo, "MemFree:")));
	screens_extra(screens, "Shared", format_bytes(amount, memory_field(meminfo, "Shmem:")));
}

const struct monitor_page monitor_memory = {
	.name = "memory",
	.draw = memory_draw,
	.absent = "Cannot read /proc/meminfo",
};
