// SPDX-License-Identifier: GPL-2.0
/* What USB ids and DMI say about a display. The manual names the sources. */

#include <fnmatch.h>

#include "attach.h"

#define DMI_DIR "/sys/class/dmi/id"
#define SHARED "of which there are several models"
#define SWITCHED "which can be set to several command sets"

/* The first pattern that matches counts. */
static const struct {
	const char *id;
	struct hint hint;
} usb_ids[] = {
	{ "0403:fc08", { "a Crystalfontz CFA-632", "cfa632", "19200", NULL } },
	{ "0403:fc09", { "a Crystalfontz CFA-634", "cfa634", "19200", NULL } },
	{ "0403:fc0b", { "a Crystalfontz CFA-633", "cfa633", NULL, NULL } },
	{ "0403:fc0c", { "a Crystalfontz CFA-631", "cfa631", NULL, NULL } },
	{ "0403:fc0d", { "a Crystalfontz CFA-635", "cfa635", NULL, NULL } },
	{ "1208:0780", { "an Epson DM-D110", "dm-d110", NULL, NULL } },
	{ "0403:fc0[aef]", { "a Crystalfontz display", NULL, NULL, SHARED } },
	{ "223b:0005", { "a Crystalfontz display", NULL, NULL, SHARED } },
	{ "0403:fa0[0-6]", { "a Matrix Orbital display", NULL, NULL, SHARED } },
	{ "1b3d:*", { "a Matrix Orbital display", NULL, NULL, SHARED } },
	{ "239a:0001",
	  { "an Adafruit backpack", "usb-serial-backpack", NULL, "or a boot loader of theirs" } },
	{ "1504:0011", { "a Bixolon pole display", "dm-d110", NULL, SWITCHED } },
	{ "1504:008c", { "a Bixolon pole display", "dm-d110", NULL, SWITCHED } },
};

/* Linux's pl2303 driver lists them. */
static const char *const hp_ids[] = { "03f0:0183", "03f0:026b", "03f0:0956", "03f0:0b39",
				      "03f0:0f7f", "03f0:0f9b", "03f0:3139", "03f0:3239",
				      "03f0:3524", "03f0:4349", "03f0:4439", "03f0:5039" };
static const struct hint hp_hint = { "an HP pole display", "dm-d110", NULL, SWITCHED };

#define MAY_LACK "if it has a panel"

static const struct appliance {
	const char *vendor, *product, *version;
	const char *port;
	struct hint hint;
} appliances[] = {
	{ "Sophos", "[SX]G", "[234][0-9][0-9]r*", "/dev/ttyS1",
	  .hint = { "a Sophos SG or XG", "ezio-300", NULL, MAY_LACK } },
	{ "ASUSTOR Inc.", "AS-6xxT", "*", "/dev/ttyS1",
	  .hint = { "an Asustor AS-6xxT", "lcm", NULL, MAY_LACK } },
	{ "Insyde", "AS61xx", "*", "/dev/ttyS1",
	  .hint = { "an Asustor AS61 or AS62", "lcm", NULL, MAY_LACK } },
};

const struct hint *hint_for_usb_id(const char *id)
{
	for (size_t i = 0; i < ARRAY_SIZE(usb_ids); i++)
		if (!fnmatch(usb_ids[i].id, id, 0))
			return &usb_ids[i].hint;
	for (size_t i = 0; i < ARRAY_SIZE(hp_ids); i++)
		if (!fnmatch(hp_ids[i], id, 0))
			return &hp_hint;

	return NULL;
}

static bool dmi_matches(const char *file, const char *pattern)
{
	char value[SYSFS_VALUE_SIZE];

	return !fnmatch(pattern, sysfs_read(DMI_DIR, file, value) ? value : "", 0);
}

static const struct appliance *this_appliance(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(appliances); i++)
		if (dmi_matches("sys_vendor", appliances[i].vendor) &&
		    dmi_matches("product_name", appliances[i].product) &&
		    dmi_matches("product_version", appliances[i].version))
			return &appliances[i];

	return NULL;
}

/* The port of this machine's front panel, or NULL. */
const char *hint_appliance_port(void)
{
	const struct appliance *appliance = this_appliance();

	return appliance ? appliance->port : NULL;
}

const struct hint *hint_for_appliance(const char *port)
{
	const struct appliance *appliance = this_appliance();

	return appliance && port_is_same(port, appliance->port) ? &appliance->hint : NULL;
}
