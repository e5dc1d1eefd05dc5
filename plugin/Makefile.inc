# The plugin, and the command that has it built in.

noinst_LTLIBRARIES += libcolumn.la
libcolumn_la_LIBADD = libengine.la $(GRAPHVIZ_LIBS)
libcolumn_la_SOURCES = \
	plugin/attributes.c plugin/attributes.def plugin/attributes.h \
	plugin/decode.c plugin/decode.h \
	plugin/frame.h \
	plugin/graphviz.h \
	plugin/input.c plugin/input.h \
	plugin/outline.c plugin/outline.h \
	plugin/output.c plugin/output.h \
	plugin/plugin.c \
	plugin/positions.c plugin/positions.h \
	plugin/read_arrows.c \
	plugin/read_edges.c \
	plugin/read_nodes.c \
	plugin/read_options.c \
	plugin/read_places.c \
	plugin/read_ports.c \
	plugin/read_subgraphs.c \
	plugin/records.c plugin/records.h \
	plugin/report.c plugin/report.h \
	plugin/sketch_file.c plugin/sketch_file.h \
	plugin/version.c plugin/version.h

# Graphviz loads a plugin only if its name ends in the ABI's number.
plugin_LTLIBRARIES = libgvplugin_column.la
libgvplugin_column_la_SOURCES =
libgvplugin_column_la_LIBADD = libcolumn.la $(LPSOLVE_LIBS)
libgvplugin_column_la_LDFLAGS = -version-info $(GRAPHVIZ_ABI):0:0 $(NO_UNDEFINED) \
	-export-symbols-regex '^gvplugin_column_LTX_library$$'

bin_PROGRAMS = dot-column
dot_column_SOURCES = plugin/dot-column.c
dot_column_LDADD = libcolumn.la $(LPSOLVE_LIBS)
