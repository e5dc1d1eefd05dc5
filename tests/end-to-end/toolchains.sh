# shellcheck shell=bash disable=SC2154
# The recipes of docs/toolchains.md, for tests/end-to-end/run.

# Fails if a path in an SVG file slants, other than within the 6 points of a rounded corner.
# Graphviz writes a straight stretch as a cubic.
expect_right_angles() {
    grep -o '<path fill="none"[^>]* d="[^"]*"' "$1" | sed 's/.* d="M//; s/[C,"]/ /g' |
        awk 'function askew(dx, dy) { return dx != 0 && dy != 0 && dx ^ 2 + dy ^ 2 > 6 ^ 2 }
             { for (i = 3; i < NF; i += 2) slants += askew($i - $(i - 2), $(i + 1) - $(i - 1)) }
             END { exit slants || NR == 0 }'
}

# Fails unless each rectangle of an image map lies on a box of the SVG drawing of the same graph.
expect_map_on_boxes() {
    local shift
    shift=$(sed -n 's/.*translate(\([0-9.]*\) \([0-9.]*\)).*/\1 \2/p' "$2")
    {
        sed -n 's/.*<polygon.* points="\([^"]*\)".*/box \1/p' "$2"
        sed -n 's/.*shape="rect".* coords="\([^"]*\)".*/area \1/p' "$1"
    } | tr ',' ' ' | awk -v dx="${shift% *}" -v dy="${shift#* }" '
        function near(a, b) { return (a - b) ^ 2 < 4 }
        $1 == "box" { x[NR] = ($2 + $6) / 2 + dx; y[NR] = ($3 + $7) / 2 + dy }
        $1 == "area" {
            areas++
            for (i in x)
                if (near(x[i], ($2 + $4) * 3 / 8) && near(y[i], ($3 + $5) * 3 / 8)) { matched++; break }
        }
        END { exit areas == 0 || matched < areas }'
}

doxygen_draws_with_us_and_its_links_line_up() {
    echo 'struct Shape {}; struct Round : Shape {}; struct Box : Shape {}; struct Dot : Round {};' >shapes.hpp
    doxygen - <<END
EXTRACT_ALL = YES
GENERATE_LATEX = NO
HAVE_DOT = YES
DOT_PATH = $prefix/libexec/graphviz-column
DOT_IMAGE_FORMAT = svg
END
    expect_right_angles html/structShape__inherit__graph.svg
    expect_map_on_boxes html/structShape__inherit__graph.map html/structShape__inherit__graph.svg
    grep -c 'xlink:href="structRound.html"' html/structShape__inherit__graph.svg
}

# Prints where a text starts in PlantUML's SVG, on the axis x or y.
text_place() {
    grep -o "<text [^>]*>$3<" "$1" | sed "s/.* $2=\"\([0-9]*\).*/\1/"
}

plantuml_draws_with_us() {
    printf '%s\n' @startuml 'Shape <|-- Round' 'Shape <|-- Box' 'Shape <|-- Star' @enduml >classes.puml
    printf '%s\n' @startuml 'package web {' '[Page] --> [View]' '}' 'package core {' '[Model]' '}' \
        'web --> core : calls' @enduml >packages.puml
    printf '%s\n' @startuml 'state On {' 'Idle --> Busy' '}' 'Busy --> Off' 'On --> On : tick' \
        @enduml >states.puml
    GRAPHVIZ_DOT=$prefix/bin/dot-column plantuml -tsvg classes.puml packages.puml states.puml
    [ "$(grep -o '<polygon [^>]*>' classes.svg | sort | uniq -c | awk '{ print $1 }')" = 3 ] # one triangle
    [ "$(text_place packages.svg y calls)" -gt $(($(text_place packages.svg y View) + 30)) ]
    [ "$(text_place packages.svg y calls)" -lt "$(text_place packages.svg y core)" ]
    grep -c 'id="[^"]*-&gt;[^"]*"[^>]*/><polygon[^>]*/><text[^>]*>tick<' states.svg # the loop has its line
}

pyreverse_output_draws_as_uml() {
    printf 'class Shape: pass\nclass Round(Shape): pass\nclass Box(Shape): pass\n' >shapes.py
    pyreverse -o dot shapes.py
    "$prefix/bin/dot-column" -Gmode=uml -Tsvg classes.dot -o classes.svg
    expect_right_angles classes.svg
    [ "$(grep '<polygon fill="none"' classes.svg | sort | uniq -d | wc -l)" -eq 1 ] # one triangle
}

pythons_graphviz_package_selects_the_engine() {
    GVBINDIR=$prefix/lib/graphviz /usr/bin/python3 - <<'END'
import graphviz
graph = graphviz.Digraph(graph_attr={"layout": "column"})
graph.edges(["ab", "ac"])
graph.render("out", format="svg")
END
    expect_right_angles out.svg
}

networkx_takes_its_positions_from_us() {
    PATH=$prefix/bin:$PATH GVBINDIR=$prefix/lib/graphviz /usr/bin/python3 - <<'END'
import networkx
graph = networkx.DiGraph(["ab", "bc", "cd", "ac", "ad"])
def is_one_column(positions):
    return len({x for x, y in positions.values()}) == 1
assert not is_one_column(networkx.nx_agraph.graphviz_layout(graph, prog="dot"))
assert is_one_column(networkx.nx_agraph.graphviz_layout(graph, prog="dot", args="-Kcolumn"))
networkx.nx_pydot.to_pydot(graph).write_svg("out.svg", prog="dot-column")
END
    expect_right_angles out.svg
}

sphinx_draws_its_graphs_with_us() {
    cat >conf.py <<'END'
extensions = ["sphinx.ext.graphviz"]
graphviz_dot_args = ["-Kcolumn"]
graphviz_output_format = "svg"
END
    printf 'Title\n=====\n\n.. digraph:: fan\n\n   a -> {b c d}\n' >index.rst
    GVBINDIR=$prefix/lib/graphviz /usr/bin/python3 -m sphinx -W . html
    expect_right_angles html/_images/graphviz-*.svg
}

a_c_program_calls_gvlayout() {
    local flags
    read -ra flags <<<"$(pkg-config --cflags --libs libgvc)"
    cc "$source/examples/draw.c" "${flags[@]}" -o draw
    GVBINDIR=$prefix/lib/graphviz ./draw <"$example" >out.svg
    expect_right_angles out.svg
}

windows_files_draw_like_clean_ones() {
    local clean=$source/examples/placed.gv
    "$build/dot-column" -Tplain "$clean" >expected
    { printf '\xEF\xBB\xBF' && sed 's/$/\r/' "$clean"; } >marked.gv
    iconv -f UTF-8 -t UTF-16LE marked.gv >wide.gv
    "$build/dot-column" -Tplain marked.gv wide.gv | cmp - <(cat expected expected)
    "$build/dot-column" -Tplain <wide.gv | cmp - expected
}

the_command_forces_the_engine_and_draws_several_graphs() {
    printf 'digraph { layout=dot a -> {b c} }\ngraph { mode=free a -- {b c} }\n' |
        "$build/dot-column" -Kneato -Tsvg >out.svg
    [ "$(grep -c '</svg>' out.svg)" -eq 2 ]
    expect_right_angles out.svg
    "$build/dot-column" --help | grep -c -- -Gmaxwidth
}

the_output_keeps_its_own_layout_so_neato_can_render_it() {
    local body='subgraph cluster { a -> {b c d} }'
    echo "digraph { $body }" | "$build/dot-column" -K circo -Glayout=fdp >plain.gv
    if grep layout plain.gv; then return 1; fi
    neato -n2 -Tsvg plain.gv -o out.svg
    expect_right_angles out.svg
    echo "digraph { layout=dot; $body }" | "$build/dot-column" >own.gv
    [ "$(grep -o 'layout=[a-z"]*' own.gv)" = layout=dot ]
    cmp <(grep -o 'pos=.*"' plain.gv) <(grep -o 'pos=.*"' own.gv)
}

the_command_gives_both_versions() {
    "$build/dot-column" --version >versions
    grep -Ex 'dot-column [0-9]+(\.[0-9]+)+' versions
    grep -Fx "Graphviz $(dot -V 2>&1 | sed 's/.*version \([^ ]*\).*/\1/')" versions
}

the_command_refuses_too_many_nodes_without_drawing_them() {
    { echo 'digraph {'; seq 500001; echo '} digraph { small }'; } >in.gv
    if "$build/dot-column" -Tplain in.gv >out.txt 2>messages; then return 1; fi
    grep 'over 500,000 nodes' messages
    test "$(grep -c '^node' out.txt)" -eq 1
}

the_command_takes_arguments_from_the_environment() {
    echo 'digraph { a -> b }' >in.gv
    DOT_COLUMN_OPTIONS="-Tsvg -Glabel='two words' -Grankdir=LR" \
        "$build/dot-column" -Tdot -Grankdir=BT in.gv >out.gv
    grep 'label="two words"' out.gv
    grep 'rankdir=BT' out.gv
    if grep '<svg' out.gv; then return 1; fi
    if DOT_COLUMN_OPTIONS="-Glabel='open" "$build/dot-column" in.gv 2>errors; then return 1; fi
    grep 'DOT_COLUMN_OPTIONS.*never closed' errors
}

the_command_draws_the_graph_of_plugins() {
    "$build/dot-column" -P -Geffort=0 -Tplain </dev/null | grep -c '^node .*column'
}
