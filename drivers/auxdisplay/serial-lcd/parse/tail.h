/* SPDX-License-Identifier: GPL-2.0 */
/*
 * In the charlcd language the row after the last is the first, so blank lines at
 * a file's end would erase its beginning. Such erasing is put off, and happens
 * only if the write goes on with something else.
 */
#ifndef _SERIAL_LCD_TAIL_H
#define _SERIAL_LCD_TAIL_H

#include "screen/screen.h"

/**
 * struct slcd_tail - the blank end of a write so far; zero it between writes
 * @drawn: one bit for each row that this write has drawn in; the caller sets them
 * @to_erase: those of them that a blank line has passed over
 * @blanks: how many cells of the cursor's row blanks have passed over
 * @line_is_blank: nothing but blanks has followed the last line feed
 */
struct slcd_tail {
	u8 drawn;
	u8 to_erase;
	u8 blanks;
	bool line_is_blank;
};

/* See a line feed, or any character of a blank line, first. True if that has dealt with it. */
bool slcd_tail_take(struct slcd_tail *tail, struct slcd_screen *screen, u32 cell);

/* The write goes on, so do what was put off. */
void slcd_tail_erase(struct slcd_tail *tail, struct slcd_screen *screen);

#endif /* _SERIAL_LCD_TAIL_H */
