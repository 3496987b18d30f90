# SPDX-License-Identifier: GPL-2.0
O ?= .
CFLAGS ?= -O2 -g

sources := $(sort $(wildcard *.c))
headers := $(wildcard *.h) ../../include/uapi/linux/serial-lcd.h

-include libraries.mk

$(O)/lcdctl: $(sources) $(headers)
	@mkdir -p $(O)
	$(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -I../../include/uapi $(CPPFLAGS) $(CFLAGS) \
		$(LDFLAGS) -o $@ $(sources) $(LDLIBS)

clean:
	rm -f $(O)/lcdctl

.PHONY: clean
