// SPDX-License-Identifier: GPL-2.0
/*
 * The monitor's page of disks. Any call on a mount whose server is gone can block for ever,
 * and so can one on a path that leads through it. So the mount table alone decides what is asked.
 */

/* Or a 32-bit system cannot measure a big disk. */
#define _FILE_OFFSET_BITS 64

#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include "monitor.h"

#define MEMORY_TYPES "@(rootfs|tmpfs|ramfs|devtmpfs|overlay|autofs)"
#define DISK_TYPES_WITHOUT_DEVICE "@(zfs|ubifs|jffs2)"
/* These may name a device, and still wait for a server or a program. */
#define SERVED_TYPES "@(fuse|fuse.*|gfs2|ocfs2)"
#define IMAGE_TYPES "@(squashfs|erofs|cramfs|iso9660|udf)"
#define IMAGE_DEVICES "/dev/@(loop|ram|zram)[0-9]*"

enum mount_kind {
	MOUNT_DISK,
	MOUNT_HARMLESS,
	MOUNT_MAY_HANG
};

/* A line of mountinfo. The strings point into it. */
struct mount {
	unsigned long long id;
	char *point;
	char *type;
	char *source;
};

struct disk {
	char *point;
	char *source;
	/* A later dataset of a ZFS pool, which only adds to the pool's first. */
	bool merged;
	bool zfs;
	uint64_t used;
	uint64_t available;
	uint64_t total;
};

struct disks {
	struct disk *list;
	size_t count;
	char **avoided;
	size_t avoided_count;
};

static void *disks_need(void *memory)
{
	if (!memory)
		fail_errno("cannot list the disks");

	return memory;
}

static bool disks_match(const char *pattern, const char *text)
{
	return !fnmatch(pattern, text, FNM_EXTMATCH);
}

/* The kernel writes blanks and backslashes as in \040. */
static void disks_unescape(char *text)
{
	char *out = text;

	for (; *text; out++) {
		if (*text == '\\' && strspn(text + 1, "01234567") >= 3) {
			*out = (text[1] - '0') << 6 | (text[2] - '0') << 3 | (text[3] - '0');
			text += 4;
		} else {
			*out = *text++;
		}
	}
	*out = '\0';
}

static bool disks_parse(char *line, struct mount *mount)
{
	char *rest = strstr(line, " - ");

	if (!rest)
		return false;

	rest += strlen(" - ");
	mount->type = strsep(&rest, " ");
	mount->source = strsep(&rest, " ");
	mount->id = strtoull(line, NULL, 10);
	for (int field = 0; field < 5; field++)
		mount->point = strsep(&line, " ");
	if (!mount->source || !mount->point)
		return false;

	disks_unescape(mount->point);

	return true;
}

static enum mount_kind disks_classify(const struct mount *mount)
{
	if (disks_match(MEMORY_TYPES, mount->type) || disks_match(IMAGE_TYPES, mount->type))
		return MOUNT_HARMLESS;
	if (disks_match(DISK_TYPES_WITHOUT_DEVICE, mount->type))
		return MOUNT_DISK;
	if (!disks_match("/dev/*", mount->source) || disks_match(SERVED_TYPES, mount->type))
		return MOUNT_MAY_HANG;

	return disks_match(IMAGE_DEVICES, mount->source) ? MOUNT_HARMLESS : MOUNT_DISK;
}

/* If the root hangs, so does everything. */
static void disks_note_avoided(struct disks *found, const struct mount *mount)
{
	if (disks_classify(mount) != MOUNT_MAY_HANG || !strcmp(mount->point, "/"))
		return;

	found->avoided =
		disks_need(reallocarray(found->avoided, found->avoided_count + 1, sizeof(char *)));
	found->avoided[found->avoided_count++] = disks_need(strdup(mount->point));
}

static bool disks_is_avoided(const struct disks *found, const char *path)
{
	for (size_t i = 0; i < found->avoided_count; i++) {
		size_t len = strlen(found->avoided[i]);

		if (!strncmp(path, found->avoided[i], len) && (!path[len] || path[len] == '/'))
			return true;
	}

	return false;
}

/* Fails if another mount covers this one, since the figures would be the other's. */
static bool disks_measure(const struct mount *mount, struct disk *disk)
{
	struct statvfs usage;
	struct statx top;

	if (statx(AT_FDCWD, mount->point, AT_NO_AUTOMOUNT | AT_STATX_DONT_SYNC, STATX_MNT_ID,
		  &top) ||
	    top.stx_mnt_id != mount->id || statvfs(mount->point, &usage) || !usage.f_blocks)
		return false;

	disk->total = (uint64_t)usage.f_blocks * usage.f_frsize;
	disk->used = (uint64_t)(usage.f_blocks - usage.f_bfree) * usage.f_frsize;
	disk->available = (uint64_t)usage.f_bavail * usage.f_frsize;

	return true;
}

/* A disk that is mounted several times goes by its shortest path. */
static void disks_note_disk(struct disks *found, const struct mount *mount)
{
	struct disk disk = { .zfs = !strcmp(mount->type, "zfs") };

	if (disks_classify(mount) != MOUNT_DISK || disks_is_avoided(found, mount->point) ||
	    !disks_measure(mount, &disk))
		return;

	for (struct disk *known = found->list; known < found->list + found->count; known++) {
		if (strcmp(known->source, mount->source))
			continue;
		if (strlen(mount->point) < strlen(known->point)) {
			free(known->point);
			known->point = disks_need(strdup(mount->point));
		}
		return;
	}

	disk.point = disks_need(strdup(mount->point));
	disk.source = disks_need(strdup(mount->source));
	found->list = disks_need(reallocarray(found->list, found->count + 1, sizeof(disk)));
	found->list[found->count++] = disk;
}

static void disks_for_each_mount(struct disks *found,
				 void (*visit)(struct disks *found, const struct mount *mount))
{
	FILE *file = fopen("/proc/self/mountinfo", "r");
	struct mount mount;
	char *line = NULL;
	size_t size;

	if (!file)
		return;

	while (getline(&line, &size, file) > 0)
		if (disks_parse(line, &mount))
			visit(found, &mount);
	free(line);
	fclose(file);
}

static int disks_compare(const void *first, const void *second)
{
	return strverscmp(((const struct disk *)first)->point,
			  ((const struct disk *)second)->point);
}

static bool disks_share_pool(const struct disk *a, const struct disk *b)
{
	size_t len = strcspn(a->source, "/@");

	return a->zfs && b->zfs && len == strcspn(b->source, "/@") &&
	       !strncmp(a->source, b->source, len);
}

/* Each ZFS dataset counts only its own files, and all share the pool's free space. */
static void disks_merge_pool(struct disks *found, struct disk *first)
{
	for (struct disk *other = first + 1; other < found->list + found->count; other++) {
		if (!disks_share_pool(first, other))
			continue;

		other->merged = true;
		/* A snapshot's files are counted in its dataset. */
		if (!strchr(other->source, '@')) {
			first->used += other->used;
			first->total += other->used;
		}
	}
}

static void disks_draw(struct screens *screens)
{
	struct disks found = { 0 };
	struct gauge *gauges;
	size_t count = 0;

	disks_for_each_mount(&found, disks_note_avoided);
	disks_for_each_mount(&found, disks_note_disk);
	if (found.count)
		qsort(found.list, found.count, sizeof(*found.list), disks_compare);

	gauges = disks_need(calloc(found.count + 1, sizeof(*gauges)));
	for (struct disk *disk = found.list; disk < found.list + found.count; disk++) {
		if (disk->merged)
			continue;

		disks_merge_pool(&found, disk);
		/* As df has it: of the room that users can fill, and rounded up. */
		gauges[count++] = (struct gauge){
			strcmp(disk->point, "/") ? disk->point : "Disk /", disk->used, disk->total,
			howmany(100 * disk->used, (disk->used + disk->available) ?: 1)
		};
	}
	screens_gauges(screens, "Disks", gauges, count);

	free(gauges);
	while (found.count--) {
		free(found.list[found.count].point);
		free(found.list[found.count].source);
	}
	free(found.list);
	while (found.avoided_count--)
		free(found.avoided[found.avoided_count]);
	free(found.avoided);
}

const struct monitor_page monitor_disks = {
	.name = "disks",
	.draw = disks_draw,
	.absent = "No disk",
};
