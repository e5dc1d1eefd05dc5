/* Finding and reading the file that `sketch` names, and what is said when it is dropped. */
#include "read/parser.h"
#include "support/expect.h"
#include "support/sketches.h"
#include "version.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

extern char *HTTPServerEnVar;

static void describe_settings(Text *text, graph_t *root, void *object, int kind) {
    for (Agsym_t *symbol = NULL; (symbol = agnxtattr(root, kind, symbol));)
        if (*agxget(object, symbol) && strcmp(symbol->name, "key") != 0)
            text_add(text, " %s=%s", symbol->name, agxget(object, symbol));
    text_add(text, "\n");
}

/* All that a graph says of itself, its nodes, its edges and its subgraph `s`. Closes the graph. */
static const char *describe(Arena *arena, graph_t *graph) {
    Text text = {.arena = arena};
    describe_settings(&text, graph, graph, AGRAPH);
    graph_t *subgraph = agsubg(graph, "s", false);
    if (subgraph)
        describe_settings(&text, graph, subgraph, AGRAPH);
    for (node_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        text_add(&text, "%s %d", agnameof(node), subgraph && agsubnode(subgraph, node, false));
        describe_settings(&text, graph, node, AGNODE);
        for (edge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            text_add(&text, "to %s", agnameof(aghead(edge)));
            describe_settings(&text, graph, edge, AGEDGE);
        }
    }
    agclose(graph);
    return text.at;
}

TEST(a_sketch_is_parsed_as_cgraph_would_parse_it) {
    static const char *const BODIES[] = {
        "",
        "a b; c, d [x=1, y=2; z=3][w=-.5] 1.5 -7 _9\xC3\xA9",
        "a:p:n -> b:q -> {c d} -> subgraph s { e } [pos=\"1,2 \\\n3,4\"] a -> b",
        "x=1 graph [y=2] a NODE [k=1] b subgraph s { y=3 node [k=2] edge [k=3] a -> c } d -> a z=4",
        "\"a \\\"b\\\" \\\\\" [label=\"x\" + \"y\\n\"] c [label=<<b>1<br/></b>>] \"node\" \"\"",
        "/* a */ b // c\n# d\n e -> f [key=1 x=1] e -> f [key=1 y=2] f:n -> e {g} [x=1]"};
    static const char *const HEADS[] = {"digraph", "strict DiGraph \"name\""};
    for (int i = 0; i < COUNT_OF(BODIES) * COUNT_OF(HEADS); i++) {
        const char *source = text_of(arena, "%s { node [label=n] %s }\n",
                                     HEADS[i % COUNT_OF(HEADS)], BODIES[i / COUNT_OF(HEADS)]);
        const char *ours = describe(arena, parser_read(arena, source).graph);
        const char *theirs = describe(arena, agmemread(source));
        EXPECT(strcmp(ours, theirs) == 0, text_of(arena, "%s\n%s", ours, theirs));
    }
}

TEST(a_sketch_that_is_cut_short_anywhere_is_a_syntax_error) {
    const char *const whole =
        "graph g { a:p:n -- { b } [x=\"1\\\"\"+<<b>>] /* c */ subgraph s { y=1 } }";
    for (int length = 0; length <= (int)strlen(whole); length++) {
        const Parsed parsed = parser_read(arena, text_of(arena, "%.*s", length, whole));
        CU_ASSERT_EQUAL(parsed.graph != NULL, whole[length] == '\0');
        if (parsed.graph)
            agclose(parsed.graph);
    }
    Text deep = {.arena = arena};
    text_add(&deep, "graph");
    for (int i = 0; i < 2500; i++)
        text_add(&deep, "{");
    CU_ASSERT_PTR_NULL(parser_read(arena, deep.at).graph);
    EXPECT_TEXT(draw_with_sketch(arena, "digraph {\na\n-> }", "digraph { a }").messages, "line 3");
}

TEST(a_sketch_takes_no_value_from_the_command_line) {
    agattr(NULL, AGNODE, "pos", "1,1")->fixed = true;
    graph_t *graph = parser_read(arena, "graph { a b [pos=\"2,2\"] }").graph;
    CU_ASSERT_STRING_EQUAL(agget(agnode(graph, "a", false), "pos"), "");
    CU_ASSERT_STRING_EQUAL(agget(agnode(graph, "b", false), "pos"), "2,2");
    CU_ASSERT_STRING_EQUAL(agattr(NULL, AGNODE, "pos", NULL)->defval, "1,1");
    agclose(graph);
    agattr(NULL, AGNODE, "pos", "")->fixed = false;
}

/* Runs a check in a new working folder that holds a sketch of a -> b, named `saved`. */
static void beside_sketch(Arena *arena, void (*check)(Arena *arena, const char *folder)) {
    char folder[] = "/tmp/column-XXXXXX", before[4096];
    const char *sketch = render(arena, "digraph { a -> b }", "dot", NULL);
    CU_ASSERT_FATAL(getcwd(before, sizeof before) && mkdtemp(folder) && chdir(folder) == 0);
    FILE *file = fopen("saved", "w");
    CU_ASSERT(file && fputs(sketch, file) >= 0 && fclose(file) == 0);
    check(arena, folder);
    CU_ASSERT(unlink(text_of(arena, "%s/saved", folder)) == 0 && chdir(before) == 0 &&
              rmdir(folder) == 0);
}

static bool finds_sketch(Arena *arena, const char *settings) {
    return draw(arena, text_of(arena, "digraph { %s a -> b }", settings)).problem->options.revises;
}

static void check_search(Arena *arena, const char *folder) {
    CU_ASSERT(finds_sketch(arena, "sketch=saved imagepath=pictures"));
    HTTPServerEnVar = "server";
    CU_ASSERT(!finds_sketch(arena, "sketch=saved"));
    CU_ASSERT(!finds_sketch(arena, text_of(arena, "sketch=\"%s/saved\"", folder)));
    HTTPServerEnVar = NULL;
    CU_ASSERT_EQUAL(chdir("/"), 0);
    CU_ASSERT(finds_sketch(arena, text_of(arena, "sketch=saved imagepath=\"%s\"", folder)));
}

TEST(a_sketch_is_found_beside_or_in_imagepath_but_not_under_a_server) {
    beside_sketch(arena, check_search);
}

static void check_second_graph(Arena *arena, const char *folder) {
    (void)folder;
    char line[] = "digraph { sketch=saved a -> b } digraph second { c }\n";
    FILE *input = fmemopen(line, strlen(line), "r");
    graph_t *graph = agread(input, NULL);
    gvLayout(drawn_context(), graph, "column");
    gvFreeLayout(drawn_context(), graph);
    agclose(graph);
    graph = agread(input, NULL);
    EXPECT(graph && strcmp(agnameof(graph), "second") == 0, text_of(arena, "%s", line));
    if (graph)
        agclose(graph);
    CU_ASSERT(!agread(input, NULL) && fclose(input) == 0);
}

/* From 13.0, Graphviz itself drops the rest of the line after a graph. */
TEST_IF(!version_is_from(13, 0), reading_a_sketch_leaves_the_next_graph_on_the_line) {
    beside_sketch(arena, check_second_graph);
}

TEST(a_graph_that_is_drawn_anew_gets_a_warning_with_the_cause) {
    static const char *const EDITS[][3] = {{"", "nodesep=1", "nodesep=\"1\""},
                                           {"", "b -> {1 2 3 4 5 6}", "drawn anew"},
                                           {"mode=free", "b -> {1 2 3 4 5 6}", "free mode"}};
    for (int i = 0; i < COUNT_OF(EDITS); i++) {
        const char *source = text_of(arena, "digraph { %s a -> b }", EDITS[i][0]);
        EXPECT_TEXT(draw_after_edit(arena, source, EDITS[i][1]).messages, EDITS[i][2]);
    }
    EXPECT_TEXT(draw(arena, "digraph { mode=free sketch=true a [pos=\"0,0\"] }").messages,
                "free mode");
}
