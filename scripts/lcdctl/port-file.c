// SPDX-License-Identifier: GPL-2.0
/* The files in /etc/serial-lcd/. Each has the name that its port has below /dev, and ".conf". */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attach.h"

#define FOLDER "/etc/serial-lcd/"
#define SUFFIX ".conf"
#define PATH_SIZE (PATH_MAX + 32)
#define MAX_OPEN_FOLDERS 8

/* For nftw(), which passes nothing on. */
static struct port_file *found;

static char *copy(const char *text, size_t len)
{
	char *result = strndup(text, len);

	if (!result)
		fail_errno("cannot read " FOLDER);

	return result;
}

static void read_variable(const char *line, const char *name, char **value)
{
	size_t len = strlen(name);

	line += strspn(line, " \t");
	if (strncmp(line, name, len) || line[len] != '=')
		return;

	line += len + 1;
	line += *line == '"' || *line == '\'';
	free(*value);
	*value = copy(line, strcspn(line, "\"'\r\n"));
}

static int visit(const char *path, const struct stat *status, int kind, struct FTW *place)
{
	const char *suffix = strrchr(path, '.');
	struct port_file *file;
	char *line = NULL;
	size_t size = 0;
	FILE *stream;

	(void)status;
	(void)place;
	if (kind != FTW_F || !suffix || strcmp(suffix, SUFFIX))
		return 0;

	file = calloc(1, sizeof(*file));
	stream = fopen(path, "re");
	if (!file || !stream)
		fail_errno("cannot read %s", path);

	file->name = copy(path + strlen(FOLDER), suffix - path - strlen(FOLDER));
	while (getline(&line, &size, stream) > 0) {
		read_variable(line, "OPTIONS", &file->options);
		read_variable(line, "SAVED_FROM", &file->saved_from);
	}
	free(line);
	fclose(stream);
	file->next = found;
	found = file;

	return 0;
}

struct port_file *port_files(void)
{
	found = NULL;
	if (nftw(FOLDER, visit, MAX_OPEN_FOLDERS, 0) && errno != ENOENT && errno != ENOTDIR)
		fail_errno("cannot read " FOLDER);

	return found;
}

static void path_of(const struct port_file *file, const char *more, char path[PATH_SIZE])
{
	snprintf(path, PATH_SIZE, FOLDER "%s" SUFFIX "%s", file->name, more);
}

static bool make_folders(char *path)
{
	bool made = true;

	for (char *slash = path; made && (slash = strchr(slash + 1, '/'));) {
		*slash = '\0';
		made = !mkdir(path, 0755) || errno == EEXIST;
		*slash = '/';
	}

	return made;
}

/* So that the change outlasts a power cut. */
static void sync_folder(void)
{
	int fd = open(FOLDER, O_RDONLY);

	if (fd >= 0) {
		syncfs(fd);
		close(fd);
	}
}

/* What somebody wrote by hand is not ours to lose. */
static bool keep_copy(const struct port_file *file)
{
	char path[PATH_SIZE], old[PATH_SIZE];

	path_of(file, "", path);
	path_of(file, ".old", old);
	unlink(old);
	if (link(path, old)) {
		warn("cannot keep %s as %s", path, old);
		return false;
	}
	warnx("the file that you wrote is kept as %s", old);

	return true;
}

static bool fill(int fd, const struct port_file *file)
{
	return dprintf(fd,
		       "# Written by lcdctl attach --save. lcdctl detach --forget removes it.\n"
		       "OPTIONS=\"%s\"\nSAVED_FROM=\"%s\"\n",
		       file->options, file->saved_from) > 0 &&
	       !fchmod(fd, 0644) && !fsync(fd);
}

/* A reader gets the old file or the new one, never a part. */
bool port_file_write(const struct port_file *file, bool keep_old)
{
	char path[PATH_SIZE], draft[PATH_SIZE];
	bool written;
	int fd;

	path_of(file, "", path);
	path_of(file, ".XXXXXX", draft);
	fd = make_folders(path) ? mkstemp(draft) : -1;
	if (fd < 0) {
		warn("cannot write %s", path);
		return false;
	}

	written = fill(fd, file) && (!keep_old || keep_copy(file)) && !rename(draft, path);
	if (!written) {
		warn("cannot write %s", path);
		unlink(draft);
	}
	close(fd);
	sync_folder();

	return written;
}

bool port_file_remove(const struct port_file *file)
{
	char path[PATH_SIZE], *slash;

	path_of(file, "", path);
	if (!file->saved_from && !keep_copy(file))
		return false;
	if (unlink(path)) {
		warn("cannot remove %s", path);
		return false;
	}

	/* Folders that are now empty go too. */
	while ((slash = strrchr(path + strlen(FOLDER), '/'))) {
		*slash = '\0';
		rmdir(path);
	}
	sync_folder();

	return true;
}
