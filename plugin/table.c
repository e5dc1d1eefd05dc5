#include "table.h"

#include "caption.h"
#include "frame.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { DEFAULT_BORDER = 1, DEFAULT_SPACING = 2, DEFAULT_PADDING = 2 }; /* Graphviz's, in points */

/* The share of the font's size that a line leaves blank above and below its letters. */
static const double LEADING = 0.2;

static const char SPACES[] = " \t\r\n";

static const char *text_of(node_t *node, char *name) {
    const char *text = agget(node, name);
    return text ? text : "";
}

bool shape_is_unpainted(node_t *node) {
    if (shapeOf(node) != SH_POLY)
        return false;
    const polygon_t *polygon = ND_shape_info(node);
    const char *pen = text_of(node, "penwidth"), *style = text_of(node, "style");
    const bool has_no_line = polygon->peripheries == 0 || (*pen && strtod(pen, NULL) == 0);
    const bool is_filled = strstr(style, "filled") || strstr(style, "radial") ||
                           strstr(style, "wedged") || strstr(style, "striped");
    return has_no_line && !is_filled && !*text_of(node, "image") && !*text_of(node, "shapefile");
}

/* The text after the first place that has a word, in any case; or NULL. */
static const char *past(const char *text, const char *word) {
    for (; *text; text++)
        if (strncasecmp(text, word, strlen(word)) == 0)
            return text + strlen(word);
    return NULL;
}

/* The value of an attribute from its opening quote on, if that comes before `end`; or NULL. */
static const char *value_before(const char *text, const char *end, const char *name) {
    while ((text = past(text, name)) && text < end) {
        const char *sign = text + strspn(text, SPACES);
        if (isspace((unsigned char)*(text - strlen(name) - 1)) && *sign == '=')
            return sign + 1 + strspn(sign + 1, SPACES);
    }
    return NULL;
}

/* As in Graphviz, a number that does not fit a byte counts as unset. */
static double number_in(const char *tag, const char *name, double unset) {
    const char *value = value_before(tag, tag + strcspn(tag, ">"), name);
    const long number = value && *value ? strtol(value + 1, NULL, 10) : -1;
    return number >= 0 && number <= 255 ? (double)number : unset;
}

/* Whether anything within a table may paint a cell up to its sides. */
static bool has_painted_cells(const char *tag) {
    const char *body = tag + strcspn(tag, ">");
    return number_in(tag, "cellborder", 0) > 0 || past(body, "border") || past(body, "bgcolor") ||
           past(body, "<table") || past(body, "<img");
}

/* The centre stays inside, however small the box is. */
static Box inset(Box box, Size by) {
    const Size size = box_size(box);
    return box_around(box_centre(box), xy(fmax(1, size.x - 2 * by.x), fmax(1, size.y - 2 * by.y)));
}

/* The box round a polygon or ellipse, which with fixedsize=shape may be smaller than its node. */
static Box shape_box(node_t *node) {
    const polygon_t *polygon = ND_shape_info(node);
    const size_t rings = polygon->peripheries > 0 ? (size_t)polygon->peripheries : 1;
    Box box = BOX_OF_NOTHING;
    for (size_t i = 0; i < rings * (size_t)polygon->sides; i++) {
        const Point vertex = frame_from_page(frame_of(agraphof(node)), polygon->vertices[i]);
        box = box_union(box, (Box){vertex, vertex});
    }
    return box;
}

/* What a table without a frame leaves blank round its cells. Text counts by its very letters only
 * where an edge has a shape to go on to. */
static Size blank_rim(node_t *node, const char *tag, bool is_bare) {
    const double spacing = number_in(tag, "cellspacing", DEFAULT_SPACING);
    if (is_bare || has_painted_cells(tag))
        return xy(spacing, spacing);
    const double beside = spacing + number_in(tag, "cellpadding", DEFAULT_PADDING);
    return frame_size(frame_of(agraphof(node)),
                      (pointf){beside, beside + LEADING * ND_label(node)->fontsize});
}

Table table_of(node_t *node) {
    const char *tag = ND_label(node)->html && shapeOf(node) == SH_POLY
                          ? past(text_of(node, "label"), "<table")
                          : NULL;
    if (!tag)
        return (Table){.exists = false};
    const char *end = tag + strcspn(tag, ">"), *style = value_before(tag, end, "style");
    const char *rounded = style ? past(style, "rounded") : NULL;
    const Box box = caption_box(node);
    Table table = {.exists = true,
                   .is_bare = shape_is_unpainted(node),
                   .is_rounded = rounded && rounded < end,
                   .centre = box_centre(box),
                   .paint = box};
    const double border = number_in(tag, "border", DEFAULT_BORDER);
    if (border > 0 || value_before(tag, end, "bgcolor"))
        table.rim = border + number_in(tag, "cellspacing", DEFAULT_SPACING);
    else
        table.paint = inset(box, blank_rim(node, tag, table.is_bare));
    table.has_margin = table.is_bare || strcmp(text_of(node, "fixedsize"), "shape") == 0;
    table.hull = table.is_bare ? table.paint : box_union(table.paint, shape_box(node));
    return table;
}
