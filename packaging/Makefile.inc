# Registering the plugin with Graphviz.

REGISTRY = $(SHELL) $(srcdir)/packaging/registry
REGISTRY_ARGUMENTS = '$(DOT)' '$(plugindir)' '$(system_plugindir)' $(GRAPHVIZ_ABI)

# Some tools, Doxygen among them, want a folder that holds a program named dot.
install-exec-hook:
	$(MKDIR_P) '$(DESTDIR)$(pkglibexecdir)'
	$(LN_S) -f '$(bindir)/dot-column' '$(DESTDIR)$(pkglibexecdir)/dot'

# Under DESTDIR, registering is left to the package's own scripts.
install-data-hook:
	cd '$(DESTDIR)$(plugindir)' && rm -f libgvplugin_column.la libgvplugin_column.so libgvplugin_column.dylib
	test -n '$(DESTDIR)' || $(REGISTRY) add $(REGISTRY_ARGUMENTS)

uninstall-hook:
	rm -f '$(DESTDIR)$(plugindir)'/libgvplugin_column.* '$(DESTDIR)$(pkglibexecdir)/dot'
	test ! -d '$(DESTDIR)$(pkglibexecdir)' || rmdir '$(DESTDIR)$(pkglibexecdir)'
	test -n '$(DESTDIR)' || $(REGISTRY) remove $(REGISTRY_ARGUMENTS)

.PHONY: deb
deb: all
	rm -rf deb-stage
	$(MAKE) install-strip DESTDIR='$(abs_builddir)/deb-stage' prefix=/usr plugindir='$(system_plugindir)'
	$(SHELL) $(srcdir)/packaging/make-deb deb-stage $(VERSION) '$(LPSOLVE_LIBS)'
	rm -r deb-stage
