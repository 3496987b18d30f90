// SPDX-License-Identifier: GPL-2.0
/*
 * attach --save, detach --forget and attach-saved.
 *
 * A saved port has a port file. With systemd its unit is enabled as well; without,
 * a udev rule or a boot script runs attach-saved.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "attach.h"

#define MAX_WORDS (2 * OPT_COUNT + 4)

static const char *node_of(const struct port_file *file)
{
	static char node[PATH_MAX + sizeof("/dev/")];

	snprintf(node, sizeof(node), "/dev/%s", file->name);

	return node;
}

/* attach has checked the values, so none needs quoting. */
static char *join_options(const struct request *request)
{
	const char *space = "";
	char *text;
	size_t len;
	FILE *stream = open_memstream(&text, &len);

	for (int id = 0; stream && id < OPT_COUNT; id++) {
		const char *value = request->options[id];

		if (!value || id == OPT_SAVE || id == OPT_FOREGROUND)
			continue;
		fprintf(stream, "%s--%s%s%s", space, option_name(id), *value ? " " : "", value);
		space = " ";
	}
	if (!stream || fclose(stream))
		fail_errno("cannot save the options");

	return text;
}

static bool forget_file(const struct port_file *file)
{
	return unit_switch("disable", file->name) && port_file_remove(file);
}

/* Two files for one port would race for it. */
static void clear_other_names(const struct port_file *files, const char *name, const char *port)
{
	for (const struct port_file *file = files; file; file = file->next) {
		if (!strcmp(file->name, name) || !port_is_same(node_of(file), port))
			continue;
		if (file->saved_from)
			forget_file(file);
		else
			warnx("/etc/serial-lcd/%s.conf is for this port too; you may want to remove it",
			      file->name);
	}
}

/* Returns false after a warning, with what was saved before still in place. */
bool save_port(const char *name, const struct request *request)
{
	const struct port_file *files = port_files(), *old = files;
	const char *port = request->args[0];
	char node[PATH_MAX];
	struct port_file file = { .name = (char *)name,
				  .options = join_options(request),
				  .saved_from = realpath(port, node) ?: "" };

	while (old && strcmp(old->name, name))
		old = old->next;

	if (!unit_switch("enable", name))
		return false;
	if (!port_file_write(&file, old && !old->saved_from)) {
		if (!old)
			unit_switch("disable", name);
		return false;
	}

	clear_other_names(files, name, port);
	warnx("saved as /dev/%s", name);
	if (!systemd_runs() && !udev_runs())
		warnx("neither systemd nor udev runs here, so run 'lcdctl attach-saved' at boot");

	return true;
}

/* The one unplugged adapter that had this node when it was saved. */
static const struct port_file *find_unplugged(const struct port_file *file, const char *port)
{
	const struct port_file *found = NULL;

	for (; file; file = file->next) {
		if (!file->saved_from || strcmp(file->saved_from, port) ||
		    !access(node_of(file), F_OK))
			continue;
		if (found)
			return NULL;
		found = file;
	}

	return found;
}

static void forget_or_fail(const struct port_file *file)
{
	if (geteuid())
		fail("cannot forget %s: this needs root", node_of(file));
	if (!forget_file(file))
		fail("%s is still saved", node_of(file));
	warnx("forgot %s", node_of(file));
}

/* Returns false if nothing is saved for the port. */
bool forget_port(const char *port)
{
	const struct port_file *files = port_files(), *file;
	bool any = false;

	for (file = files; file; file = file->next) {
		if (!strcmp(node_of(file), port) || port_is_same(node_of(file), port)) {
			forget_or_fail(file);
			any = true;
		}
	}
	if (any || !access(port, F_OK))
		return any;

	file = find_unplugged(files, port);
	if (file)
		forget_or_fail(file);

	return file;
}

noreturn void fail_nothing_saved(const char *port)
{
	const struct port_file *file = port_files();

	warnx("nothing is saved as %s%s", port, file ? "; these are:" : "");
	for (; file; file = file->next)
		fprintf(stderr, "  %s\n", node_of(file));
	exit(EXIT_FAILURE);
}

static bool attach_file(const struct port_file *file)
{
	char *words[MAX_WORDS] = { "lcdctl", "attach", (char *)node_of(file) }, *word;
	char *rest = file->options;
	size_t count = 3;

	while ((word = strsep(&rest, " \t"))) {
		if (count == MAX_WORDS - 1) {
			warnx("/etc/serial-lcd/%s.conf has too many options", file->name);
			return false;
		}
		if (*word)
			words[count++] = word;
	}

	return run_program("/proc/self/exe", words);
}

/* What is wrong with a port is for attach to say. */
static bool has_display(const char *port)
{
	int ldisc, fd = open(port, PORT_FLAGS);
	bool has = fd >= 0 && !ioctl(fd, TIOCGETD, &ldisc) && ldisc_is_ours(ldisc);

	if (fd >= 0)
		close(fd);

	return has;
}

/* Files that were written by hand are left to whatever their owner has set up. */
void command_attach_saved(const struct request *request)
{
	bool failed = false;

	for (const struct port_file *file = port_files(); file; file = file->next) {
		const char *node = node_of(file);

		if (!file->saved_from ||
		    !port_is_same(node, request->count ? request->args[0] : node))
			continue;
		if (!has_display(node) && !attach_file(file))
			failed = true;
	}
	if (failed)
		exit(EXIT_FAILURE);
}
