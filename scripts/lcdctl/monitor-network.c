// SPDX-License-Identifier: GPL-2.0
/* The monitor's page of network traffic. */

#include <stdio.h>
#include <string.h>
#include <time.h>

#include "monitor.h"

#define RATE_SIZE (AMOUNT_SIZE + sizeof("B/s"))

enum direction {
	IN,
	OUT,
	DIRECTIONS
};

struct traffic {
	char name[IF_NAMESIZE];
	unsigned long long bytes[DIRECTIONS];
	unsigned long long errors[DIRECTIONS];
	unsigned long long dropped[DIRECTIONS];
	uint64_t rate[DIRECTIONS];
	bool rate_known;
};

static struct sample {
	struct traffic *list;
	size_t count;
	struct timespec time;
} latest;

static void network_set_rates(struct traffic *now, double seconds)
{
	for (struct traffic *old = latest.list; old < latest.list + latest.count; old++) {
		/* An interface that has been made anew counts from 0 again. */
		if (strcmp(old->name, now->name) || now->bytes[IN] < old->bytes[IN] ||
		    now->bytes[OUT] < old->bytes[OUT])
			continue;

		for (int way = 0; way < DIRECTIONS; way++)
			now->rate[way] = (now->bytes[way] - old->bytes[way]) / seconds;
		now->rate_known = true;
	}
}

/* Bridges, bonds and tunnels would count the same bytes again, so one shows only as the way out. */
static void network_read(struct sample *sample, FILE *file, double seconds)
{
	char line[512], main_interface[IF_NAMESIZE];

	interface_of_default_route(main_interface);
	while (fgets(line, sizeof(line), file)) {
		struct traffic traffic = { 0 };

		if (sscanf(line, " %15[^:]: %llu %*u %llu %llu %*u %*u %*u %*u %llu %*u %llu %llu",
			   traffic.name, &traffic.bytes[IN], &traffic.errors[IN],
			   &traffic.dropped[IN], &traffic.bytes[OUT], &traffic.errors[OUT],
			   &traffic.dropped[OUT]) != 7)
			continue;
		if (strcmp(traffic.name, main_interface) &&
		    !(interface_is_hardware(traffic.name) && interface_is_up(traffic.name)))
			continue;

		network_set_rates(&traffic, seconds);
		sample->list = reallocarray(sample->list, sample->count + 1, sizeof(traffic));
		if (!sample->list)
			fail_errno("cannot list the network interfaces");
		sample->list[sample->count++] = traffic;
	}
}

static void network_sample(void)
{
	FILE *file = fopen("/proc/net/dev", "r");
	struct sample sample = { 0 };

	clock_gettime(CLOCK_MONOTONIC, &sample.time);
	if (file) {
		network_read(&sample, file,
			     sample.time.tv_sec - latest.time.tv_sec +
				     (sample.time.tv_nsec - latest.time.tv_nsec) / 1e9);
		fclose(file);
	}

	free(latest.list);
	latest = sample;
}

static const char *network_arrow(const struct screens *screens, enum direction way)
{
	if (way == IN)
		return screens->utf8 ? "↓" : "v";

	return screens->utf8 ? "↑" : "^";
}

/* Given room, a B after the prefix says that these are not bits. */
static const char *network_rate(char text[RATE_SIZE], const struct traffic *traffic,
				enum direction way, bool room)
{
	char amount[AMOUNT_SIZE];

	if (!traffic->rate_known)
		return "-";

	format_bytes(amount, traffic->rate[way]);
	snprintf(text, RATE_SIZE, "%s%s/s", amount, room && !strchr(amount, 'B') ? "B" : "");

	return text;
}

/* The form goes by the longest rates, or it would change with the traffic. */
static void network_draw_arrows(struct screens *screens, const struct traffic *traffic)
{
	bool room = screens->cols > 2 * strlen("v 1.2MB/s");
	char rate[RATE_SIZE], text[DIRECTIONS][2 * RATE_SIZE];

	for (int way = 0; way < DIRECTIONS; way++)
		snprintf(text[way], sizeof(text[way]), "%s%s%s", network_arrow(screens, way),
			 room ? " " : "", network_rate(rate, traffic, way, room));

	if (screens->cols > 2 * strlen("v1.2M/s")) {
		screens_pair(screens, text[IN], text[OUT]);
	} else {
		screens_keep(screens, 2);
		screens_text(screens, text[IN]);
		screens_text(screens, text[OUT]);
	}
}

static void network_draw_counts(struct screens *screens, const struct traffic *traffic)
{
	char in[AMOUNT_SIZE], out[AMOUNT_SIZE], text[3 * AMOUNT_SIZE];

	format_bytes(in, traffic->bytes[IN]);
	format_bytes(out, traffic->bytes[OUT]);
	if (!screens_are_wide(screens)) {
		snprintf(text, sizeof(text), "%s%s %s%s", network_arrow(screens, IN), in,
			 network_arrow(screens, OUT), out);
		screens_extra(screens, screens_fit(screens, "Total", text) ? "Total" : "", text);
		return;
	}

	screens_extra(screens, "Received", in);
	screens_extra(screens, "Sent", out);
	snprintf(text, sizeof(text), "%llu", traffic->errors[IN] + traffic->errors[OUT]);
	screens_extra(screens, "Errors", text);
	snprintf(text, sizeof(text), "%llu", traffic->dropped[IN] + traffic->dropped[OUT]);
	screens_extra(screens, "Dropped", text);
}

static void network_draw(struct screens *screens)
{
	bool roomy = latest.count == 1 && screens->rows >= 4;
	char rate[RATE_SIZE];

	for (struct traffic *traffic = latest.list; traffic < latest.list + latest.count;
	     traffic++) {
		screens_keep(screens, 2);
		if (screens_fit(screens, "Network", traffic->name))
			screens_pair(screens, "Network", traffic->name);
		else
			screens_text(screens, traffic->name);

		if (roomy || screens_are_wide(screens)) {
			screens_fact(screens, "In", network_rate(rate, traffic, IN, true));
			screens_fact(screens, "Out", network_rate(rate, traffic, OUT, true));
		} else {
			network_draw_arrows(screens, traffic);
		}
	}

	if (roomy)
		network_draw_counts(screens, latest.list);
}

const struct monitor_page monitor_network = {
	.name = "network",
	.sample = network_sample,
	.draw = network_draw,
	.absent = "No network",
};
