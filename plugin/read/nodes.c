/* The nodes: their sizes, their outlines and their hints. */
#include "caption.h"
#include "read/input.h"
#include "records.h"

#include <string.h>
#include <strings.h>

static Size size_of(node_t *node) { return xy(ND_lw(node) + ND_rw(node), ND_ht(node)); }

static Outline outline_of(const Input *input, node_t *node) {
    const bool rounded =
        strstr(attribute_text(&input->attributes, node, ATTRIBUTE_NODE_STYLE), "rounded") ||
        strcmp(ND_shape(node)->name, "Mrecord") == 0;
    const Table *table = &input->tables[ND_id(node)];
    if (table->is_bare)
        return table->is_rounded ? OUTLINE_ROUNDED_BOX : OUTLINE_BOX;
    if (shapeOf(node) == SH_POINT ||
        attribute_is(&input->attributes, node, ATTRIBUTE_FIXEDSIZE, "shape"))
        return OUTLINE_ROUND;
    if (shapeOf(node) == SH_POLY) {
        const polygon_t *polygon = ND_shape_info(node);
        const double tilt = fabs(fmod(polygon->orientation, 90));
        const bool is_bare = polygon->peripheries == 0 && !ND_label(node)->html;
        if (is_bare || polygon->sides != 4 || polygon->skew != 0 || polygon->distortion != 0 ||
            (tilt != 0 && tilt != 45))
            return OUTLINE_ROUND;
        if (tilt == 45)
            return OUTLINE_DIAMOND;
        if (polygon->peripheries == 0) /* HTML text, within a margin */
            return OUTLINE_ROUNDED_BOX;
    }
    return rounded ? OUTLINE_ROUNDED_BOX : OUTLINE_BOX;
}

/* Not a shape that would grow both ways, nor one whose visible part is its label. */
static bool can_stretch(Input *input, node_t *node) {
    if (attribute_is(&input->attributes, node, ATTRIBUTE_FIXEDSIZE, "shape") ||
        attribute_flag(&input->attributes, node, ATTRIBUTE_FIXEDSIZE, false))
        return false;
    if (shapeOf(node) != SH_POLY)
        return shapeOf(node) == SH_RECORD;
    const polygon_t *polygon = ND_shape_info(node);
    return !polygon->regular && polygon->peripheries > 0;
}

/* Graphviz makes other polygons larger than it is asked to. */
static bool grows_exactly(node_t *node) {
    if (shapeOf(node) != SH_POLY)
        return false;
    const polygon_t *polygon = ND_shape_info(node);
    return (polygon->sides <= 2 || polygon->sides == 4) && polygon->skew == 0 &&
           polygon->distortion == 0 && fmod(polygon->orientation, 45) == 0;
}

static void stretch_to_widest(Input *input) {
    double widest = 0;
    for (int v = 0; v < input->problem.node_count; v++)
        widest = fmax(widest, size_of(input->nodes[v]).x);
    for (int v = 0; v < input->problem.node_count; v++) {
        const Size size = size_of(input->nodes[v]);
        if (size.x < widest && can_stretch(input, input->nodes[v]))
            records_enlarge_node(input->nodes[v], xy(widest, size.y));
    }
}

/* In whole points. */
static Size overhang_of(const Input *input, node_t *node) {
    const double border = read_border(input, node).room;
    const Box caption = caption_box(node);
    Size overhang;
    for (int axis = X; axis <= Y; axis++) {
        const double reach = fmax(-caption.low.on[axis], caption.high.on[axis]);
        overhang.on[axis] = fmax(border, round(reach - size_of(node).on[axis] / 2 - 0.01));
    }
    return overhang;
}

/* Generators hide a node by its style, by giving it neither outline nor text, or by its size. */
static bool is_invisible(const Input *input, node_t *node) {
    const char *style = attribute_text(&input->attributes, node, ATTRIBUTE_NODE_STYLE);
    const textlabel_t *label = ND_label(node);
    const char *image = agget(node, "image");
    const bool is_blank = shapeOf(node) == SH_POLY && !*style && !(image && *image) &&
                          ((const polygon_t *)ND_shape_info(node))->peripheries == 0 &&
                          !label->html && !*label->text;
    const bool is_speck = shapeOf(node) == SH_POINT && ND_ht(node) <= 1;
    return !ND_xlabel(node) && (strstr(style, "invis") || is_blank || is_speck);
}

/* Whether a label has three rows or more. A record's fields are not told from its rows. */
static bool is_table(node_t *node) {
    const bool is_html = ND_label(node)->html;
    if (!is_html && shapeOf(node) != SH_RECORD)
        return false;
    int breaks = 0;
    for (const char *text = agget(node, "label"); text && *text; text++)
        breaks += is_html ? strncasecmp(text, "<tr", 3) == 0 : *text == '|';
    return breaks + !is_html >= 3;
}

static Node read_node(Input *input, node_t *node) {
    static const char *const ORDERINGS[] = {"out", "in", NULL}; /* by EndIndex */
    Attributes *attributes = &input->attributes;
    const char *group = attribute_text(attributes, node, ATTRIBUTE_GROUP), *name = agnameof(node);
    const int of_node =
        attribute_choice(attributes, node, ATTRIBUTE_NODE_ORDERING, ORDERINGS, NONE);
    const int ordering =
        attribute_choice(attributes, input->graph, ATTRIBUTE_GRAPH_ORDERING, ORDERINGS, of_node);
    return (Node){.name = CLONE(input->arena, char, name, strlen(name) + 1),
                  .size = size_of(node),
                  .xlabel = frame_label_size(input->frame, ND_xlabel(node)),
                  .overhang = overhang_of(input, node),
                  .outline = outline_of(input, node),
                  .is_table = is_table(node),
                  .rank_set = NONE,
                  .group = *group ? text_hash(0, group) : 0,
                  .ordered = {ordering == TAIL, ordering == HEAD},
                  .invisible = is_invisible(input, node),
                  .may_grow = input->problem.options.mode >= MODE_FREE && grows_exactly(node) &&
                              can_stretch(input, node)};
}

Node *read_nodes(Input *input) {
    Problem *problem = &input->problem;
    input->nodes = NEW(input->arena, node_t *, agnnodes(input->graph));
    for (node_t *node = agfstnode(input->graph); node; node = agnxtnode(input->graph, node)) {
        ND_id(node) = problem->node_count;
        input->nodes[problem->node_count++] = node;
    }
    if (problem->options.column_width == COLUMNS_EQUAL)
        stretch_to_widest(input);
    Node *nodes = NEW(input->arena, Node, problem->node_count);
    input->tables = NEW(input->arena, Table, problem->node_count);
    for (int v = 0; v < problem->node_count; v++) {
        input->tables[v] = table_of(input->nodes[v]);
        nodes[v] = read_node(input, input->nodes[v]);
    }
    problem->nodes = nodes;
    return nodes;
}

void read_table_margins(const Input *input, Node *nodes) {
    for (int v = 0; v < input->problem.node_count; v++) {
        const Table *table = &input->tables[v];
        for (int axis = X; axis <= Y && table->has_margin; axis++) {
            const double reach = fmax(-table->hull.low.on[axis], table->hull.high.on[axis]);
            nodes[v].overhang.on[axis] = fmax(0, floor(nodes[v].size.on[axis] / 2 - reach));
        }
    }
}
