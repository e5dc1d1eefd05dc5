# make check. CASES=100 makes the property tests try a hundred times as many cases.

check_PROGRAMS = tests/run
tests_run_CPPFLAGS = $(AM_CPPFLAGS) $(CUNIT_CFLAGS) -I$(srcdir)/tests -DSOURCE_FOLDER='"$(abs_srcdir)"'
tests_run_CFLAGS = -std=c11 -pthread $(EXACT_MATH)
tests_run_LDFLAGS = $(WRAP_CALLOC)
tests_run_LDADD = libcolumn.la $(CUNIT_LIBS) $(LPSOLVE_LIBS)
tests_run_SOURCES = \
	tests/test_anchors.c \
	tests/test_argument.c \
	tests/test_arguments.c \
	tests/test_attributes.c \
	tests/test_base.c \
	tests/test_bounds.c \
	tests/test_checker.c \
	tests/test_cluster_tables.c \
	tests/test_corners.c \
	tests/test_decode.c \
	tests/test_direct.c \
	tests/test_examples.c \
	tests/test_failure.c \
	tests/test_false_links.c \
	tests/test_features.c \
	tests/test_firm_gaps.c \
	tests/test_hops.c \
	tests/test_frames.c \
	tests/test_kandinsky.c \
	tests/test_large.c \
	tests/test_layered.c \
	tests/test_meaning.c \
	tests/test_measures.c \
	tests/test_memory.c \
	tests/test_nesting.c \
	tests/test_page.c \
	tests/test_paint.c \
	tests/test_peers.c \
	tests/test_plantuml.c \
	tests/test_plugin.c \
	tests/test_priority.c \
	tests/test_random.c \
	tests/test_revision.c \
	tests/test_routing.c \
	tests/test_search.c \
	tests/test_segments.c \
	tests/test_side_rules.c \
	tests/test_sides.c \
	tests/test_sketch.c \
	tests/test_sketch_file.c \
	tests/test_solvers.c \
	tests/test_spine.c \
	tests/test_strokes.c \
	tests/test_tables.c \
	tests/test_tidiness.c \
	tests/test_trunks.c \
	tests/test_uml.c \
	tests/test_x_coordinates.c \
	tests/support/checker.c tests/support/checker.h tests/support/checking.h \
	tests/support/drawn.c tests/support/drawn.h \
	tests/support/edge_pairs.c \
	tests/support/excuses.c tests/support/excuses.h \
	tests/support/expect.h \
	tests/support/faults.c tests/support/faults.h \
	tests/support/links.c tests/support/links.h \
	tests/support/places.h \
	tests/support/ports.c tests/support/ports.h \
	tests/support/sample.c tests/support/sample.h \
	tests/support/sketches.c tests/support/sketches.h \
	tests/support/test.c tests/support/test.h \
	tests/support/text.c tests/support/text.h

# What a program needs to draw sample graphs and check them, without CUnit.
DRAW_AND_CHECK = tests/support/checker.c tests/support/drawn.c tests/support/edge_pairs.c \
	tests/support/excuses.c tests/support/faults.c \
	tests/support/links.c tests/support/ports.c tests/support/sample.c tests/support/text.c

EXTRA_PROGRAMS += tests/fuzzer
tests_fuzzer_CPPFLAGS = $(tests_run_CPPFLAGS)
tests_fuzzer_CFLAGS = $(tests_run_CFLAGS) -fsanitize=fuzzer
tests_fuzzer_LDADD = libcolumn.la $(LPSOLVE_LIBS)
tests_fuzzer_SOURCES = tests/fuzz/fuzz.c $(DRAW_AND_CHECK)

EXTRA_DIST += tests/fuzz/run tests/end-to-end tests/graphviz-leaks.supp tests/font-leaks.supp \
	tests/font-races.supp tests/loader.supp
IGNORING = LSAN_OPTIONS=print_suppressions=0:suppressions=$(abs_srcdir)/tests

check-local: tests/run
	$(IGNORING)/graphviz-leaks.supp tests/run
	$(IGNORING)/font-leaks.supp tests/run test_plugin >/dev/null
