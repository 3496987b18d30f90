/* SPDX-License-Identifier: GPL-2.0 */
/* The few bitmaps of a screen that most deserve a glyph slot. */
#ifndef _SERIAL_LCD_SHORTLIST_H
#define _SERIAL_LCD_SHORTLIST_H

#include "screen/cell.h"

/**
 * struct slcd_shortlist - set @room, and zero the rest
 * @bitmaps: the best so far, in the order that they came
 * @scores: how much each deserves its place
 * @count: how many there are
 * @room: how many there may be
 */
struct slcd_shortlist {
	u64 bitmaps[SLCD_GLYPHS];
	u8 scores[SLCD_GLYPHS];
	u8 count;
	u8 room;
};

bool slcd_shortlist_has(const struct slcd_shortlist *list, u64 bitmap);

/* @bitmap must not be on the list. Among equal scores, the first to come wins. */
void slcd_shortlist_offer(struct slcd_shortlist *list, u64 bitmap, u8 score);

#endif /* _SERIAL_LCD_SHORTLIST_H */
