/* The room that arrowheads and pens take. Graphviz draws them, but keeps their sizes to itself. */
#include "read/input.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    double width, length; /* at arrowsize=1 */
} Arrow;

/* An arrowhead is up to four of these in a row; the letters between them only modify them. */
static const Arrow ARROWS[] = {
    {"invempty", 7, 10}, {"normal", 7, 10}, {"empty", 7, 10}, {"inv", 7, 10}, {"vee", 9, 10},
    {"open", 9, 10},     {"crow", 9, 10},   {"tee", 10, 5},   {"box", 8, 10}, {"diamond", 8, 12},
    {"dot", 8, 8},       {"curve", 10, 10}, {"none", 0, 5}};

static Size measure(const char *name) {
    enum { MOST_PARTS = 4 };
    Size size = xy(0, 0);
    for (int parts = 0; *name && parts < MOST_PARTS;) {
        const Arrow *arrow = ARROWS;
        while (arrow < ARROWS + COUNT_OF(ARROWS) &&
               strncmp(name, arrow->name, strlen(arrow->name)) != 0)
            arrow++;
        if (arrow == ARROWS + COUNT_OF(ARROWS)) {
            name++;
            continue;
        }
        size = xy(fmax(size.x, arrow->width), size.y + arrow->length);
        name += strlen(arrow->name);
        parts++;
    }
    return size.y > 0 ? size : xy(ARROWS[0].width, ARROWS[0].length);
}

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
    const Size size = measure(name);
    const double scale = scale_in(attribute_text(&input->attributes, edge, ATTRIBUTE_ARROWSIZE), 1);
    return xy(fmax(paint, size.x * scale + 1.5 * fmax(0, pen - 1)),
              size.y * scale + 1.5 * fmax(0, pen - 1));
}

bool read_triangle(Input *input, edge_t *edge, EndIndex end) {
    const Attribute attribute = end == TAIL ? ATTRIBUTE_ARROWTAIL : ATTRIBUTE_ARROWHEAD;
    return read_arrow(input, edge, end).y > 0 &&
           (attribute_is(&input->attributes, edge, attribute, "empty") ||
            attribute_is(&input->attributes, edge, attribute, "onormal"));
}
