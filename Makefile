# digits: see README.md. Needs GNU make. Everything that is built goes to $(BUILD).
BUILD ?= build
CFLAGS ?= -O2
PREFIX ?= /usr/local

VERSION := $(shell sed -n 's/.*define DG_VERSION "\(.*\)"/\1/p' lib/digits.h)
WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wvla -Wundef -Wformat=2
LANGUAGE = -std=c11 -D_GNU_SOURCE -Ilib -Icmd
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)

SOURCES := $(wildcard lib/*/*.c lib/*/*/*.c cmd/*.c cmd/*/*.c tests/*/*.c tests/*/*/*.c)
HEADERS := $(wildcard lib/*.h lib/*/*.h lib/*/*/*.h cmd/*/*.h tests/*/*.h tests/*/*/*.h)
SCRIPTS := $(wildcard .ci/run cmd/*.bash tests/*.bats tests/*.bash tests/*/*.bash tests/*/*.sh)
PAGES := $(wildcard man/*.[137])

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard $1))
programs = $(patsubst $1/%.c,$(BUILD)/$2/%,$(wildcard $1/*.c))
TOOLS := $(call programs,cmd,bin)
UNITS := $(call programs,tests/unit,tests)
FUZZERS := $(call programs,tests/fuzz,fuzzers)
BENCH := $(call programs,tests/bench,bench)
LIBRARY = $(BUILD)/libdigits.a
FILTER = $(BUILD)/obj/libfilter.a
SUPPORT = $(BUILD)/obj/libsupport.a

# ---- Building

all: $(LIBRARY) $(TOOLS)

objects: $(call objects,$(SOURCES))

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

# An archive depends on its directories too, so that it forgets a source that was removed.
$(LIBRARY): $(call objects,lib/*/*.c lib/*/*/*.c) $(wildcard lib/*/. lib/*/*/.)
$(FILTER): $(call objects,cmd/*/*.c) $(wildcard cmd/*/.)
$(SUPPORT): $(call objects,tests/unit/support/*.c) $(wildcard tests/unit/support/.)
$(LIBRARY) $(FILTER) $(SUPPORT):
	@mkdir -p $(@D) && rm -f $@
	$(AR) qcs $@ $(filter %.o,$^)

$(TOOLS): $(BUILD)/bin/%: $(BUILD)/obj/cmd/%.o $(FILTER) $(LIBRARY)
$(UNITS): $(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(SUPPORT) $(FILTER) $(LIBRARY)
$(FUZZERS): $(BUILD)/fuzzers/%: $(BUILD)/obj/tests/fuzz/%.o $(SUPPORT) $(FILTER) $(LIBRARY)
$(BENCH): $(BUILD)/bench/%: $(BUILD)/obj/tests/bench/%.o
$(TOOLS) $(UNITS) $(FUZZERS) $(BENCH):
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(LINK_EXTRA) $(LDLIBS)

$(filter $(BUILD)/tests/memory%,$(UNITS)): \
	LINK_EXTRA = -Wl,--wrap=malloc,--wrap=aligned_alloc,--wrap=free
$(FUZZERS): LINK_EXTRA = -fsanitize=fuzzer
$(BUILD)/bench/gmp $(BUILD)/bench/generate: LINK_EXTRA = -lgmp

clean:
	rm -rf $(BUILD)

# ---- Testing. The scripts in tests/scripts say more.

TESTS ?= tests
FUZZ_SECONDS ?= 60
export BUILD CC CFLAGS LDFLAGS EMULATOR

test: all $(UNITS)
	@tests/scripts/test.sh $(if $(ONLY),--filter '$(ONLY)') $(TESTS)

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
	@tests/bench/run.sh '$(value ROWS)'

bench-matrix: all $(BUILD)/bench/generate $(BUILD)/bench/measure
	@tests/bench/matrix.sh '$(value ROWS)'

TIDY := $(SOURCES:%=lint-tidy/%)
lint: lint-format lint-shell lint-man lint-gcc lint-clang lint-tidy
lint-format:
	@clang-format --dry-run --Werror $(SOURCES) $(HEADERS)
lint-shell:
	@shellcheck --external-sources --source-path=SCRIPTDIR $(SCRIPTS)
lint-man:
	@mandoc -Tlint -Wwarning $(PAGES) </dev/null
lint-gcc lint-clang: lint-%:
	@$(MAKE) -s BUILD=$(BUILD)/lint-$* CC=$* CFLAGS='-O2 -Werror' objects
# The analyzer's default budget for each function would take most of the time of CI.
lint-tidy: $(TIDY)
$(TIDY): lint-tidy/%:
	@clang-tidy --quiet $* -- $(LANGUAGE) -fno-caret-diagnostics \
		-Xclang -analyzer-config -Xclang max-nodes=40000

# ---- Installing

NAMES = $(notdir $(TOOLS))
DEST = $(DESTDIR)$(PREFIX)
COMPLETIONS = share/bash-completion/completions
INSTALLED = $(NAMES:%=bin/%) $(NAMES:%=$(COMPLETIONS)/%) $(COMPLETIONS)/digits \
	include/digits.h lib/libdigits.a lib/pkgconfig/digits.pc \
	$(foreach n,1 3 7,$(patsubst man/%,share/man/man$n/%,$(filter %.$n,$(PAGES))))

install: all
	install -d $(patsubst %,"$(DEST)/%",$(sort $(dir $(INSTALLED))))
	install -m 755 $(TOOLS) "$(DEST)/bin"
	install -m 644 lib/digits.h "$(DEST)/include"
	install -m 644 $(LIBRARY) "$(DEST)/lib"
	for page in $(PAGES); do install -m 644 $$page "$(DEST)/share/man/man$${page##*.}" || exit; done
	install -m 644 cmd/completion.bash "$(DEST)/$(COMPLETIONS)/digits"
	for name in $(NAMES); do ln -sf digits "$(DEST)/$(COMPLETIONS)/$$name" || exit; done
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' lib/digits.pc.in \
		>"$(DEST)/lib/pkgconfig/digits.pc"
	chmod 644 "$(DEST)/lib/pkgconfig/digits.pc"

uninstall:
	rm -f $(INSTALLED:%="$(DEST)/%")

RELEASE = digits-$(VERSION)
dist:
	rm -rf $(BUILD)/$(RELEASE) && mkdir -p $(BUILD)/$(RELEASE)
	cp -R cmd lib man tests Makefile README.md .ci .clang-format .clang-tidy .gitignore \
		$(BUILD)/$(RELEASE)
	cd $(BUILD) && tar --owner=0 --group=0 -czf $(RELEASE).tar.gz $(RELEASE) && rm -r $(RELEASE)

-include $(wildcard $(SOURCES:%.c=$(BUILD)/obj/%.d))

.PHONY: all objects clean test sanitize sanitize-address sanitize-thread portability fuzz \
	run-fuzzers bench bench-matrix lint lint-format lint-shell lint-man lint-gcc lint-clang lint-tidy $(TIDY) \
	install uninstall dist
.DELETE_ON_ERROR:
