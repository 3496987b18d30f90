// SPDX-License-Identifier: GPL-2.0
/* Line ends, tabs and control codes, as text files mean them. */

#include "parse/page.h"

#define TAB_WIDTH		8
#define DEL			0x7f
#define NEXT_LINE		0x0085
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

/* Below the last row the cursor waits past that row's end, where all text is dropped. */
static void page_goto_row(struct slcd_screen *screen, unsigned int y, bool below)
{
	slcd_screen_goto(screen, below ? screen->cols : 0, y);
	screen->below = below;
	screen->clipped = below;
}

static void page_end_line(struct slcd_screen *screen)
{
	bool last = screen->y == screen->rows - 1;

	slcd_screen_erase_row(screen);
	page_goto_row(screen, screen->y + !last, last);
}

/* A file that was converted to CR LF twice has CR CR LF, which is one line end. */
static void page_line_feed(struct slcd_page *page, struct slcd_screen *screen)
{
	if (!page->returns)
		page_end_line(screen);
	else if (page->returns > 1)
		page_goto_row(screen, page->y, page->below);

	*page = (struct slcd_page){ .after_lf = true };
}

/* LF CR is one line end too. */
static void page_return(struct slcd_page *page, struct slcd_screen *screen)
{
	if (page->after_lf) {
		page->after_lf = false;
		return;
	}

	page_end_line(screen);
	if (page->returns)
		page->returns = 2;
	else
		*page = (struct slcd_page){ .returns = 1, .y = screen->y, .below = screen->below };
}

static void page_tab(struct slcd_screen *screen)
{
	do {
		slcd_screen_put(screen, ' ');
	} while (!screen->clipped && screen->x % TAB_WIDTH);
}

/* Such as DOS's end of file, and the NULs of UTF-16 that lacks its mark. */
static bool page_is_noise(const struct slcd_screen *screen, u32 cell)
{
	if (cell < SLCD_GLYPHS)
		return cell != '\a' && !(screen->defined & BIT(cell));

	return (cell > '\r' && cell < ' ') || cell == DEL;
}

bool slcd_page_take(struct slcd_page *page, struct slcd_screen *screen, u32 cell)
{
	if (cell == '\n') {
		page_line_feed(page, screen);
		return true;
	}
	if (cell == '\r') {
		page_return(page, screen);
		return true;
	}
	if (page_is_noise(screen, cell))
		return true;

	*page = (struct slcd_page){};
	switch (cell) {
	case '\v':
	case NEXT_LINE:
	case LINE_SEPARATOR:
	case PARAGRAPH_SEPARATOR:
		page_end_line(screen);
		return true;
	case '\t':
		page_tab(screen);
		return true;
	case '\b':
		/* What it would rub out was dropped. */
		return screen->clipped;
	default:
		return false;
	}
}
