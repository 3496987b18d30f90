// SPDX-License-Identifier: GPL-2.0
/* The few bitmaps of a screen that most deserve a glyph slot. */

#include "paint/shortlist.h"

bool slcd_shortlist_has(const struct slcd_shortlist *list, u64 bitmap)
{
	unsigned int i;

	for (i = 0; i < list->count; i++)
		if (list->bitmaps[i] == bitmap)
			return true;

	return false;
}

/* The last of those with the lowest score. */
static unsigned int shortlist_weakest(const struct slcd_shortlist *list)
{
	unsigned int i, weakest = 0;

	for (i = 1; i < list->count; i++)
		if (list->scores[i] <= list->scores[weakest])
			weakest = i;

	return weakest;
}

void slcd_shortlist_offer(struct slcd_shortlist *list, u64 bitmap, u8 score)
{
	unsigned int i = list->count;

	if (list->count == list->room) {
		i = shortlist_weakest(list);
		if (!list->room || list->scores[i] >= score)
			return;
		for (list->count--; i < list->count; i++) {
			list->bitmaps[i] = list->bitmaps[i + 1];
			list->scores[i] = list->scores[i + 1];
		}
	}

	list->bitmaps[i] = bitmap;
	list->scores[i] = score;
	list->count++;
}
