/* SPDX-License-Identifier: GPL-2.0 */
/* How a Unicode character that a ROM lacks can be shown: as a glyph, or roughly. */
#ifndef _SERIAL_LCD_CHARSET_H
#define _SERIAL_LCD_CHARSET_H

#include <linux/types.h>

#define SLCD_REPLACEMENT	0xfffd
#define SLCD_SPELLING_MAX	6

/**
 * enum slcd_loss - what a reader loses when a character is shown as ASCII
 * @SLCD_LOSS_DETAIL: an accent or a serif, as in e for é
 * @SLCD_LOSS_SHAPE: its looks, as in E for €
 * @SLCD_LOSS_LETTER: it could be another letter, as in N for И
 * @SLCD_LOSS_WORD: nothing hints at it, as in * for Ж
 */
enum slcd_loss {
	SLCD_LOSS_DETAIL,
	SLCD_LOSS_SHAPE,
	SLCD_LOSS_LETTER,
	SLCD_LOSS_WORD,
};

/* Our bitmap for @ch, or 0 if we have none. */
u64 slcd_font_bitmap(u32 ch);

/* The character whose shape serves for @ch, which is mostly @ch itself. */
u32 slcd_lookalike(u32 ch);

/* How many plainer characters spell @ch, as "No" spells №; 0 if it has no other spelling. */
unsigned int slcd_spell(u32 ch, u32 spelling[SLCD_SPELLING_MAX]);

/* @ch without its accent or tail, or 0 if it has none. */
u32 slcd_plainer(u32 ch);

/* The nearest of the ASCII characters that nearly every ROM has, or '?'. */
char slcd_nearest_ascii(u32 ch);
enum slcd_loss slcd_loss(u32 ch);

/* The cells that programs expect @ch to take on a terminal: 0, 1 or 2. */
unsigned int slcd_wcwidth(u32 ch);

/* @base with @mark joined to it, or @base if there is no such letter. */
u32 slcd_compose(u32 base, u32 mark);

#endif /* _SERIAL_LCD_CHARSET_H */
