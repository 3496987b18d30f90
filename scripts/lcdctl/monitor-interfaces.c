// SPDX-License-Identifier: GPL-2.0
/* Which network interfaces lead out of the machine. */

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "monitor.h"

#define NET_DIR "/sys/class/net/"
/* Starts the name of a link to a port of a bridge or bond, or to a VLAN's parent. */
#define LOWER "lower_"

static bool interface_has(const char *name, const char *file)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), NET_DIR "%s/%s", name, file);

	return !access(path, F_OK);
}

/* Tunnels, and some drivers, never know their state. */
bool interface_is_up(const char *name)
{
	char dir[PATH_MAX], state[SYSFS_VALUE_SIZE];

	snprintf(dir, sizeof(dir), NET_DIR "%s", name);

	return strcmp(name, "lo") && sysfs_read(dir, "operstate", state) &&
	       (!strcmp(state, "up") || !strcmp(state, "unknown"));
}

bool interface_is_hardware(const char *name)
{
	return interface_has(name, "device");
}

static bool interface_rests_on_hardware(const char *name)
{
	bool found = interface_is_hardware(name);
	const struct dirent *entry;
	char path[PATH_MAX];
	DIR *dir;

	snprintf(path, sizeof(path), NET_DIR "%s", name);
	dir = opendir(path);
	if (!dir)
		return false;

	while (!found && (entry = readdir(dir)))
		if (!strncmp(entry->d_name, LOWER, strlen(LOWER)))
			found = interface_rests_on_hardware(entry->d_name + strlen(LOWER));
	closedir(dir);

	return found;
}

/* A bridge that only joins containers or virtual machines. */
bool interface_is_internal(const char *name)
{
	return interface_has(name, "bridge") && !interface_rests_on_hardware(name);
}

/* That of IPv4, or an empty name. */
void interface_of_default_route(char name[IF_NAMESIZE])
{
	FILE *file = fopen("/proc/net/route", "r");
	unsigned int destination, mask;
	char line[256], via[IF_NAMESIZE];

	*name = '\0';
	if (!file)
		return;

	/* The table is sorted by destination and then by preference, and a router's is long. */
	while (!*name && fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%15s %x %*x %*x %*d %*d %*d %x", via, &destination, &mask) != 3)
			continue;
		if (destination)
			break;
		if (!mask && interface_is_up(via))
			strcpy(name, via);
	}
	fclose(file);
}
