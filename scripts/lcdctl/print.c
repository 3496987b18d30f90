// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: which rows of a text are on the display, and when. */

#include <poll.h>
#include <string.h>
#include <time.h>

#include "print.h"

#define PAGE_MS 3000
#define STEP_MS 300
#define MIN_SECONDS 0.01
#define MAX_SECONDS 86400
/* Drawing waits for the wire, so a pipe that never runs dry is drawn only this often. */
#define FLOOD_MS 500

struct print {
	bool page;
	bool scroll;
	bool repeat;
	int page_ms;
	int step_ms;

	struct display display;
	struct text_input input;
	struct text_layout layout;
	struct print_screen screen;

	/* The screen has rows that are not drawn yet. */
	bool changed;
	bool overflowed;
	bool turned;
	long long changed_at;
	long long stepped_at;
};

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static int ms_until(long long time)
{
	long long left = time - now_ms();

	return left > 0 ? left : 0;
}

static void sleep_until(long long time)
{
	poll(NULL, 0, ms_until(time));
}

static int parse_interval(const char *text)
{
	char *end;
	double seconds = strtod(text, &end);

	if (*end || !(seconds >= MIN_SECONDS && seconds <= MAX_SECONDS))
		fail_usage("--interval takes seconds from %g to %d, as in 0.5, not '%s'",
			   MIN_SECONDS, MAX_SECONDS, text);

	return seconds * 1000 + 0.5;
}

static void parse_print_options(struct print *print, const struct request *request)
{
	const char *interval = request->options[OPT_INTERVAL];

	print->page = request->options[OPT_PAGE];
	print->scroll = request->options[OPT_SCROLL];
	print->repeat = request->options[OPT_REPEAT];
	if ((interval || print->repeat) && !print->page && !print->scroll)
		fail_usage("--%s needs --page or --scroll", interval ? "interval" : "repeat");

	print->page_ms = PAGE_MS;
	print->step_ms = STEP_MS;
	if (interval && print->scroll) {
		print->step_ms = parse_interval(interval);
		print->page_ms = print->step_ms * (PAGE_MS / STEP_MS);
	} else if (interval) {
		print->page_ms = parse_interval(interval);
	}
}

static void draw_changes(struct print *print)
{
	if (!print->changed)
		return;

	print_screen_draw(&print->screen);
	print->changed = false;
	print->changed_at = now_ms();
}

static void step(struct print *print, bool repeat)
{
	print->stepped_at = now_ms();
	print_screen_step(&print->screen, repeat);
	print_screen_draw(&print->screen);
}

/* Scrolls meanwhile. */
static void wait_for_text(struct print *print)
{
	if (text_input_wait(&print->input, 0) && ms_until(print->changed_at + FLOOD_MS))
		return;

	draw_changes(print);
	if (!print_screen_is_moving(&print->screen)) {
		text_input_wait(&print->input, -1);
		return;
	}

	text_input_wait(&print->input, ms_until(print->stepped_at + print->step_ms));
	if (!ms_until(print->stepped_at + print->step_ms))
		step(print, print->repeat);
}

static void scroll_through(struct print *print, bool repeat)
{
	draw_changes(print);
	while (print_screen_is_moving(&print->screen)) {
		sleep_until(print->stepped_at + print->step_ms);
		step(print, repeat);
	}
}

static void turn_page(struct print *print)
{
	scroll_through(print, false);
	sleep_until(print->changed_at + print->page_ms);
	print->screen.count = 0;
	print->turned = true;
}

/* False if there is no room. Without --page, a file shows its start, and a pipe its newest rows. */
static bool take_row(struct print *print, const struct text_row *row)
{
	if (print_screen_is_full(&print->screen) || (row->starts_page && print->screen.count)) {
		print->overflowed |= !print->page && (print->input.is_file || !row->starts_page);
		if (print->page)
			turn_page(print);
		else if (print->input.is_file)
			return false;
		else if (row->starts_page)
			print->screen.count = 0;
	}

	/* The turn of a page is gap enough. */
	if (row->len || print->screen.count || !print->turned) {
		print_screen_add(&print->screen, row);
		print->changed = true;
	}

	return true;
}

static void read_text(struct print *print)
{
	struct text_row row;
	int result;

	text_layout_init(&print->layout, &print->input,
			 print->scroll ? TEXT_ROW_SIZE : print->display.usable_cols);
	print->turned = false;
	while ((result = text_layout_next(&print->layout, &row)) != TEXT_END) {
		if (result == TEXT_PAUSE)
			wait_for_text(print);
		else if (!take_row(print, &row))
			break;
	}

	/* An empty text clears the screen. */
	print->changed |= !print->screen.count;
}

void command_print(const struct request *request)
{
	static struct print print;

	parse_print_options(&print, request);
	text_input_open(&print.input, request->count ? request->args[0] : NULL,
			request->options[OPT_ENCODING], print.page && print.repeat);
	display_choose(&print.display, request);
	print_screen_init(&print.screen, &print.display);

	read_text(&print);
	while (print.page && print.repeat) {
		turn_page(&print);
		text_input_rewind(&print.input);
		read_text(&print);
	}

	if (print.overflowed)
		warnx("%s does not fit the %ux%u screen, so only its %s is shown; try --page",
		      print.input.name, print.display.cols, print.display.rows,
		      print.input.is_file ? "start" : "end");
	scroll_through(&print, print.repeat);
}
