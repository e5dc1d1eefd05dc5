/* The graph attributes that steer the whole layout. */
#include "model/defaults.h"
#include "read/input.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { MOST_THREADS = 256, WIDEST_GAP = 7200 };
enum { LONGEST_BOUND = 1000000 }; /* in inches */

static const char SPACES[] = " \t\n\r\f\v";
#define UNITS "the units are in, cm, mm, pt and px"
static const Bounds GAP = {0, PS2INCH(WIDEST_GAP),
                           "inches from 0 to 100, such as 0.1 or 3mm; " UNITS};

/* The number and unit with which a text starts. */
typedef struct {
    double inches; /* also the unit of a bare number */
    bool has_number, has_unit;
    const char *rest; /* without the spaces before it */
} Length;

static Length parse_length(const char *text) {
    static const struct {
        const char *name;
        double per_inch;
    } UNIT[] = {{"in", 1}, {"cm", 2.54}, {"mm", 25.4}, {"pt", 72}, {"px", 96}};
    char *rest = NULL;
    Length length = {.inches = strtod(text, &rest)};
    length.has_number = rest != text;
    rest += strspn(rest, SPACES);
    for (int i = 0; i < COUNT_OF(UNIT) && length.has_number && !length.has_unit; i++) {
        length.has_unit = strncasecmp(rest, UNIT[i].name, strlen(UNIT[i].name)) == 0;
        if (length.has_unit) {
            length.inches /= UNIT[i].per_inch;
            rest += strlen(UNIT[i].name);
        }
    }
    length.rest = rest + strspn(rest, SPACES);
    return length;
}

static bool is_within(Bounds bounds, double value) {
    return value >= bounds.least && value <= bounds.most;
}

/* In inches. */
static double read_length(Input *input, graph_t *graph, Attribute attribute, Bounds bounds,
                          double unset) {
    if (attribute_is(&input->attributes, graph, attribute, ""))
        return unset;
    const Length length = parse_length(attribute_text(&input->attributes, graph, attribute));
    if (length.has_number && !*length.rest && is_within(bounds, length.inches))
        return length.inches;
    attribute_reject(&input->attributes, graph, attribute, bounds.accepted);
    return unset;
}

static int gap_in_points(double inches) { return max_int(1, whole(inches * POINTS_PER_INCH)); }

int read_gap(Input *input, graph_t *graph, Attribute attribute, int unset) {
    const double inches = read_length(input, graph, attribute, GAP, -1);
    return inches < 0 ? unset : gap_in_points(inches);
}

/* Graphviz has `parsed` nodesep and ranksep, but it takes any unit for inches and says nothing of a
 * bad value. After ranksep's length may come "equally", or the further numbers of twopi. */
static int read_dot_gap(Input *input, Attribute attribute, int parsed, int unset) {
    const Length length = parse_length(attribute_text(&input->attributes, input->graph, attribute));
    if (is_within(GAP, length.inches) &&
        (!*length.rest || *length.rest == ':' || strstr(length.rest, "equally")))
        return length.has_unit ? gap_in_points(length.inches) : max_int(parsed, 1);
    attribute_reject(&input->attributes, input->graph, attribute, GAP.accepted);
    return unset;
}

/* `unset` has the gaps of edges and ports that the graph does not give. */
static Spacing read_spacing(Input *input, Spacing unset) {
    graph_t *graph = input->graph;
    return (Spacing){.node = read_dot_gap(input, ATTRIBUTE_NODESEP, GD_nodesep(graph), 18),
                     .rank = read_dot_gap(input, ATTRIBUTE_RANKSEP, GD_ranksep(graph), 36),
                     .edge = read_gap(input, graph, ATTRIBUTE_EDGESEP, unset.edge),
                     .bundle = read_gap(input, graph, ATTRIBUTE_BUNDLESEP, unset.bundle),
                     .corner = read_gap(input, graph, ATTRIBUTE_CORNERSEP, unset.corner),
                     .most = read_gap(input, graph, ATTRIBUTE_MAXSEP, 0)};
}

static double read_bound(Input *input, Attribute attribute) {
    static const Bounds INCHES = {0.01, LONGEST_BOUND,
                                  "min, or inches above 0, such as 6.5 or 15cm; " UNITS};
    if (attribute_is(&input->attributes, input->graph, attribute, "min"))
        return 0;
    return POINTS_PER_INCH * read_length(input, input->graph, attribute, INCHES, INFINITY);
}

/* Graphviz measures `size` before it turns a landscape page. But a size that repeats the bounds
 * names the same page as they do, so it is turned along with them. */
static void turn_size_with_bounds(graph_t *graph, pointf bound) {
    pointf *size = &GD_drawing(graph)->size;
    const bool repeats_width = fabs(size->x - bound.x) < 1;
    const bool repeats_height = fabs(size->y - bound.y) < 1;
    if ((repeats_width && (repeats_height || isinf(bound.y))) || (repeats_height && isinf(bound.x)))
        *size = frame_turned_size(graph, *size);
}

/* With ratio=compress, `size` is the bound where no other is given; Graphviz does the shrinking
 * that is left, so that needs no warning. Graphviz adds the graph's label to the page's height
 * afterwards. */
static Size read_bounds(Input *input) {
    enum { LABEL_PADDING = 8 };
    const textlabel_t *label = GD_label(input->graph);
    input->bound =
        (pointf){read_bound(input, ATTRIBUTE_MAXWIDTH), read_bound(input, ATTRIBUTE_MAXHEIGHT)};
    turn_size_with_bounds(input->graph, input->bound);
    pointf bound = frame_turned_size(input->graph, input->bound);
    const layout_t *page = GD_drawing(input->graph);
    if (page->ratio_kind == R_COMPRESS && page->size.x >= 1 && page->size.y >= 1) {
        bound.x = isinf(bound.x) ? fmin(page->size.x, LONGEST_BOUND * POINTS_PER_INCH) : bound.x;
        bound.y = isinf(bound.y) ? fmin(page->size.y, LONGEST_BOUND * POINTS_PER_INCH) : bound.y;
    }
    if (label && bound.y > 0)
        bound.y = fmax(1, bound.y - label->dimen.y - LABEL_PADDING);
    return frame_size(input->frame, (pointf){floor(bound.x + 0.01), floor(bound.y + 0.01)});
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds the depth */
static bool is_set_within(const Attributes *attributes, graph_t *graph, Attribute attribute) {
    for (graph_t *child = agfstsubg(graph); child; child = agnxtsubg(child))
        if (*attribute_text(attributes, child, attribute) ||
            is_set_within(attributes, child, attribute))
            return true;
    return false;
}

/* As in dot, splines="" hides the edges. But the root's value is also empty when only a subgraph
 * sets the attribute, and that asks for no such thing. */
static void read_empty_splines(Input *input) {
    if (!is_set_within(&input->attributes, input->graph, ATTRIBUTE_SPLINES))
        input->attributes.empty[ATTRIBUTE_SPLINES] = "none";
}

static RankBalance read_balance(Input *input) {
    static const char *const ENDS[] = {"min", "max", NULL};
    Attributes *attributes = &input->attributes;
    const int end = attribute_choice(attributes, input->graph, ATTRIBUTE_TBBALANCE, ENDS, NONE);
    if (end == NONE || input->problem.options.mode >= MODE_UML ||
        attribute_flag(attributes, input->graph, ATTRIBUTE_NEWRANK, false))
        return BALANCE_ANYWHERE;
    return end == 0 ? BALANCE_FIRST_RANK : BALANCE_LAST_RANK;
}

/* As in neato, the number may follow a word. */
static uint64_t read_seed(Input *input) {
    static const char *const STYLES[] = {"random", "regular", "self"};
    const char *text = attribute_text(&input->attributes, input->graph, ATTRIBUTE_START);
    text += strspn(text, " \t");
    for (int i = 0; i < COUNT_OF(STYLES); i++)
        if (strncasecmp(text, STYLES[i], strlen(STYLES[i])) == 0)
            text += strlen(STYLES[i]);
    const size_t digits = strspn(text, "0123456789");
    if (text[digits + strspn(text + digits, " \t")] == '\0')
        return digits > 0 ? strtoull(text, NULL, 10) : 1;
    attribute_reject(&input->attributes, input->graph, ATTRIBUTE_START, "a whole number from 0");
    return 1;
}

static int alignment(unsigned flags, unsigned low, unsigned high) {
    return !!(flags & high) - !!(flags & low);
}

/* As in dot, any `packmode` turns packing on again. */
static bool declines_packing(const Input *input) {
    const Attributes *attributes = &input->attributes;
    return (attribute_is(attributes, input->graph, ATTRIBUTE_PACK, "false") ||
            attribute_is(attributes, input->graph, ATTRIBUTE_PACK, "no")) &&
           attribute_is(attributes, input->graph, ATTRIBUTE_PACKMODE, "");
}

/* The components stand side by side across the flow, and start level, as dot's do by default. */
static Packing single_rank(const Input *input, int node_gap) {
    const bool is_sideways = frame_is_sideways(input->frame);
    return (Packing){.margin = node_gap,
                     .roomy_margin = node_gap,
                     .as_array = true,
                     .by_columns = is_sideways,
                     .in_input_order = true,
                     .line_length = agnnodes(input->graph),
                     .align = {-1, -1}};
}

Packing read_packing(const Input *input, graph_t *graph) {
    const int node_gap = input->problem.options.spacing.node;
    if (graph == input->graph && declines_packing(input))
        return single_rank(input, node_gap);
    pack_info info = {0};
    const pack_mode mode = getPackModeInfo(graph, l_graph, &info);
    const int margin = clamp_int(getPack(graph, node_gap, node_gap), 0, WIDEST_GAP);
    const bool is_given = !attribute_is(&input->attributes, graph, ATTRIBUTE_PACK, "");
    /* Lines of components start at the page's top left, which BT and RL put at the flow's end. */
    const bool is_mirrored = input->frame == GV_BT || input->frame == GV_RL;
    const unsigned corner = PK_LEFT_ALIGN | (is_mirrored ? PK_BOT_ALIGN : PK_TOP_ALIGN);
    const unsigned flags = mode == l_array ? (unsigned)info.flags : corner;
    return (Packing){.margin = margin,
                     .roomy_margin = is_given ? margin : 2 * margin,
                     .as_array = mode == l_array,
                     .by_columns = flags & PK_COL_MAJOR,
                     .in_input_order = flags & (PK_USER_VALS | PK_INPUT_ORDER),
                     .line_length = max_int(0, info.sz),
                     .align = {alignment(flags, PK_LEFT_ALIGN, PK_RIGHT_ALIGN),
                               alignment(flags, PK_TOP_ALIGN, PK_BOT_ALIGN)}};
}

/* `ratio` and `size`, which Graphviz has parsed. */
static void read_page(const Input *input, Options *options) {
    const layout_t *page = GD_drawing(input->graph);
    const bool has_size = page->size.x > 0 && page->size.y > 0 && page->size.x + page->size.y < 1e7;
    pointf shape = has_size ? page->size : (pointf){4, 3};
    options->page = frame_size(input->frame, page->size);
    if (page->ratio_kind == R_VALUE) {
        shape = (pointf){1, page->ratio};
        options->stretch = STRETCH_TO_ASPECT;
    } else if (has_size && (page->ratio_kind == R_FILL || page->ratio_kind == R_EXPAND)) {
        options->stretch = page->ratio_kind == R_FILL ? STRETCH_TO_FILL : STRETCH_TO_TOUCH;
    }
    const Size turned = frame_size(input->frame, shape);
    options->aspect = fmax(0.01, fmin(turned.x / turned.y, 100));
}

void read_options(Input *input) {
    static const Bounds EFFORT = {0, 1000, "a number from 0 to 1000"};
    static const Bounds THREADS = {1, MOST_THREADS, "a number from 1 to 256"};
    Attributes *attributes = &input->attributes;
    graph_t *graph = input->graph;
    Options *options = &input->problem.options;
    const int cores = clamp_int((int)sysconf(_SC_NPROCESSORS_ONLN), 1, MOST_THREADS);

    read_empty_splines(input);
    options_set_manner(options, read_page_manner(input));
    options->bound = read_bounds(input);
    options->tightest = read_spacing(input, TIGHTEST_GAPS);
    options->has_firm_rank_gap = !attribute_is(attributes, graph, ATTRIBUTE_RANKSEP, "") &&
                                 read_dot_gap(input, ATTRIBUTE_RANKSEP, GD_ranksep(graph), 0) > 0;
    options->has_given_edge_gap = read_gap(input, graph, ATTRIBUTE_EDGESEP, 0) > 0;
    options->has_firm_edge_gap = options->has_given_edge_gap;
    options->has_given_bundle_gap = read_gap(input, graph, ATTRIBUTE_BUNDLESEP, 0) > 0;
    if (!options->has_firm_rank_gap)
        options->tightest.rank = TIGHTEST_RANK_GAP;
    options->spacing = read_spacing(input, USUAL_GAPS);
    options->packing = read_packing(input, graph);
    options->balance = read_balance(input);
    options->even_ranks = GD_exact_ranksep(graph);
    options->keeps_origin = options->mode == MODE_ROUTE &&
                            attribute_flag(attributes, graph, ATTRIBUTE_NOTRANSLATE, false);
    options->effort = attribute_number(attributes, graph, ATTRIBUTE_EFFORT, EFFORT, 1);
    options->seed = read_seed(input);
    options->threads = (int)attribute_number(attributes, graph, ATTRIBUTE_THREADS, THREADS, cores);
    read_page(input, options);
    if (options->mode == MODE_ROUTE) /* the page is given */
        options->stretch = STRETCH_NONE;
}
