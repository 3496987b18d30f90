// SPDX-License-Identifier: GPL-2.0
/* From a model's name as people write it to the model, or to a suggestion. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "attach.h"

#define KEY_SIZE 96
/* Fewer letters than this are part of too many names to mean anything. */
#define MIN_PART 3
#define MAX_TYPOS 2
#define MAX_SUGGESTIONS 8

/* Only letters and digits count, and not their case. */
static void make_key(char key[KEY_SIZE], const char *text)
{
	size_t len = 0;

	for (; text && *text && len < KEY_SIZE - 1; text++)
		if (isalnum((unsigned char)*text))
			key[len++] = tolower((unsigned char)*text);
	key[len] = '\0';
}

static size_t common_start(const char *one, const char *other)
{
	size_t len = 0;

	while (one[len] && one[len] == other[len])
		len++;

	return len;
}

/* Whether the key's first @len letters are the vendor, or the start of its company's name. */
static bool is_vendor(const struct model *model, const char *key, size_t len)
{
	char vendor[KEY_SIZE], company[KEY_SIZE];

	make_key(vendor, model->vendor);
	make_key(company, model->company);

	return !len || (len == strlen(vendor) && !strncmp(key, vendor, len)) ||
	       (len >= MIN_PART && common_start(key, company) >= len);
}

static const struct model *look_up(const struct model *model, const char *key)
{
	size_t len = strlen(key);
	char name[KEY_SIZE];

	for (; *model->info.name; model++) {
		make_key(name, model->info.name);
		for (size_t start = 0; start < len; start++)
			if (!strcmp(key + start, name) && is_vendor(model, key, start))
				return model;
	}

	return NULL;
}

static unsigned int smaller(unsigned int one, unsigned int other)
{
	return one < other ? one : other;
}

/* The number of letters to add, drop, change or swap. */
static unsigned int count_typos(const char *one, const char *other)
{
	unsigned char cost[KEY_SIZE][KEY_SIZE];
	size_t rows = strlen(one), cols = strlen(other);

	for (size_t y = 0; y <= rows; y++) {
		for (size_t x = 0; x <= cols; x++) {
			if (!x || !y) {
				cost[y][x] = x + y;
				continue;
			}
			cost[y][x] = smaller(smaller(cost[y - 1][x], cost[y][x - 1]) + 1,
					     cost[y - 1][x - 1] + (one[y - 1] != other[x - 1]));
			if (x > 1 && y > 1 && one[y - 1] == other[x - 2] &&
			    one[y - 2] == other[x - 1])
				cost[y][x] = smaller(cost[y][x], cost[y - 2][x - 2] + 1);
		}
	}

	return cost[rows][cols];
}

/* 0 if one is part of the other, as with a series or an order number. UINT_MAX if unlike. */
static unsigned int distance(const struct model *model, const char *key)
{
	char name[KEY_SIZE];
	unsigned int typos = UINT_MAX;
	size_t len = strlen(key);

	make_key(name, model->info.name);
	if (strstr(key, name) || (len >= MIN_PART && is_vendor(model, key, len)))
		return 0;

	for (size_t start = 0; start + MIN_PART <= len; start++) {
		if (!is_vendor(model, key, start))
			continue;
		if (strstr(name, key + start))
			return 0;
		typos = smaller(typos, count_typos(key + start, name));
	}

	/* Two changes turn any short word into a short name. */
	return typos <= smaller(MAX_TYPOS, strlen(name) / MIN_PART) ? typos : UINT_MAX;
}

static noreturn void fail_with_suggestions(const char *text, const char *key)
{
	char names[MAX_SUGGESTIONS * (SLCD_MODEL_NAME_SIZE + sizeof(" or "))], *end = names;
	unsigned int best = UINT_MAX, count = 0;
	const struct model *model;

	for (model = known_models; *model->info.name; model++)
		best = smaller(best, distance(model, key));
	for (model = known_models; best != UINT_MAX && *model->info.name; model++)
		if (distance(model, key) == best && count++ < MAX_SUGGESTIONS)
			end += sprintf(end, "%s%s", end == names ? "" : " or ", model->info.name);

	if (!count || count > MAX_SUGGESTIONS)
		fail("there is no model '%s'; see 'lcdctl models'", text);
	fail("there is no model '%s'; did you mean %s?", text, names);
}

const struct model *model_find(const char *text)
{
	/* The vendor of a compatible is not checked. */
	const char *comma = strrchr(text, ',');
	const struct model *model;
	char key[KEY_SIZE], whole[KEY_SIZE];

	make_key(key, comma ? comma + 1 : text);
	make_key(whole, text);
	model = look_up(known_models, key) ?: look_up(known_models, whole);
	if (!model)
		model = look_up(loaded_models(), key);
	if (!model)
		fail_with_suggestions(text, key);

	return model;
}
