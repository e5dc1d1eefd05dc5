/* Makes a problem of a request, with the same defaults as the plugin. */
#include "message.h"

#include "model/defaults.h"
#include "nest/turning.h"

#include <string.h>

enum { DIRECTION_DOWN, DIRECTION_RIGHT, DIRECTION_UP, DIRECTION_LEFT };

/* C leaves the order within an initializer open, so each field is read by a statement. */
typedef struct {
    Arena *arena;
    const double *number;
    const char *text;
} Reader;

static double next_number(Reader *reader) { return *reader->number++; }
static int next_int(Reader *reader) { return (int)next_number(reader); }
static bool next_flag(Reader *reader) { return next_number(reader) != 0; }

static Point next_point(Reader *reader) {
    const double x = next_number(reader);
    return xy(x, next_number(reader));
}

/* A choice that the user has not made arrives as NONE. */
static int next_choice(Reader *reader, int unset) {
    const int choice = next_int(reader);
    return choice == NONE ? unset : choice;
}

static const char *next_text(Reader *reader) {
    const char *text = reader->text;
    reader->text += strlen(text) + 1;
    return text;
}

/* Only the layered mode has direct lines. */
static Manner manner_of(Mode mode, Lines direct_lines) {
    return (Manner){mode, mode_usual_priority(mode), mode_usual_column_width(mode),
                    mode == MODE_LAYERED ? direct_lines : LINES_ORTHOGONAL};
}

static Manner directed(Manner manner, int direction) {
    manner.sideways = direction == DIRECTION_RIGHT || direction == DIRECTION_LEFT;
    manner.reversed = direction == DIRECTION_UP || direction == DIRECTION_LEFT;
    return manner;
}

/* A gap that is given is kept. Returns whether this one is. */
static bool read_gap(Reader *reader, int *usual, int *tightest) {
    const int given = next_int(reader);
    if (given != NONE)
        *usual = *tightest = given;
    return given != NONE;
}

static void read_spacing(Reader *reader, Options *options) {
    Spacing *usual = &options->spacing, *tightest = &options->tightest;
    *usual = USUAL_GAPS;
    *tightest = TIGHTEST_GAPS;
    usual->node = tightest->node = next_int(reader);
    usual->rank = next_int(reader);
    options->has_firm_rank_gap = next_flag(reader);
    tightest->rank =
        options->has_firm_rank_gap ? usual->rank : min_int(usual->rank, TIGHTEST_RANK_GAP);
    options->has_given_edge_gap = read_gap(reader, &usual->edge, &tightest->edge);
    options->has_firm_edge_gap = options->has_given_edge_gap;
    options->has_given_bundle_gap = read_gap(reader, &usual->bundle, &tightest->bundle);

    Packing *packing = &options->packing;
    *packing = (Packing){usual->node, 2 * usual->node, .align = {-1, options->reversed ? 1 : -1}};
    read_gap(reader, &packing->roomy_margin, &packing->margin);
}

static Options read_options(Reader *reader, Lines direct_lines) {
    Manner manner = manner_of((Mode)next_int(reader), direct_lines);
    manner.priority = (Priority)next_choice(reader, (int)manner.priority);
    Options options = {.threads = 1};
    options_set_manner(&options, directed(manner, next_int(reader)));
    read_spacing(reader, &options);
    const Size bound = next_point(reader);
    const double aspect = next_number(reader);
    options.bound = options.sideways ? xy(bound.y, bound.x) : bound;
    options.aspect = options.sideways ? 1 / aspect : aspect;
    options.effort = next_number(reader);
    options.seed = (uint64_t)next_number(reader);
    options.sketched = options.may_move = next_flag(reader);
    options.keeps_origin = options.mode == MODE_ROUTE;
    return options;
}

/* NULL if the cluster asks for nothing other than the manner `around` it. */
static const Manner *read_own_manner(Reader *reader, Manner around, Lines direct_lines) {
    const Mode mode = (Mode)next_choice(reader, (int)around.mode);
    const int direction = next_int(reader);
    Manner own = mode == around.mode ? around : manner_of(mode, direct_lines);
    own.sideways = around.sideways;
    own.reversed = around.reversed;
    if (direction != NONE && mode != MODE_FREE)
        own = directed(own, direction);
    const bool differs =
        mode != around.mode || own.sideways != around.sideways || own.reversed != around.reversed;
    return differs && around.mode != MODE_ROUTE ? CLONE(reader->arena, Manner, &own, 1) : NULL;
}

static void read_clusters(Reader *reader, Problem *problem, Lines direct_lines) {
    problem->cluster_count = next_int(reader) + 1;
    Cluster *clusters = NEW(reader->arena, Cluster, problem->cluster_count);
    problem->clusters = clusters;
    clusters[ROOT_CLUSTER] = (Cluster){NONE, .last = problem->cluster_count - 1};
    for (Cluster *cluster = clusters + 1; cluster < clusters + problem->cluster_count; cluster++) {
        cluster->parent = next_int(reader);
        cluster->last = next_int(reader);
        cluster->margin = next_int(reader);
        cluster->title = next_point(reader);
        cluster->title_side = (Side)next_int(reader);
        cluster->title_align = next_int(reader);
        cluster->own =
            read_own_manner(reader, cluster_manner(problem, cluster->parent), direct_lines);
    }
}

static void read_rank_sets(Reader *reader, Problem *problem) {
    problem->rank_set_count = next_int(reader);
    RankSet *sets = NEW(reader->arena, RankSet, problem->rank_set_count);
    problem->rank_sets = sets;
    for (RankSet *set = sets; set < sets + problem->rank_set_count; set++) {
        set->kind = next_flag(reader) ? RANK_SINK : RANK_SOURCE;
        set->cluster = next_int(reader);
        set->least_gap = problem->options.spacing.node;
    }
}

static void read_nodes(Reader *reader, Problem *problem) {
    problem->node_count = next_int(reader);
    Node *nodes = NEW(reader->arena, Node, problem->node_count);
    problem->nodes = nodes;
    for (Node *node = nodes; node < nodes + problem->node_count; node++) {
        node->name = next_text(reader);
        node->cluster = next_int(reader);
        node->rank_set = next_int(reader);
        node->size = node->placed_size = next_point(reader);
        node->overhang = next_point(reader);
        node->outline = (Outline)next_int(reader);
        node->is_table = next_flag(reader);
        node->invisible = next_flag(reader);
        node->placed = next_flag(reader);
        node->place = next_point(reader);
    }
}

static void read_end(Reader *reader, End *end) {
    end->node = next_int(reader);
    end->frame = next_int(reader);
    end->sides = (unsigned)next_int(reader);
    end->area.low = next_point(reader);
    end->area.high = next_point(reader);
    end->exact = end->sides && size_is_empty(box_size(end->area));
    end->arrow = next_point(reader);
    end->look = next_int(reader);
    end->trunk = next_int(reader);
    end->label_text = next_int(reader);
}

static void read_edges(Reader *reader, Problem *problem) {
    problem->edge_count = next_int(reader);
    Edge *edges = NEW(reader->arena, Edge, problem->edge_count);
    problem->edges = edges;
    for (Edge *edge = edges; edge < edges + problem->edge_count; edge++) {
        *edge = (Edge){.weight = 1, .constraint = true};
        read_end(reader, &edge->end[TAIL]);
        read_end(reader, &edge->end[HEAD]);
        for (int kind = LABEL_TAIL; kind <= LABEL_MIDDLE; kind++)
            edge->label[kind] = next_point(reader);
        edge->minlen = next_int(reader);
        edge->spread = next_int(reader);
        edge->invisible = next_flag(reader);
        edge->dashed = next_flag(reader);
        const int tail = problem->nodes[edge->end[TAIL].node].cluster;
        const int head = problem->nodes[edge->end[HEAD].node].cluster;
        const Mode mode = cluster_manner(problem, cluster_around(problem, tail, head)).mode;
        edge->flows = next_flag(reader) && mode == MODE_UML;
        edge->lines = lines_between(problem, tail, head);
    }
}

Request request_read(Arena *arena, const double *message) {
    Reader reader = {arena, message + 1, (const char *)(message + (size_t)message[0])};
    const Lines direct_lines = (Lines)next_int(&reader);
    const bool has_hops = next_flag(&reader);
    const Options options = read_options(&reader, direct_lines);
    Problem problem = {.options = options};
    read_clusters(&reader, &problem, direct_lines);
    read_rank_sets(&reader, &problem);
    read_nodes(&reader, &problem);
    read_edges(&reader, &problem);
    /* The page is the frame of a flow that runs down. */
    problem.options.sideways = problem.options.reversed = false;
    return (Request){turning_problem(arena, &problem, &options), problem.options, has_hops};
}
