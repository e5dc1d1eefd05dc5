ACLOCAL_AMFLAGS = -I build-aux
# On macOS, _XOPEN_SOURCE alone hides the number of processors.
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE -I$(srcdir)/engine -I$(srcdir)/plugin \
	$(GRAPHVIZ_CFLAGS)
AM_CFLAGS = -std=c11 -pthread $(OPTIMIZATION) $(EXACT_MATH) $(INLINING) $(WARNINGS)

noinst_LTLIBRARIES =
EXTRA_DIST = README.md quickstart docs examples packaging
EXTRA_PROGRAMS =
CLEANFILES = $(EXTRA_PROGRAMS)
dist_man1_MANS = man/dot-column.1

include engine/Makefile.inc
include plugin/Makefile.inc
include packaging/Makefile.inc
include tests/Makefile.inc
include bench/Makefile.inc
include web/Makefile.inc

.PHONY: gallery
gallery: dot-column
	$(SHELL) $(srcdir)/docs/make-gallery '$(abs_builddir)/dot-column'
