/* The room that arrowheads and pens take. Graphviz draws them, but keeps their sizes to itself. */
#include "read/input.h"
#include "version.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    double width, length; /* at arrowsize=1 */
    double stroke;        /* in pen widths: the most that its outline adds to its length */
} Arrow;

/* An arrowhead is up to four of these in a row; the letters between them only modify them. */
static const Arrow ARROWS[] = {
    {"normal", 7, 10, 1.52},  {"invempty", 7, 10, 1},    {"empty", 7, 10, 1.52},
    {"inv", 7, 10, 1},        {"vee", 9, 10, 1.22},      {"open", 9, 10, 1.22},
    {"crow", 9, 10, 1.22},    {"tee", 10, 5, 1},         {"box", 8, 10, 0.5},
    {"diamond", 8, 12, 1.06}, {"ldiamond", 8, 12, 2.56}, {"rdiamond", 8, 12, 2.56},
    {"dot", 8, 8, 1},         {"curve", 10, 10, 0.5},    {"none", 0, 5, 0}};

/* The parts of an arrowhead, taken together. */
static Arrow measure(const char *name) {
    enum { MOST_PARTS = 4 };
    Arrow sum = {name};
    for (int parts = 0; *name && parts < MOST_PARTS;) {
        const Arrow *arrow = ARROWS;
        while (arrow < ARROWS + COUNT_OF(ARROWS) &&
               strncmp(name, arrow->name, strlen(arrow->name)) != 0)
            arrow++;
        if (arrow == ARROWS + COUNT_OF(ARROWS)) {
            name++;
            continue;
        }
        sum.width = fmax(sum.width, arrow->width);
        sum.length += arrow->length;
        sum.stroke += arrow->stroke;
        name += strlen(arrow->name);
        parts++;
    }
    return sum.length > 0 ? sum : ARROWS[0];
}

/* From 7.0, Graphviz counts the stroke of the pen as part of an arrowhead and of a node. */
static bool counts_strokes(void) { return version_is_from(7, 0); }

/* Like Graphviz, which draws the arrows, this takes what it can from a bad number. */
static double scale_in(const char *text, double unset) {
    char *rest = NULL;
    const double scale = strtod(text, &rest);
    return rest == text || isnan(scale) ? unset : fmax(0, fmin(scale, 100));
}

double read_pen(const Input *input, void *object) {
    static const char SETTER[] = "setlinewidth(";
    const bool is_node = AGTYPE(object) == AGNODE;
    const char *style = attribute_text(&input->attributes, object,
                                       is_node ? ATTRIBUTE_NODE_STYLE : ATTRIBUTE_EDGE_STYLE);
    const char *setter = strstr(style, SETTER);
    const double by_style = setter                  ? scale_in(setter + strlen(SETTER), 1)
                            : strstr(style, "bold") ? 2
                                                    : 1;
    return scale_in(attribute_text(&input->attributes, object,
                                   is_node ? ATTRIBUTE_NODE_PENWIDTH : ATTRIBUTE_PENWIDTH),
                    by_style);
}

Border read_border(const Input *input, node_t *node) {
    enum { PLAIN_LINE = 2 }; /* the widest pen, in points, that needs no room of its own */
    const double pen = read_pen(input, node);
    if (pen <= PLAIN_LINE ||
        (shapeOf(node) == SH_POLY && ((const polygon_t *)ND_shape_info(node))->peripheries == 0))
        return (Border){0};
    return counts_strokes() ? (Border){ceil(pen / 2), pen / 2} : (Border){floor((pen - 1) / 2), 0};
}

/* Colours with shares ("red;0.3:blue") follow each other, and a tapered edge has just one. */
int read_stripes(const Input *input, edge_t *edge) {
    enum { MOST_STRIPES = 50 };
    const char *colours = attribute_text(&input->attributes, edge, ATTRIBUTE_COLOR);
    int count = 1;
    if (!strchr(colours, ';') && !read_style(input, edge, "tapered"))
        for (; *colours; colours++)
            count += *colours == ':';
    return min_int(count, MOST_STRIPES);
}

double read_paint_width(const Input *input, edge_t *edge) {
    enum { STRIPE_PITCH = 2 }; /* Graphviz sets parallel colours so far apart, whatever the pen. */
    return read_pen(input, edge) + STRIPE_PITCH * (read_stripes(input, edge) - 1);
}

bool read_style(const Input *input, edge_t *edge, const char *style) {
    return strstr(attribute_text(&input->attributes, edge, ATTRIBUTE_EDGE_STYLE), style);
}

Size read_arrow(Input *input, edge_t *edge, EndIndex end) {
    static const char *const DIRECTIONS[] = {"none", "back", "forward", "both",
                                             NULL}; /* a bit for each end */
    const int direction = attribute_choice(&input->attributes, edge, ATTRIBUTE_DIR, DIRECTIONS,
                                           agisdirected(input->graph) ? 2 : 0);
    const char *name = attribute_text(&input->attributes, edge,
                                      end == TAIL ? ATTRIBUTE_ARROWTAIL : ATTRIBUTE_ARROWHEAD);
    const double pen = read_pen(input, edge), paint = read_paint_width(input, edge);
    if (!(direction & 1 << end) || strcmp(name, "none") == 0)
        return xy(paint, 0);
    const Arrow arrow = measure(name);
    const double scale = scale_in(attribute_text(&input->attributes, edge, ATTRIBUTE_ARROWSIZE), 1);
    const double thickening = 1.5 * fmax(0, pen - 1);
    return xy(fmax(paint, arrow.width * scale + thickening),
              arrow.length * scale + (counts_strokes() ? arrow.stroke * pen : thickening));
}

bool read_triangle(Input *input, edge_t *edge, EndIndex end) {
    const Attribute attribute = end == TAIL ? ATTRIBUTE_ARROWTAIL : ATTRIBUTE_ARROWHEAD;
    return read_arrow(input, edge, end).y > 0 &&
           (attribute_is(&input->attributes, edge, attribute, "empty") ||
            attribute_is(&input->attributes, edge, attribute, "onormal"));
}
