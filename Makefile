# digits: see README.md. Needs GNU make. Everything that is built goes to $(BUILD).
CFLAGS ?= -O2
PREFIX ?= /usr/local

# Settings that only the command line may change. In the environment these names mean other things:
# conda sets BUILD, for one, and `make clean` must not remove what that names.
setting = $(if $(filter command line,$(origin $1)),,$(eval override $1 = $2))
$(call setting,BUILD,build)
$(call setting,TESTS,tests)
$(call setting,JOBS,$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1))
$(foreach name,V ONLY LEGS FUZZ ROWS EMULATOR,$(call setting,$(name),))
$(if $(filter 1,$(words $(BUILD))),,$(error BUILD must name one directory, without blanks))

# A short line for each file; the whole command with V=1; nothing with -s.
Q := $(if $(filter 1,$V),,@)
say := $(if $(filter 1,$V)$(findstring s,$(firstword -$(MAKEFLAGS))),@:,@echo)

# One goal is made with all processors, unless -j says otherwise. Several keep their order.
ifeq ($(MAKELEVEL)$(word 2,$(MAKECMDGOALS))$(filter -j%,$(MAKEFLAGS)),0)
MAKEFLAGS += -j$(JOBS)
endif

VERSION := $(shell sed -n 's/.*define DG_VERSION "\(.*\)"/\1/p' lib/digits.h)
WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla -Wundef -Wformat=2
LANGUAGE = -std=c11 -D_POSIX_C_SOURCE=200809L -Ilib -Icmd
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)
LINK_EXTRA =
# The library can go into a shared object. It exports only digits.h, so its own calls stay direct.
LIBRARY_FLAGS = -fPIC -fvisibility=hidden

SOURCES := $(wildcard lib/*/*.c lib/*/*/*.c cmd/*.c cmd/*/*.c tests/*/*.c tests/*/*/*.c)
HEADERS := $(wildcard lib/*.h lib/*/*.h lib/*/*/*.h cmd/*/*.h tests/*/*.h tests/*/*/*.h)
SCRIPTS := $(wildcard .ci/run cmd/*.bash tests/*.bats tests/*.bash tests/*/*.bash tests/*/*.sh)
PAGES := $(wildcard man/*.[137])

quoted = '$(subst ','\'',$1)'
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard $1))
programs = $(patsubst $1/%.c,$(BUILD)/$2/%,$(wildcard $1/*.c))
TOOLS := $(call programs,cmd,bin)
UNITS := $(call programs,tests/unit,tests)
ifeq ($(shell uname),Darwin) # its linker cannot wrap malloc
UNITS := $(filter-out $(BUILD)/tests/memory%,$(UNITS))
endif
FUZZERS := $(call programs,tests/fuzz,fuzzers)
BENCH := $(call programs,tests/bench,bench)
LIBRARY = $(BUILD)/libdigits.a
COMMON = $(BUILD)/obj/libcommon.a
SUPPORT = $(BUILD)/obj/libsupport.a

# ---- Building

all: $(LIBRARY) $(TOOLS)

objects: $(call objects,$(SOURCES))

$(BUILD)/obj/%.o: %.c Makefile
	$(say) cc $<
	@mkdir -p $(@D)
	$Q$(COMPILE) $(if $(filter lib/%,$<),$(LIBRARY_FLAGS)) -MMD -MP -c -o $@ $<

# An archive depends on its directories too, so that it forgets a source that was removed.
$(LIBRARY): $(call objects,lib/*/*.c lib/*/*/*.c) $(wildcard lib/*/. lib/*/*/.)
$(COMMON): $(call objects,cmd/*/*.c) $(wildcard cmd/*/.)
$(SUPPORT): $(call objects,tests/unit/support/*.c) $(wildcard tests/unit/support/.)
$(LIBRARY) $(COMMON) $(SUPPORT):
	$(say) ar $@
	@mkdir -p $(@D) && rm -f $@
	$Q$(AR) qcs $@ $(filter %.o,$^)

$(TOOLS): $(BUILD)/bin/%: $(BUILD)/obj/cmd/%.o $(COMMON) $(LIBRARY)
$(UNITS): $(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(SUPPORT) $(COMMON) $(LIBRARY)
$(FUZZERS): $(BUILD)/fuzzers/%: $(BUILD)/obj/tests/fuzz/%.o $(SUPPORT) $(COMMON) $(LIBRARY)
$(BENCH): $(BUILD)/bench/%: $(BUILD)/obj/tests/bench/%.o
$(TOOLS) $(UNITS) $(FUZZERS) $(BENCH):
	$(say) link $@
	@mkdir -p $(@D)
	$Q$(LINK) -o $@ $^ $(LINK_EXTRA) $(LDLIBS)

$(filter $(BUILD)/tests/memory%,$(UNITS)): \
	LINK_EXTRA = -Wl,--wrap=malloc,--wrap=aligned_alloc,--wrap=free
$(FUZZERS): LINK_EXTRA = -fsanitize=fuzzer
$(BUILD)/bench/gmp $(BUILD)/bench/generate: LINK_EXTRA = -lgmp

clean:
	rm -rf $(BUILD)

# ---- Testing. The scripts in tests/scripts say more.

FUZZ_SECONDS ?= 60
export BUILD CC CPPFLAGS CFLAGS LDFLAGS EMULATOR JOBS

programs: all $(UNITS)

check: test
test: programs
	@tests/scripts/test.sh $(call quoted,$(value ONLY)) $(TESTS)

sanitize: sanitize-address sanitize-thread
sanitize-address sanitize-thread: sanitize-%:
	+@tests/scripts/sanitize.sh $*

portability:
	+@tests/scripts/portability.sh $(LEGS)

fuzz:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang run-fuzzers \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'

run-fuzzers: $(FUZZERS)
	@tests/scripts/fuzz.sh $(FUZZ_SECONDS) $(or $(FUZZ),$(notdir $^))

bench: all $(BENCH)
	@tests/bench/run.sh $(call quoted,$(value ROWS))

bench-matrix: all $(BUILD)/bench/generate $(BUILD)/bench/measure
	@tests/bench/matrix.sh $(call quoted,$(value ROWS))

TIDY := $(SOURCES:%=lint-tidy/%)
lint: lint-format lint-shell lint-man lint-gcc lint-tidy
lint-format:
	@clang-format --dry-run --Werror $(SOURCES) $(HEADERS)
lint-shell:
	@shellcheck --external-sources --source-path=SCRIPTDIR $(SCRIPTS)
lint-man:
	@mandoc -Tlint -Wwarning $(PAGES) </dev/null
lint-gcc:
	@$(MAKE) -s BUILD=$(BUILD)/lint CC=gcc CFLAGS='-O2 -Werror' objects
# This gives clang's own warnings too. The analyzer's default budget for each function would take
# most of the time of CI.
lint-tidy: $(TIDY)
$(TIDY): lint-tidy/%:
	@clang-tidy --quiet $* -- $(LANGUAGE) $(WARNINGS) -fno-caret-diagnostics \
		-Xclang -analyzer-config -Xclang max-nodes=40000

# ---- Installing

prefix = $(PREFIX)
exec_prefix = $(prefix)
bindir = $(exec_prefix)/bin
libdir = $(exec_prefix)/lib
includedir = $(prefix)/include
datarootdir = $(prefix)/share
datadir = $(datarootdir)
mandir = $(datarootdir)/man
pkgconfigdir = $(libdir)/pkgconfig
completionsdir = $(datadir)/bash-completion/completions

NAMES = $(notdir $(TOOLS))
staged = $(call quoted,$(DESTDIR)$1)
page_folder = $(call staged,$(mandir))/man$${page$(hash)$(hash)*.}
hash := \#

# pc_line NAME: that variable for digits.pc, from ${prefix} if it can be, so that the tree can move.
from_prefix = $(subst <start>,,$(subst <start>$(prefix)/,$${prefix}/,<start>$1))
pc_line = $(call quoted,$1=$(subst $(hash),\$(hash),$(call from_prefix,$($1))))

install: all
	$(say) install $(call staged,$(prefix))
	$Qinstall -d $(foreach name,bindir includedir libdir pkgconfigdir completionsdir, \
		$(call staged,$($(name))))
	$Qinstall -m 755 $(TOOLS) $(call staged,$(bindir))
	$Qinstall -m 644 lib/digits.h $(call staged,$(includedir))
	$Qinstall -m 644 $(LIBRARY) $(call staged,$(libdir))
	$Qfor page in $(PAGES); do \
		install -d $(page_folder) && install -m 644 $$page $(page_folder) || exit; done
	$Qinstall -m 644 cmd/completion.bash $(call staged,$(completionsdir)/digits)
	$Qfor name in $(NAMES); do ln -sf digits $(call staged,$(completionsdir))/$$name || exit; done
	$Q{ printf '%s\n' $(foreach name,prefix includedir libdir,$(call pc_line,$(name))) '' && \
		sed 's/@VERSION@/$(VERSION)/' lib/digits.pc.in; } >$(call staged,$(pkgconfigdir)/digits.pc)
	$Qchmod 644 $(call staged,$(pkgconfigdir)/digits.pc)

uninstall:
	$(say) uninstall $(call staged,$(prefix))
	$Qfor name in $(NAMES); do \
		rm -f $(call staged,$(bindir))/$$name $(call staged,$(completionsdir))/$$name || exit; done
	$Qfor page in $(notdir $(PAGES)); do rm -f $(page_folder)/$$page || exit; done
	$Qrm -f $(call staged,$(includedir)/digits.h) $(call staged,$(libdir)/libdigits.a) \
		$(call staged,$(pkgconfigdir)/digits.pc) $(call staged,$(completionsdir)/digits)

RELEASE = digits-$(VERSION)
TAR_OWNER = $(if $(findstring GNU,$(shell tar --version 2>&1)),--owner=0 --group=0)
dist:
	$(say) tar $(BUILD)/$(RELEASE).tar.gz
	$Qrm -rf $(BUILD)/$(RELEASE) && mkdir -p $(BUILD)/$(RELEASE)
	$Qcp -R cmd lib man tests Makefile README.md .ci .clang-format .clang-tidy .gitignore \
		$(BUILD)/$(RELEASE)
	$Qcd $(BUILD) && tar $(TAR_OWNER) -czf $(RELEASE).tar.gz $(RELEASE) && rm -r $(RELEASE)

-include $(wildcard $(SOURCES:%.c=$(BUILD)/obj/%.d))

.PHONY: all objects clean programs test check sanitize sanitize-address sanitize-thread \
	portability fuzz run-fuzzers bench bench-matrix lint lint-format lint-shell lint-man lint-gcc \
	lint-tidy $(TIDY) install uninstall dist
.DELETE_ON_ERROR:
