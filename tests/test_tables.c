/* Where edges end at tables and records, in the drawing that Graphviz gets. */
#include "support/expect.h"
#include "support/sketches.h"

static const char *const MODES[] = {"column", "layered", "uml", "free", "argument"};
static const char *const RANKDIRS[] = {"TB", "LR", "BT", "RL"};
enum { MANNERS = COUNT_OF(MODES) * COUNT_OF(RANKDIRS) };

static const char GRID[] =
    "<table border='0' cellborder='1' cellspacing='0'>"
    "<tr><td colspan='3'>title</td></tr>"
    "<tr><td port='w'>west</td><td port='m'>mid</td><td>a long eastern cell</td></tr>"
    "<tr><td colspan='3'>1</td></tr><tr><td colspan='3'>2</td></tr>"
    "<tr><td>left</td><td port='s'>south</td><td>right</td></tr></table>";

static const char *in_manner(Arena *arena, int manner, const char *statements) {
    return text_of(arena, "digraph { mode=%s rankdir=%s effort=0.2 %s }",
                   MODES[manner % COUNT_OF(MODES)], RANKDIRS[manner / COUNT_OF(MODES)], statements);
}

/* An end at the node `t`, on the page and from the node's centre. */
typedef struct {
    Point tip;
    Box cell; /* that it names, if any */
    Box label;
} Arrival;

typedef LIST(Arrival) Arrivals;

static Arrivals arrivals_of(Arena *arena, const char *source) {
    Arrivals arrivals = {0};
    DRAW(0, source);
    graph_t *graph = agmemread(source);
    gvLayout(drawn_context(), graph, "column");
    node_t *node = agnode(graph, "t", false);
    const pointf centre = ND_coord(node), label = ND_label(node)->dimen;
    for (edge_t *edge = agfstedge(graph, node); edge; edge = agnxtedge(graph, edge, node)) {
        const bool is_tail = agtail(edge) == node;
        const bezier curve = ED_spl(edge)->list[0];
        const pointf tip = is_tail ? curve.list[0] : curve.ep;
        const boxf *cell = is_tail ? ED_tail_port(edge).bp : ED_head_port(edge).bp;
        PUSH(arena, arrivals,
             (Arrival){xy(tip.x - centre.x, tip.y - centre.y),
                       cell ? (Box){xy(cell->LL.x, cell->LL.y), xy(cell->UR.x, cell->UR.y)}
                            : BOX_OF_NOTHING,
                       box_around(xy(0, 0), xy(label.x, label.y))});
    }
    gvFreeLayout(drawn_context(), graph);
    agclose(graph);
    return arrivals;
}

static bool is_on_border(Box box, Point p) { return fabs(box_gap(box, (Box){p, p})) < 1.01; }

TEST(an_edge_ends_on_the_side_of_the_cell_or_field_that_it_names) {
    for (int manner = 0; manner < 2 * MANNERS; manner++) {
        const char *node = manner % 2 ? "shape=record label=\"a|{b|<m>m|<s>s}|<w>w|c\""
                                      : text_of(arena, "shape=plaintext label=<%s>", GRID);
        const char *source =
            in_manner(arena, manner / 2,
                      text_of(arena, "t [%s] a -> t:m t:s -> b t:w -> c t:m:e -> d", node));
        const Arrivals arrivals = arrivals_of(arena, source);
        FOR_EACH (arrival, arrivals)
            EXPECT(is_on_border(arrival->cell, arrival->tip), source);
    }
}

TEST(a_cell_is_met_by_the_way_that_crosses_least_of_its_table) {
    for (int manner = 0; manner < MANNERS; manner++) {
        const char *source =
            in_manner(arena, manner,
                      text_of(arena, "t [shape=none label=<%s>] t:s -> a t:w -> b t:m -> c", GRID));
        const Arrival *at = arrivals_of(arena, source).at;
        EXPECT(fabs(at[0].tip.y - at[0].cell.low.y) < 1 &&
                   fabs(at[1].tip.x - at[1].cell.low.x) < 1 &&
                   fabs(at[2].tip.y - at[2].cell.high.y) < 1,
               source);
    }
}

TEST(an_edge_touches_a_table_that_is_smaller_or_larger_than_its_node) {
    static const char *const NODES[] = {"shape=plaintext", "shape=none width=2 height=1.5",
                                        "penwidth=0",
                                        "shape=box fixedsize=shape width=0.1 height=0.1"};
    for (int i = 0; i < MANNERS * COUNT_OF(NODES); i++) {
        const char *source = in_manner(
            arena, i / COUNT_OF(NODES),
            text_of(
                arena,
                "t [%s label=<<table><tr><td>x</td></tr></table>>] {a b} -> t -> {c d} t:se -> e",
                NODES[i % COUNT_OF(NODES)]));
        const Arrivals arrivals = arrivals_of(arena, source);
        FOR_EACH (arrival, arrivals)
            EXPECT(is_on_border(arrival->label, arrival->tip), source);
    }
}

TEST(an_edge_passes_the_blank_rim_of_a_table_to_touch_the_shape) {
    const char *source =
        "digraph { t [shape=box fixedsize=shape width=2 height=0.3 fontsize=12 "
        "label=<<table border='0'><tr><td height='30'>x</td></tr></table>>] a -> t -> b }";
    const Arrivals arrivals = arrivals_of(arena, source);
    FOR_EACH (arrival, arrivals)
        EXPECT(fabs(arrival->tip.y) < 12.5, source);
}

TEST(an_edge_from_plantuml_meets_the_middle_cell_of_a_shield) {
    const char *source =
        "digraph unix { remincross=true searchsize=500 t [shape=plaintext label=<<table "
        "border='0' cellspacing='0'><tr><td colspan='3' height='20'></td></tr><tr><td width='30'>"
        "</td><td port='h' width='18' height='18'></td><td width='30'></td></tr><tr><td "
        "colspan='3' height='20'></td></tr></table>>] a -> t:h; t:h -> b }";
    const Arrivals arrivals = arrivals_of(arena, source);
    FOR_EACH (arrival, arrivals)
        EXPECT(box_holds(box_grown(arrival->cell, 2), arrival->tip) &&
                   !box_holds(box_grown(arrival->cell, -1), arrival->tip),
               source);
}

TEST(an_edge_meets_a_cell_that_lies_equally_deep_on_all_sides) {
    static const char ROW[] = "<tr><td width='20' height='20'></td><td width='20'%s></td>"
                              "<td width='20'></td></tr>";
    const char *outer = text_of(arena, ROW, ""), *middle = text_of(arena, ROW, " port='m'");
    for (int manner = 0; manner < MANNERS; manner++) {
        const char *source = in_manner(
            arena, manner,
            text_of(arena, "t [shape=none label=<<table>%s%s%s</table>>] a -> t:m t:m -> b", outer,
                    middle, outer));
        const Arrivals arrivals = arrivals_of(arena, source);
        FOR_EACH (arrival, arrivals)
            EXPECT(is_on_border(arrival->cell, arrival->tip), source);
    }
}

TEST(edges_to_inner_cells_stay_as_a_sketch_has_them) {
    for (int m = 0; m < COUNT_OF(MODES); m++) {
        const char *source = in_manner(
            arena, m,
            text_of(arena, "t [shape=none width=3 label=<%s>] a -> t:m t:s -> b t -> c", GRID));
        const char *sketch = render(arena, source, "dot", NULL);
        const Drawn before = DRAW(0, source), after = draw_with_sketch(arena, sketch, source);
        EXPECT(!*after.messages && point_distance(before.page, after.page) < 1, source);
    }
}

TEST(a_tree_of_tables_fits_a_narrow_page_and_its_stems_touch_them) {
    const Drawn drawn = DRAW(0, "digraph { maxwidth=2.2 node [shape=none width=1 "
                                "label=<<table><tr><td>item</td></tr></table>>] "
                                "r -> {a b c} a -> {d e f} b -> {g h i} c -> {j k l} }");
    CU_ASSERT(drawn.page.x <= 2.2 * 72 && drawn.measures.crossings == 0);
}
