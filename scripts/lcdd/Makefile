# SPDX-License-Identifier: GPL-2.0
O ?= .
CFLAGS ?= -O2 -g

sources := $(sort $(wildcard *.c))

# Hidden, or LCDd's own globals would take the place of ours that have the same name.
$(O)/serial_lcd.so: $(sources) $(wildcard *.h)
	@mkdir -p $(O)
	$(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -fvisibility=hidden \
		$(CPPFLAGS) $(CFLAGS) -fPIC -shared $(LDFLAGS) -o $@ $(sources)

clean:
	rm -f $(O)/serial_lcd.so

.PHONY: clean
