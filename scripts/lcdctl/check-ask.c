// SPDX-License-Identifier: GPL-2.0
/* Questions on the terminal. One that gets no answer ends the program. */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "check.h"

#define ANSWER_SIZE 4096
#define MAX_TRIES 10
#define EXIT_SIGNAL_BASE 128

/* Signals are taken only at a question, where the display can be put back in good order. */
void check_catch_signals(struct check *check)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGQUIT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	signal(SIGPIPE, SIG_IGN);

	check->signals = signalfd(-1, &signals, 0);
	if (check->signals < 0)
		fail_errno("cannot catch signals");
}

static noreturn void give_up(struct check *check, const char *why, int status)
{
	check_say(check, "\nResult: not finished, since %s.\n", why);
	exit(status);
}

static void wait_for_input(struct check *check)
{
	enum {
		INPUT,
		SIGNALS,
		KEYPAD
	};
	struct pollfd fds[] = {
		[INPUT] = { .fd = STDIN_FILENO, .events = POLLIN },
		[SIGNALS] = { .fd = check->signals, .events = POLLIN },
		[KEYPAD] = { .fd = check->read_keys ? check->keypad : -1, .events = POLLIN },
	};
	struct signalfd_siginfo info;

	do {
		fflush(stdout);
		if (poll(fds, ARRAY_SIZE(fds), -1) < 0 && errno != EINTR)
			fail_errno("cannot wait for an answer");
		if (fds[SIGNALS].revents && read(check->signals, &info, sizeof(info)) > 0)
			give_up(check, "it was interrupted", EXIT_SIGNAL_BASE + info.ssi_signo);
		if (fds[KEYPAD].revents)
			check->read_keys(check);
	} while (!fds[INPUT].revents);
}

/* A byte at a time, since poll() does not see what stdio has read ahead. */
static void read_answer(struct check *check, char answer[ANSWER_SIZE])
{
	size_t len = 0;
	ssize_t got;

	do {
		wait_for_input(check);
		got = read(STDIN_FILENO, answer + len, 1);
	} while (got > 0 && answer[len] != '\n' && ++len < ANSWER_SIZE - 1);

	if (got <= 0 && !len)
		give_up(check, "the input ended", EXIT_FAILURE);
	answer[len] = '\0';
	if (!isatty(STDIN_FILENO))
		putchar('\n');
}

/* 0 if it is no choice. */
static unsigned int parse_answer(struct check *check, const char *answer, unsigned int count)
{
	char word[3], extra;

	if (sscanf(answer, " %2s %c", word, &extra) != 1 || (word[1] && !strchr(".)", word[1])))
		return 0;
	if (word[0] == 'q' || word[0] == 'Q')
		give_up(check, "it was stopped", EXIT_FAILURE);

	return word[0] >= '1' && word[0] <= '0' + (int)count ? word[0] - '0' : 0;
}

/* There are up to nine choices. Returns the index of one, from 0. */
unsigned int check_ask(struct check *check, const char *question, const char *const choices[])
{
	char answer[ANSWER_SIZE];
	unsigned int count, number;

	check_say(check, "%s\n", question);
	for (count = 0; choices[count]; count++)
		printf("  %u) %s\n", count + 1, choices[count]);

	for (int tries = 0; tries < MAX_TRIES; tries++) {
		if (tries)
			printf("Please type a number from 1 to %u, or q to stop.\n", count);
		printf("> ");
		read_answer(check, answer);
		number = parse_answer(check, answer, count);
		if (number) {
			check_display_verify(check);
			fprintf(check->report, "Answer: %s\n", choices[number - 1]);
			return number - 1;
		}
	}

	give_up(check, "no answer was one of the choices", EXIT_FAILURE);
}
