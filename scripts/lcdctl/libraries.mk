# SPDX-License-Identifier: GPL-2.0
# The libraries of lcdctl print. It builds without either, and says so when a text needs one.
PKG_CONFIG ?= pkg-config

# A cross-compiler may be offered this machine's library, so see whether it links.
links = $(shell flags=$$($(PKG_CONFIG) --libs $(1) 2>/dev/null) && \
	echo 'int main(void) { return 0; }' | \
	$(CC) $(CFLAGS) $(LDFLAGS) -x c -o /dev/null - $$flags 2>/dev/null && echo $(1))

ifeq ($(filter -static -static-pie,$(CC) $(CFLAGS) $(LDFLAGS)),)
libraries := $(strip $(call links,uchardet) $(call links,fribidi))
endif

ifneq ($(libraries),)
override CPPFLAGS += $(patsubst uchardet,-DWITH_UCHARDET,$(libraries:fribidi=-DWITH_FRIBIDI))
override CPPFLAGS += $(shell $(PKG_CONFIG) --cflags $(libraries))
override LDLIBS += $(shell $(PKG_CONFIG) --libs $(libraries))
endif

# Build again if a library has been installed since the last time.
ifneq ($(shell for name in $(libraries); do grep -qs lib$$name.so $(O)/lcdctl || echo new; done),)
headers += new-library
.PHONY: new-library
endif
