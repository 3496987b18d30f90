// SPDX-License-Identifier: GPL-2.0
/* The monitor's page of the host's name and addresses. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <linux/if_addr.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>

#include "monitor.h"

/* Addresses that do not work, or soon will not. */
#define PASSING_FLAGS (IFA_F_TEMPORARY | IFA_F_DEPRECATED | IFA_F_TENTATIVE | IFA_F_DADFAILED)

struct address {
	char interface[IF_NAMESIZE];
	char text[INET6_ADDRSTRLEN];
	bool ipv6;
	bool link_local;
	bool main_interface;
	size_t index;
};

struct addresses {
	struct address *list;
	size_t count;
	char main_interface[IF_NAMESIZE];
};

static void host_add_address(struct addresses *found, const char *label, int family,
			     const void *bytes)
{
	struct address address = { .ipv6 = family == AF_INET6, .index = found->count };

	/* An alias is labelled as in eth0:1. */
	snprintf(address.interface, IF_NAMESIZE, "%.*s", (int)strcspn(label, ":"), label);
	address.main_interface = !strcmp(address.interface, found->main_interface);
	if (!address.main_interface &&
	    (!interface_is_up(address.interface) || interface_is_internal(address.interface)))
		return;

	inet_ntop(family, bytes, address.text, sizeof(address.text));
	address.link_local = address.ipv6 && IN6_IS_ADDR_LINKLOCAL(bytes);
	if (address.link_local && !interface_is_hardware(address.interface))
		return;

	found->list = reallocarray(found->list, found->count + 1, sizeof(address));
	if (!found->list)
		fail_errno("cannot list the addresses");
	found->list[found->count++] = address;
}

static void host_find_ipv4(struct addresses *found)
{
	struct ifaddrs *all;

	if (getifaddrs(&all))
		return;

	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next)
		if (entry->ifa_addr && entry->ifa_addr->sa_family == AF_INET)
			host_add_address(found, entry->ifa_name, AF_INET,
					 &((const struct sockaddr_in *)entry->ifa_addr)->sin_addr);
	freeifaddrs(all);
}

/* getifaddrs() does not give an address's flags. */
static void host_find_ipv6(struct addresses *found)
{
	FILE *file = fopen("/proc/net/if_inet6", "r");
	char name[IF_NAMESIZE];
	struct in6_addr address;
	unsigned int flags;
	uint32_t *word = address.s6_addr32;

	if (!file)
		return;

	while (fscanf(file, "%8x%8x%8x%8x %*x %*x %*x %x %15s", &word[0], &word[1], &word[2],
		      &word[3], &flags, name) == 6) {
		for (size_t i = 0; i < ARRAY_SIZE(address.s6_addr32); i++)
			word[i] = htonl(word[i]);
		if (!(flags & PASSING_FLAGS))
			host_add_address(found, name, AF_INET6, &address);
	}
	fclose(file);
}

/* The most useful first, since a small display has one on its first screen. */
static int host_compare_addresses(const void *first, const void *second)
{
	const struct address *a = first, *b = second;

	if (a->link_local != b->link_local)
		return a->link_local - b->link_local;
	if (a->main_interface != b->main_interface)
		return b->main_interface - a->main_interface;
	if (a->ipv6 != b->ipv6)
		return a->ipv6 - b->ipv6;

	return strverscmp(a->interface, b->interface) ?: (int)a->index - (int)b->index;
}

static void host_draw_addresses(struct screens *screens)
{
	struct addresses found = { 0 };

	interface_of_default_route(found.main_interface);
	host_find_ipv4(&found);
	host_find_ipv6(&found);
	if (!found.count) {
		screens_text(screens,
			     screens->cols >= strlen("No network") ? "No network" : "No net");
		return;
	}

	qsort(found.list, found.count, sizeof(*found.list), host_compare_addresses);
	for (size_t i = 0; i < found.count; i++) {
		const struct address *address = &found.list[i];

		/* Link-local addresses are a last resort. */
		if (address->link_local && !found.list[0].link_local)
			break;
		screens_address(screens, address->interface,
				i && strcmp(address->interface, address[-1].interface),
				address->text);
	}
	free(found.list);
}

static void host_draw(struct screens *screens)
{
	char clock[AMOUNT_SIZE], uptime[AMOUNT_SIZE];
	struct utsname system;
	time_t now = time(NULL);

	if (uname(&system))
		fail_errno("cannot get the host's name");

	strftime(clock, sizeof(clock), " %H:%M", localtime(&now));
	if (screens_fit(screens, system.nodename, clock))
		screens_pair(screens, system.nodename, clock);
	else
		screens_text(screens, system.nodename);

	host_draw_addresses(screens);
	if (screens_count(screens) == 1) {
		screens_extra(screens, "Up", format_uptime(uptime));
		system.release[strspn(system.release, "0123456789.")] = '\0';
		screens_extra(screens, "Linux", system.release);
	}
}

const struct monitor_page monitor_host = { .name = "host", .draw = host_draw };
