// SPDX-License-Identifier: GPL-2.0
/* lcdctl monitor: which screen shows, and when. */

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "monitor.h"

#define DEFAULT_INTERVAL 5
#define MAX_INTERVAL 86400
/* Whoever turned to a screen wants to read it, so it stays this many intervals. */
#define KEY_INTERVALS 3

static const struct monitor_page *const all_pages[] = {
	&monitor_host,	      &monitor_load,  &monitor_memory,
	&monitor_temperature, &monitor_disks, &monitor_network,
};

/**
 * struct monitor - the state of the command
 * @lcd: the display
 * @pages: those to show, in order
 * @count: how many
 * @chosen: the user named them, so none is left out for being empty
 * @interval: the seconds for each screen, or 0
 * @page: the index of the one that shows
 * @screens: its layout, and which screen of it shows
 * @seconds_left: until the next screen
 */
struct monitor {
	struct monitor_display lcd;
	const struct monitor_page *pages[ARRAY_SIZE(all_pages)];
	unsigned int count;
	bool chosen;
	unsigned int interval;
	unsigned int page;
	struct screens screens;
	unsigned int seconds_left;
};

static const struct monitor_page *monitor_find_page(const char *name, size_t len)
{
	for (size_t i = 0; i < ARRAY_SIZE(all_pages); i++)
		if (strlen(all_pages[i]->name) == len && !memcmp(name, all_pages[i]->name, len))
			return all_pages[i];

	fail_usage("--pages takes host, load, memory, temperature, disks and network, not '%.*s'",
		   (int)len, name);
}

static void monitor_choose_pages(struct monitor *monitor, const char *list)
{
	monitor->chosen = list;
	if (!list) {
		memcpy(monitor->pages, all_pages, sizeof(all_pages));
		monitor->count = ARRAY_SIZE(all_pages);
		return;
	}

	do {
		size_t len = strcspn(list, ",");
		const struct monitor_page *page = monitor_find_page(list, len);

		for (unsigned int i = 0; i < monitor->count; i++)
			if (monitor->pages[i] == page)
				fail_usage("--pages has '%s' twice", page->name);
		monitor->pages[monitor->count++] = page;
		list += len;
	} while (*list++);
}

/* Returns how many screens the current page has. */
static unsigned int monitor_lay_out(struct monitor *monitor, unsigned int screen)
{
	const struct monitor_page *page = monitor->pages[monitor->page];

	screens_begin(&monitor->screens, screen);
	page->draw(&monitor->screens);
	if (monitor->chosen && !screens_count(&monitor->screens))
		screens_text(&monitor->screens, page->absent);

	return screens_count(&monitor->screens);
}

/* Shows that screen of the current page, or else the next that there is. Host is never empty. */
static void monitor_show(struct monitor *monitor, unsigned int screen)
{
	while (screen >= monitor_lay_out(monitor, screen)) {
		monitor->page = (monitor->page + 1) % monitor->count;
		screen = 0;
	}

	monitor_display_write(&monitor->lcd, monitor->screens.frame, monitor->screens.len);
}

static void monitor_show_previous(struct monitor *monitor)
{
	unsigned int after = monitor->screens.wanted;

	while (!after) {
		monitor->page = (monitor->page + monitor->count - 1) % monitor->count;
		after = monitor_lay_out(monitor, 0);
	}

	monitor_show(monitor, after - 1);
}

static void monitor_show_first(struct monitor *monitor)
{
	monitor->page = 0;
	monitor_show(monitor, 0);
}

static void monitor_tick(struct monitor *monitor)
{
	struct monitor_display *lcd = &monitor->lcd;
	bool was_connected = lcd->node >= 0;

	for (unsigned int i = 0; i < monitor->count; i++)
		if (monitor->pages[i]->sample)
			monitor->pages[i]->sample();

	if (!monitor_display_connect(lcd))
		return;

	monitor->screens.cols = lcd->display.usable_cols;
	monitor->screens.rows = lcd->display.rows;
	monitor->screens.utf8 = lcd->utf8;

	if (!was_connected) {
		monitor->seconds_left = monitor->interval;
		monitor_show_first(monitor);
	} else if (monitor->interval && !--monitor->seconds_left) {
		monitor->seconds_left = monitor->interval;
		monitor_show(monitor, monitor->screens.wanted + 1);
	} else {
		monitor_show(monitor, monitor->screens.wanted);
	}
}

static void monitor_take_keys(struct monitor *monitor)
{
	enum monitor_key key;

	while ((key = monitor_display_key(&monitor->lcd)) != MONITOR_KEY_NONE) {
		monitor->seconds_left = KEY_INTERVALS * monitor->interval;
		if (key == MONITOR_KEY_FIRST)
			monitor_show_first(monitor);
		else if (key == MONITOR_KEY_PREVIOUS)
			monitor_show_previous(monitor);
		else
			monitor_show(monitor, monitor->screens.wanted + 1);
	}
}

/* A display keeps its text, and old figures would pass for new ones. */
static void monitor_show_stopped(struct monitor *monitor)
{
	struct screens *screens = &monitor->screens;
	const char *notice = "Monitor stopped";
	struct utsname system;

	if (monitor->lcd.node < 0)
		return;

	screens_begin(screens, 0);
	if (!uname(&system))
		screens_text(screens, system.nodename);
	if (screens->line >= screens->rows)
		screens_begin(screens, 0);
	screens_text(screens, strlen(notice) <= screens->cols ? notice : "Stopped");

	monitor_display_write(&monitor->lcd, screens->frame, screens->len);
	if (monitor->lcd.node >= 0 && fsync(monitor->lcd.node))
		warn("%s may still show old figures", monitor->lcd.display.name);
}

static int monitor_open_signals(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGTERM };
	struct sigaction action;
	sigset_t set;
	int fd;

	/* A blocked signal arrives even if it is ignored, as under nohup. */
	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++)
		if (!sigaction(endings[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, endings[i]);

	sigprocmask(SIG_BLOCK, &set, NULL);
	fd = signalfd(-1, &set, 0);
	if (fd < 0)
		fail_errno("cannot catch signals");

	return fd;
}

static int monitor_open_timer(void)
{
	struct itimerspec each_second = { .it_interval.tv_sec = 1, .it_value.tv_sec = 1 };
	int fd = timerfd_create(CLOCK_MONOTONIC, 0);

	if (fd < 0 || timerfd_settime(fd, 0, &each_second, NULL))
		fail_errno("cannot start a timer");

	return fd;
}

static void monitor_run(struct monitor *monitor)
{
	enum {
		SIGNALS,
		TIMER,
		KEYPAD
	};
	struct pollfd fds[] = {
		[SIGNALS] = { monitor_open_signals(), POLLIN, 0 },
		[TIMER] = { monitor_open_timer(), POLLIN, 0 },
		[KEYPAD] = { -1, POLLIN, 0 },
	};
	uint64_t ticks;

	monitor_tick(monitor);
	while (!fds[SIGNALS].revents) {
		fds[KEYPAD].fd = monitor->lcd.keypad;
		if (poll(fds, ARRAY_SIZE(fds), -1) < 0)
			fail_errno("cannot wait for the next second");

		if (fds[KEYPAD].revents)
			monitor_take_keys(monitor);
		if (fds[TIMER].revents && read(fds[TIMER].fd, &ticks, sizeof(ticks)) > 0)
			monitor_tick(monitor);
	}
}

void command_monitor(const struct request *request)
{
	const char *interval = request->options[OPT_INTERVAL];
	struct monitor monitor = {
		.lcd = { .request = request, .node = -1, .keypad = -1 },
		.interval = interval ? parse_number("--interval", interval, 0, MAX_INTERVAL) :
				       DEFAULT_INTERVAL,
	};

	monitor_choose_pages(&monitor, request->options[OPT_PAGES]);
	monitor_run(&monitor);
	monitor_show_stopped(&monitor);
}
