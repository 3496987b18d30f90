// SPDX-License-Identifier: GPL-2.0
/* lcdctl models, and the lists behind it. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "attach.h"

const struct model known_models[] = {
#include "model-list.h"
	{ 0 },
};

static const struct model *find_known(const char *name)
{
	for (const struct model *known = known_models; *known->info.name; known++)
		if (!strcmp(known->info.name, name))
			return known;

	return NULL;
}

/* A model of a newer module is taken to have none. */
unsigned int model_traits(const char *name)
{
	const struct model *known = find_known(name);

	return known ? known->traits : 0;
}

static void add_vendor(struct model *model)
{
	const struct model *known = find_known(model->info.name);

	if (known) {
		model->vendor = known->vendor;
		model->company = known->company;
	}
}

/* The module may be built with fewer models than we know, or be newer. Only root can ask it. */
const struct model *loaded_models(void)
{
	struct model *list = NULL;
	int fd, master;

	if (geteuid() || access(CLASS_DIR, F_OK) || (fd = ldisc_open_scratch(&master)) < 0)
		return known_models;

	for (unsigned int i = 0;; i++) {
		list = realloc(list, (i + 1) * sizeof(*list));
		if (!list)
			fail_errno("cannot list the models");
		list[i] = (struct model){ .info.index = i };
		if (ioctl(fd, SLCD_IOC_GET_MODEL, &list[i].info))
			break;
		add_vendor(&list[i]);
	}
	if (errno != ENOENT)
		fail_errno("cannot list the models");
	close(master);
	close(fd);

	return list;
}

const char *model_speeds(const struct slcd_model_info *model)
{
	static char list[SLCD_MODEL_CHOICES * sizeof(", 4294967295")];
	char *end = list;

	for (int i = 0; i < SLCD_MODEL_CHOICES && model->speeds[i]; i++)
		end += sprintf(end, "%s%u", i ? ", " : "", model->speeds[i]);

	return list;
}

const char *model_sizes(const struct slcd_model_info *model)
{
	static char list[SLCD_MODEL_CHOICES * sizeof(", 255x255")];
	char *end = list;

	for (int i = 0; i < SLCD_MODEL_CHOICES && model->cols[i]; i++)
		end += sprintf(end, "%s%ux%u", i ? ", " : "", model->cols[i], model->rows[i]);

	return list;
}

static void print_json(const struct model *list)
{
	putchar('[');
	for (const struct model *model = list; *model->info.name; model++) {
		const struct slcd_model_info *info = &model->info;

		printf("%s\n  {\"name\": \"%s\", ", model == list ? "" : ",", info->name);
		if (model->vendor)
			printf("\"vendor\": \"%s\", \"sizes\": [", model->vendor);
		else
			printf("\"vendor\": null, \"sizes\": [");
		for (int i = 0; i < SLCD_MODEL_CHOICES && info->cols[i]; i++)
			printf("%s{\"columns\": %u, \"rows\": %u}", i ? ", " : "", info->cols[i],
			       info->rows[i]);
		printf("], \"speeds\": [%s]}", model_speeds(info));
	}
	puts("\n]");
}

void command_models(const struct request *request)
{
	const struct model *model = loaded_models();

	if (request->options[OPT_JSON]) {
		print_json(model);
		return;
	}
	for (; *model->info.name; model++)
		printf("%-20s %s at %s baud\n", model->info.name, model_sizes(&model->info),
		       model_speeds(&model->info));
}
