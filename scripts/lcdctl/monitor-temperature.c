// SPDX-License-Identifier: GPL-2.0
/* The monitor's page of temperatures: one for each sensor chip. */

#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "monitor.h"

/* An input with no sensor on it reads 0, or something at the end of its range. */
#define LEAST_MILLIDEGREES (-40000)
#define MOST_MILLIDEGREES 125000
#define LABEL_SIZE 32

struct sensor {
	char label[LABEL_SIZE];
	int degrees;
	size_t rank;
	size_t index;
};

struct sensors {
	struct sensor *list;
	size_t count;
};

/* Plain names for the kernel's, in the order of showing. Other chips follow, as they are. */
static const struct {
	const char *pattern;
	const char *label;
} known_chips[] = {
	{ "@(coretemp|k8temp|k10temp|zenpower|via_cputemp|x86_pkg_temp|cpu*|soc[-_]thermal)",
	  "CPU" },
	{ "@(amdgpu|radeon|nouveau|i915|xe|gpu*)", "GPU" },
	{ "@(acpitz|nct6*|it8*|w83*|f71*)", "Board" },
	{ "pch_*", "Chipset" },
	{ "nvme", "NVMe" },
	{ "@(jc42|spd5118)", "RAM" },
	{ "@(iwlwifi*|ath1[0-9]k*|mt7*)", "Wi-Fi" },
};

static bool temperature_read(const char *path, int *degrees)
{
	char value[SYSFS_VALUE_SIZE];
	long milli;

	if (!sysfs_read("", path, value))
		return false;

	milli = strtol(value, NULL, 10);
	*degrees = (milli + (milli < 0 ? -500 : 500)) / 1000;

	return milli && milli >= LEAST_MILLIDEGREES && milli <= MOST_MILLIDEGREES;
}

/* A chip's first input is its main one, such as the CPU's package. */
static bool temperature_read_first(const char *dir, const char *inputs, int *degrees)
{
	char pattern[PATH_MAX];
	bool found = false;
	glob_t files;

	snprintf(pattern, sizeof(pattern), "%s/%s", dir, inputs);
	if (!glob(pattern, 0, NULL, &files))
		for (size_t i = 0; i < files.gl_pathc && !found; i++)
			found = temperature_read(files.gl_pathv[i], degrees);
	globfree(&files);

	return found;
}

static void temperature_add(struct sensors *found, const char *dir, const char *name_file,
			    const char *inputs)
{
	struct sensor sensor = { .index = found->count };
	char name[SYSFS_VALUE_SIZE];

	/* Asking a hard disk can keep it from spinning down. */
	if (!sysfs_read(dir, name_file, name) || !strcmp(name, "drivetemp") ||
	    !temperature_read_first(dir, inputs, &sensor.degrees))
		return;

	while (sensor.rank < ARRAY_SIZE(known_chips) &&
	       fnmatch(known_chips[sensor.rank].pattern, name, FNM_EXTMATCH))
		sensor.rank++;
	snprintf(sensor.label, sizeof(sensor.label), "%.*s", LABEL_SIZE - 1,
		 sensor.rank < ARRAY_SIZE(known_chips) ? known_chips[sensor.rank].label : name);

	found->list = reallocarray(found->list, found->count + 1, sizeof(sensor));
	if (!found->list)
		fail_errno("cannot list the sensors");
	found->list[found->count++] = sensor;
}

static void temperature_find(struct sensors *found, const char *pattern, const char *name_file,
			     const char *inputs)
{
	glob_t dirs;

	if (!glob(pattern, 0, NULL, &dirs))
		for (size_t i = 0; i < dirs.gl_pathc; i++)
			temperature_add(found, dirs.gl_pathv[i], name_file, inputs);
	globfree(&dirs);
}

static int temperature_compare(const void *first, const void *second)
{
	const struct sensor *a = first, *b = second;

	if (a->rank != b->rank)
		return (int)a->rank - (int)b->rank;

	return strcmp(a->label, b->label) ?: (int)a->index - (int)b->index;
}

/* Sensors of one name are numbered. */
static void temperature_label(const struct sensors *found, size_t index, char label[2 * LABEL_SIZE])
{
	const char *name = found->list[index].label;
	unsigned int namesakes = 0, number = 0;

	for (size_t i = 0; i < found->count; i++) {
		namesakes += !strcmp(found->list[i].label, name);
		if (i == index)
			number = namesakes;
	}

	snprintf(label, 2 * LABEL_SIZE, namesakes > 1 ? "%s %u" : "%s", name, number);
}

static void temperature_draw(struct screens *screens)
{
	char label[2 * LABEL_SIZE], value[AMOUNT_SIZE];
	struct sensors found = { 0 };
	unsigned int label_cols = 0;

	/* Where the kernel has hwmon, thermal zones are usually in it too. */
	temperature_find(&found, "/sys/class/hwmon/hwmon*", "name", "temp[1-9]_input");
	if (!found.count)
		temperature_find(&found, "/sys/class/thermal/thermal_zone*", "type", "temp");
	if (!found.count)
		return;

	qsort(found.list, found.count, sizeof(*found.list), temperature_compare);
	for (size_t i = 0; i < found.count; i++) {
		temperature_label(&found, i, label);
		if (screens_width(label) <= screens->cols * 2 / 5)
			label_cols = MAX(label_cols, screens_width(label));
	}

	if (found.count < screens->rows && screens->cols >= strlen("Temperature"))
		screens_text(screens, "Temperature");
	for (size_t i = 0; i < found.count; i++) {
		int degrees = found.list[i].degrees;

		temperature_label(&found, i, label);
		snprintf(value, sizeof(value), "%3d%sC", degrees, screens->utf8 ? "°" : "");
		screens_meter(screens, label, label_cols, value, MAX(degrees, 0));
	}
	free(found.list);
}

const struct monitor_page monitor_temperature = {
	.name = "temperature",
	.draw = temperature_draw,
	.absent = "No temperature sensor",
};
