/* SPDX-License-Identifier: GPL-2.0 */
/* The page layout, in which the screen shows the top left corner of a text file. */
#ifndef _SERIAL_LCD_PAGE_H
#define _SERIAL_LCD_PAGE_H

#include "screen/screen.h"

/**
 * struct slcd_page - one writer's place in a line end; zero it to start afresh
 * @returns: how many CRs have just come, up to 2
 * @after_lf: an LF has just come
 * @y: the cursor's row after the first of @returns
 * @below: the screen's flag then
 */
struct slcd_page {
	u8 returns;
	bool after_lf;
	u8 y;
	bool below;
};

/* See each character first. False for those that both layouts treat alike. */
bool slcd_page_take(struct slcd_page *page, struct slcd_screen *screen, u32 cell);

#endif /* _SERIAL_LCD_PAGE_H */
