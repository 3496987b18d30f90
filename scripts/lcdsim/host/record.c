// SPDX-License-Identifier: GPL-2.0
/* The bytes and screens that have gone by, kept until a test asks for them. */
#include <string.h>

#include "host.h"

#define MAX_BYTES (1 << 20)
#define MAX_SCREENS 16384

struct screen {
	u16 text[LCDSIM_MAX_ROWS][LCDSIM_MAX_COLS];
	u8 cols, rows;
};

static struct {
	const struct lcdsim *sim;
	u8 bytes[MAX_BYTES];
	u64 read_at[MAX_BYTES];
	u64 arrived_at[MAX_BYTES];
	u64 last_arrival;
	size_t count;
	u64 dropped;
} line;

static struct {
	struct screen screens[MAX_SCREENS];
	u64 shown_at[MAX_SCREENS];
	struct screen current;
	u64 count;
} history;

static void capture(const struct lcdsim *sim, struct screen *screen)
{
	*screen = (struct screen){ .cols = sim->cols, .rows = sim->rows };
	for (unsigned int row = 0; row < sim->rows; row++)
		for (unsigned int col = 0; col < sim->cols; col++)
			screen->text[row][col] = lcdsim_cell_unicode(sim, col, row);
}

void record_start(const struct lcdsim *sim)
{
	line.sim = sim;
	capture(sim, &history.current);
}

/* These arrivals count from the read, so that a benchmark is never flattered. */
void record_bytes(const u8 *bytes, size_t len, u64 now)
{
	if (line.last_arrival < now)
		line.last_arrival = now;
	for (size_t i = 0; i < len; i++) {
		line.last_arrival += lcdsim_byte_ns(line.sim);
		if (line.count == MAX_BYTES) {
			line.dropped++;
			continue;
		}
		line.bytes[line.count] = bytes[i];
		line.read_at[line.count] = now;
		line.arrived_at[line.count++] = line.last_arrival;
	}
}

void record_screen(struct lcdsim *sim, u64 when)
{
	struct screen screen;

	capture(sim, &screen);
	if (!memcmp(&screen, &history.current, sizeof(screen)))
		return;
	history.current = screen;
	history.screens[history.count % MAX_SCREENS] = screen;
	history.shown_at[history.count++ % MAX_SCREENS] = when;
}

static void print_times(FILE *out, const char *key, const u64 *times)
{
	json_key(out, key);
	fputc('[', out);
	for (size_t i = 0; i < line.count; i++) {
		json_separate(out, i);
		fprintf(out, "%llu", times[i]);
	}
	fputc(']', out);
}

void record_print_bytes(FILE *out)
{
	json_key(out, "hex");
	json_hex(out, line.bytes, line.count);
	print_times(out, "read_ns", line.read_at);
	print_times(out, "arrival_ns", line.arrived_at);
	json_number_member(out, "dropped", line.dropped);
	line.count = 0;
	line.dropped = 0;
}

static void print_screen(FILE *out, const struct screen *screen, u64 when)
{
	fprintf(out, "{\"time_ns\":%llu,\"text\":[", when);
	for (unsigned int row = 0; row < screen->rows; row++) {
		char text[LCDSIM_ROW_TEXT_SIZE] = "", *end = text;

		for (unsigned int col = 0; col < screen->cols; col++)
			end += lcdsim_utf8(screen->text[row][col], end);
		json_separate(out, row);
		json_string(out, text);
	}
	fputs("]}", out);
}

void record_print_history(FILE *out)
{
	u64 first = history.count > MAX_SCREENS ? history.count - MAX_SCREENS : 0;

	json_key(out, "screens");
	fputc('[', out);
	for (u64 i = first; i < history.count; i++) {
		json_separate(out, i - first);
		print_screen(out, &history.screens[i % MAX_SCREENS],
			     history.shown_at[i % MAX_SCREENS]);
	}
	fputc(']', out);
	json_number_member(out, "dropped", first);
	history.count = 0;
}
