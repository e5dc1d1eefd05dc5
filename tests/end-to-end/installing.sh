# shellcheck shell=bash disable=SC2154
# Tests of installing, for tests/end-to-end/run. The first installs what the others use.

prefix=$work/prefix
example=$source/examples/build.gv

the_tarball_installs_into_a_private_prefix() {
    make -s -C "$build" dist
    tar xzf "$build"/graphviz-column-*.tar.gz --strip-components=1
    ./configure --quiet --prefix="$prefix" --libdir="$prefix/lib" CFLAGS=-O0
    make -s -j "$(getconf _NPROCESSORS_ONLN)" install
    "$prefix/bin/dot-column" -Tplain "$example" >command.txt
    GVBINDIR=$prefix/lib/graphviz dot -Kcolumn -Tplain "$example" >plugin.txt
    cmp command.txt plugin.txt
    "$build/dot-column" -Tplain "$example" | cmp - command.txt
}

the_plugin_exports_one_symbol() {
    if [ "$(uname)" = Darwin ]; then
        nm -gU "$prefix"/lib/graphviz/libgvplugin_column.*.dylib
    else
        nm -D --defined-only "$prefix"/lib/graphviz/libgvplugin_column.so.*.0
    fi | sed 's/.* _\{0,1\}//' >symbols
    echo gvplugin_column_LTX_library | cmp - symbols
}

uninstalling_empties_the_private_prefix() {
    make -s -C "$work/the_tarball_installs_into_a_private_prefix" uninstall
    [ -z "$(find "$prefix" ! -type d)" ]
}

the_debian_package_has_no_lintian_errors() {
    make -s -C "$build" deb
    lintian --fail-on error "$build"/graphviz-column_*.deb
}

describe_graphviz() {
    local folder
    folder=$(pkg-config --variable=libdir libgvc)/graphviz
    ls "$folder"
    cat "$folder"/config*
}

expect_graphviz_as() {
    describe_graphviz | cmp - "$1"
    if dot -Kcolumn -Tplain "$example"; then return 1; fi
}

make_install_and_uninstall_leave_graphviz_as_it_was() {
    dot -c
    describe_graphviz >before
    make -s -C "$build" install
    dot -Kcolumn -Tsvg "$example" | grep -c '</svg>'
    make -s -C "$build" uninstall
    expect_graphviz_as before
}

the_debian_package_registers_and_unregisters() {
    describe_graphviz >before
    dpkg --install "$build"/graphviz-column_*.deb
    dot -Kcolumn -Tsvg "$example" | grep -c '</svg>'
    /usr/libexec/graphviz-column/dot -Tsvg "$example" | grep -c '</svg>'
    dpkg --purge graphviz-column
    expect_graphviz_as before
}
