# The plugin, and the command that has it built in.

noinst_LTLIBRARIES += libcolumn.la
libcolumn_la_LIBADD = libengine.la $(GRAPHVIZ_LIBS)
libcolumn_la_SOURCES = \
	plugin/arguments.c plugin/arguments.h \
	plugin/caption.c plugin/caption.h \
	plugin/decode.c plugin/decode.h \
	plugin/frame.h \
	plugin/graphviz.h \
	plugin/plugin.c \
	plugin/records.c plugin/records.h \
	plugin/table.c plugin/table.h \
	plugin/version.c plugin/version.h \
	plugin/read/arrows.c \
	plugin/read/attributes.c plugin/read/attributes.def plugin/read/attributes.h \
	plugin/read/concentrate.c \
	plugin/read/edges.c \
	plugin/read/ignored.c plugin/read/ignored.h \
	plugin/read/input.c plugin/read/input.h \
	plugin/read/manner.c \
	plugin/read/misspellings.c plugin/read/misspellings.h \
	plugin/read/nodes.c \
	plugin/read/opposites.c \
	plugin/read/options.c \
	plugin/read/parser.c plugin/read/parser.h \
	plugin/read/places.c \
	plugin/read/plantuml.c plugin/read/plantuml.h \
	plugin/read/ports.c \
	plugin/read/positions.c plugin/read/positions.h \
	plugin/read/sketch_file.c plugin/read/sketch_file.h \
	plugin/read/subgraphs.c \
	plugin/read/tokens.c plugin/read/tokens.h \
	plugin/write/hops.c plugin/write/hops.h \
	plugin/write/origin.c plugin/write/origin.h \
	plugin/write/outline.c plugin/write/outline.h \
	plugin/write/output.c plugin/write/output.h \
	plugin/write/pages.c plugin/write/pages.h \
	plugin/write/report.c plugin/write/report.h \
	plugin/write/splines.c plugin/write/splines.h

# Graphviz loads a plugin only if its name ends in the ABI's number.
plugin_LTLIBRARIES = libgvplugin_column.la
libgvplugin_column_la_SOURCES =
libgvplugin_column_la_LIBADD = libcolumn.la $(LPSOLVE_LIBS)
libgvplugin_column_la_LDFLAGS = -version-info $(GRAPHVIZ_ABI):0:0 $(NO_UNDEFINED) \
	-export-symbols-regex '^gvplugin_column_LTX_library$$'

bin_PROGRAMS = dot-column
dot_column_SOURCES = plugin/dot-column.c
dot_column_LDADD = libcolumn.la $(LPSOLVE_LIBS)
