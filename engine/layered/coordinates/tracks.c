#include "layered/coordinates/tracks.h"

#include "base/digraph.h"
#include "base/skyline.h"

#include <assert.h>
#include <stdlib.h>

/* The kinds of link that bend, in the order of their runs from top to bottom. A U-turn joins two
 * lines that both lie above the channel, or both below it. */
typedef enum { U_TURN_ABOVE, RIGHTWARD, LEFTWARD, U_TURN_BELOW, LINK_KINDS } LinkKind;

/* One run must lie above another. `links` names a pair whose verticals would meet otherwise. */
typedef struct {
    int upper, lower;
    int links[2];
} Precedence;

typedef struct {
    Arena *arena, *scratch;
    const Shape *shape;
    const int *x;
    Tracks *tracks;
    int64_t *key;  /* by link */
    int *open_run; /* by port: the last run of its trunk */
    Skyline skyline;
    /* Of the channel at work: */
    int first_run;
    IntList links[LINK_KINDS];
    LIST(Precedence) precedences;
} TrackStacker;

static int line_at(const TrackStacker *stacker, int link, Level level) {
    const Link *l = &stacker->shape->links[link];
    return l->line[l->below[TAIL] == (level == LOWER) ? TAIL : HEAD];
}

static int x_at(const TrackStacker *stacker, int link, Level level) {
    return stacker->x[line_at(stacker, link, level)];
}

static Range link_range(const TrackStacker *stacker, int link) {
    const int *line = stacker->shape->links[link].line;
    return range_between(stacker->x[line[TAIL]], stacker->x[line[HEAD]]);
}

/* Of two links that run the same way, the one that starts further on lies higher. */
static void classify(TrackStacker *stacker, int link) {
    const Link *l = &stacker->shape->links[link];
    const Range range = link_range(stacker, link);
    const bool on_bus = stacker->shape->plan->bus[l->edge] != NONE; /* which is one run */
    LinkKind kind = l->below[TAIL] ? U_TURN_BELOW : U_TURN_ABOVE;
    if (l->below[TAIL] == l->below[HEAD]) {
        stacker->key[link] = kind == U_TURN_ABOVE ? range.high - range.low : range.low - range.high;
    } else if (range.low != range.high || on_bus) {
        kind = on_bus || x_at(stacker, link, UPPER) == range.low ? RIGHTWARD : LEFTWARD;
        stacker->key[link] =
            kind == RIGHTWARD ? key_pair(-range.low, -range.high) : key_pair(range.high, range.low);
    } else {
        return;
    }
    PUSH(stacker->scratch, stacker->links[kind], link);
}

static int add_run(TrackStacker *stacker, Run run) {
    PUSH(stacker->arena, stacker->tracks->runs, run);
    return stacker->tracks->runs.count - 1;
}

/* The end at whose port a link's run may be shared. A long edge may be in a trunk at each end,
 * since it has left the first before it joins the second. */
static int rooted_end(const Shape *shape, int link) {
    const Topology *topology = shape->topology;
    const int edge = shape->links[link].edge;
    for (int end = 2 * edge; end <= 2 * edge + 1; end++)
        if (link == link_at_end(topology, end) && link != link_at_end(topology, end ^ 1) &&
            shape_port(shape, end)->edge_count > 1)
            return end;
    return 2 * edge + (shape->trunk[edge] == shape->port_of_end[2 * edge + TAIL] ? TAIL : HEAD);
}

/* The run that a link would have by itself. */
static Run run_of(const TrackStacker *stacker, int link, bool rightward) {
    const Shape *shape = stacker->shape;
    const Link *l = &shape->links[link];
    const int end = rooted_end(shape, link);
    const int trunk = shape->trunk[l->edge] == NONE || shape->plan->bus[l->edge] != NONE
                          ? shape->trunk[l->edge]
                          : shape->port_of_end[end];
    return (Run){link_range(stacker, link),
                 l->edge,
                 link_turns_back(l) ? NONE : trunk,
                 l->channel,
                 stacker->x[l->line[end % 2]],
                 rightward,
                 .spread = shape->topology->problem->edges[l->edge].spread};
}

/* Whether a link can join a run further up: no run between may end beyond it, and so cross it. */
static bool can_join(const TrackStacker *stacker, const Run *own, int run) {
    enum { MOST_PASSED = 64 }; /* runs that are checked, which keeps a busy channel linear */
    const Run *runs = stacker->tracks->runs.at;
    const int count = stacker->tracks->runs.count;
    if (run < stacker->first_run || !runs_share_stem(&runs[run], own) || count - run > MOST_PASSED)
        return false;
    for (int between = run + 1; between < count; between++)
        if (own->rightward ? runs[between].x.high > own->x.high : runs[between].x.low < own->x.low)
            return false;
    return true;
}

static void form_runs(TrackStacker *stacker, LinkKind kind) {
    const IntList links = stacker->links[kind];
    sort_by_key(stacker->scratch, links.at, links.count, stacker->key);
    for (int i = 0; i < links.count; i++) {
        const Run own = run_of(stacker, links.at[i], kind == RIGHTWARD);
        int run = own.trunk == NONE ? NONE : stacker->open_run[own.trunk];
        const bool on_bus = stacker->shape->plan->bus[own.edge] != NONE;
        if (on_bus ? run == NONE : !can_join(stacker, &own, run))
            run = add_run(stacker, own);
        if (own.trunk != NONE)
            stacker->open_run[own.trunk] = run;
        stacker->tracks->runs.at[run].x = range_union(stacker->tracks->runs.at[run].x, own.x);
        stacker->tracks->of_link[links.at[i]] = (LinkRuns){{run, run}, 0};
    }
}

/* Runs of one direction keep the order in which they were formed, wherever they overlap. */
static void keep_sequence(TrackStacker *stacker, int first_run) {
    skyline_clear(&stacker->skyline);
    for (int run = first_run; run < stacker->tracks->runs.count; run++) {
        const Range x = stacker->tracks->runs.at[run].x;
        const IntList above = skyline_cover(&stacker->skyline, x.low, x.high + 1, run);
        for (int i = 0; i < above.count; i++)
            PUSH(stacker->scratch, stacker->precedences,
                 (Precedence){above.at[i], run, {NONE, NONE}});
    }
}

static IntList sorted_by_end(TrackStacker *stacker, Level level) {
    IntList links = {0};
    for (int kind = RIGHTWARD; kind <= LEFTWARD; kind++) {
        for (int i = 0; i < stacker->links[kind].count; i++) {
            const int link = stacker->links[kind].at[i];
            stacker->key[link] =
                key_pair(x_at(stacker, link, level), stacker->tracks->of_link[link].run[UPPER]);
            PUSH(stacker->scratch, links, link);
        }
    }
    sort_by_key(stacker->scratch, links.at, links.count, stacker->key);
    int kept = 0; /* one link is kept of all that share its run and its vertical */
    for (int i = 0; i < links.count; i++)
        if (kept == 0 || stacker->key[links.at[i]] != stacker->key[links.at[kept - 1]])
            links.at[kept++] = links.at[i];
    links.count = kept;
    return links;
}

/* A vertical that comes down must turn off above where one at the same x sets out. */
static void keep_verticals_apart(TrackStacker *stacker) {
    const int gap = stacker->shape->topology->problem->options.spacing.edge;
    const IntList uppers = sorted_by_end(stacker, UPPER), lowers = sorted_by_end(stacker, LOWER);
    const LinkRuns *of_link = stacker->tracks->of_link;
    for (int u = 0, first = 0; u < uppers.count; u++) {
        const int upper = uppers.at[u], x = x_at(stacker, upper, UPPER);
        while (first < lowers.count && x_at(stacker, lowers.at[first], LOWER) <= x - gap)
            first++;
        for (int l = first; l < lowers.count && x_at(stacker, lowers.at[l], LOWER) < x + gap; l++)
            if (of_link[upper].run[UPPER] != of_link[lowers.at[l]].run[UPPER])
                PUSH(stacker->scratch, stacker->precedences,
                     (Precedence){of_link[upper].run[UPPER],
                                  of_link[lowers.at[l]].run[UPPER],
                                  {upper, lowers.at[l]}});
    }
}

/* Whether no vertical comes near `x`, but for those of a bus, which may be NONE. */
static bool is_free(const TrackStacker *stacker, Buckets channels, int channel, int x, int bus) {
    const int gap = stacker->shape->topology->problem->options.spacing.edge;
    FOR_BUCKET (link, channels, channel) {
        const LinkRuns runs = stacker->tracks->of_link[link];
        const Range range = link_range(stacker, link);
        if (bus != NONE && stacker->shape->plan->bus[stacker->shape->links[link].edge] == bus)
            continue;
        if (abs(range.low - x) < gap || abs(range.high - x) < gap ||
            (runs.run[UPPER] != runs.run[LOWER] && abs(runs.step_x - x) < gap))
            return false;
    }
    const Pieces pieces = stacker->shape->rows[channel];
    for (int i = 0; i < pieces.count; i++)
        if (pieces.at[i].node == NONE && abs(stacker->x[pieces.at[i].line] - x) < gap)
            return false;
    return true;
}

/* As a plain bar, a bus would read as some straight edges and a link between them. So it gets a
 * waist in its middle, or at a port that is nearly there, unless another line passes in that place.
 */
static void narrow_buses(TrackStacker *stacker, Buckets channels, int channel) {
    enum { WAIST = 18 }; /* in points */
    const Shape *shape = stacker->shape;
    const int *bus = shape->plan->bus;
    FOR_BUCKET (link, channels, channel) {
        const int edge = shape->links[link].edge;
        if (bus[edge] != edge)
            continue;
        Run *run = &stacker->tracks->runs.at[stacker->tracks->of_link[link].run[UPPER]];
        const int middle = (run->x.low + run->x.high) / 2;
        run->stem_x = middle;
        FOR_BUCKET (other, channels, channel)
            for (int level = UPPER; level <= LOWER && bus[shape->links[other].edge] == edge;
                 level++)
                if (abs(x_at(stacker, other, (Level)level) - middle) < SHORTEST_STEP)
                    run->stem_x = x_at(stacker, other, (Level)level);
        run->waist = is_free(stacker, channels, channel, run->stem_x, edge) ? WAIST : 0;
    }
}

/* Gives a link a run at the very top of the channel and one at the very bottom. */
static void make_dogleg(TrackStacker *stacker, Buckets channels, int link, IntList ends[2]) {
    enum { MOST_HOPS = 400 }; /* places tried for the step, a point apart round the middle */
    const Range range = link_range(stacker, link);
    LinkRuns runs = {.step_x = (range.low + range.high) / 2};
    for (int hop = 1;
         hop < MOST_HOPS &&
         !is_free(stacker, channels, stacker->shape->links[link].channel, runs.step_x, NONE);
         hop++)
        runs.step_x += hop % 2 ? hop : -hop;
    for (int level = UPPER; level <= LOWER; level++) {
        runs.run[level] =
            add_run(stacker, (Run){range_between(x_at(stacker, link, (Level)level), runs.step_x),
                                   stacker->shape->links[link].edge, .trunk = NONE});
        PUSH(stacker->scratch, ends[level], runs.run[level]);
    }
    stacker->tracks->of_link[link] = runs;
}

/* The runs in an order that honours the precedences, unless they form a cycle. */
static IntList order_runs(TrackStacker *stacker, int first, int count) {
    const int arcs = stacker->precedences.count;
    int *lower = NEW(stacker->scratch, int, arcs), *upper = NEW(stacker->scratch, int, arcs);
    for (int p = 0; p < arcs; p++) {
        lower[p] = stacker->precedences.at[p].lower - first;
        upper[p] = stacker->precedences.at[p].upper - first;
    }
    /* Within a cycle, the runs keep the order in which they were formed. */
    Digraph below = digraph_make(stacker->scratch, count, arcs, lower, upper);
    const int *cycle = digraph_strong_components(stacker->scratch, &below);
    for (int p = 0; p < arcs; p++) {
        if (cycle[lower[p]] == cycle[upper[p]] && lower[p] < upper[p])
            lower[p] = upper[p] = NONE;
        else
            stacker->precedences.at[p].links[UPPER] = NONE;
    }
    below = digraph_make(stacker->scratch, count, arcs, lower, upper);
    return digraph_postorder(stacker->scratch, &below, ints_counting(stacker->scratch, count),
                             count);
}

static void append(TrackStacker *stacker, IntList runs, int offset) {
    for (int i = 0; i < runs.count; i++)
        PUSH(stacker->arena, stacker->tracks->order, runs.at[i] + offset);
}

/* Notes the precedences that the order breaks, and makes doglegs of the links that they concern. */
static void settle_conflicts(TrackStacker *stacker, Buckets channels, IntList ends[2]) {
    for (int p = 0; p < stacker->precedences.count; p++) {
        const Precedence broken = stacker->precedences.at[p];
        if (broken.links[UPPER] == NONE)
            continue;
        const int x = x_at(stacker, broken.links[UPPER], UPPER);
        PUSH(stacker->arena, stacker->tracks->conflicts,
             (TrackConflict){{line_at(stacker, broken.links[UPPER], UPPER),
                              line_at(stacker, broken.links[LOWER], LOWER)},
                             stacker->shape->topology->problem->options.spacing.edge,
                             x_at(stacker, broken.links[UPPER], LOWER) < x});
        FOR_BUCKET (link, channels, stacker->shape->links[broken.links[UPPER]].channel)
            if (stacker->tracks->of_link[link].run[UPPER] == broken.upper &&
                x_at(stacker, link, UPPER) == x)
                make_dogleg(stacker, channels, link, ends);
    }
}

/* A direct line spreads a step aside over some of these. */
static int rows_spanned(const Topology *topology, int edge) {
    const End *ends = topology->problem->edges[edge].end;
    return max_int(1,
                   abs(topology->node_row[ends[TAIL].node] - topology->node_row[ends[HEAD].node]));
}

/* The further its links step aside, the higher a slope is (Chimani et al., section 2.2.1). */
static void form_slope(TrackStacker *stacker, int channel) {
    enum { LOWEST_SLOPE = 6 }; /* in points */
    const Problem *problem = stacker->shape->topology->problem;
    const int slope = stacker->tracks->runs.count, rank_gap = problem->options.spacing.rank;
    int longest = 0, edge = NONE;
    for (int kind = RIGHTWARD; kind <= LEFTWARD; kind++) {
        for (int i = 0; i < stacker->links[kind].count; i++) {
            const int link = stacker->links[kind].at[i];
            edge = stacker->shape->links[link].edge;
            longest = max_int(
                longest, (int)((link_range(stacker, link).high - link_range(stacker, link).low) /
                               sqrt(rows_spanned(stacker->shape->topology, edge))));
            stacker->tracks->of_link[link] = (LinkRuns){{slope, slope}, 0};
        }
        stacker->links[kind].count = 0;
    }
    /* A slope rises by one in five until it nearly fills the gap between ranks, and then slowly. */
    const int height = min_int(longest / 5, rank_gap * 2 / 3) + min_int(longest / 16, 3 * rank_gap);
    if (edge != NONE)
        add_run(stacker, (Run){{0, stacker->x[wall_line(problem, ROOT_CLUSTER, SIDE_RIGHT)]},
                               edge,
                               NONE,
                               channel,
                               .height = max_int(height, LOWEST_SLOPE)});
}

static void stack_channel(TrackStacker *stacker, Buckets channels, int channel) {
    const Tracks *tracks = stacker->tracks;
    stacker->precedences.count = 0;
    for (int kind = 0; kind < LINK_KINDS; kind++)
        stacker->links[kind].count = 0;
    FOR_BUCKET (link, channels, channel)
        classify(stacker, link);
    int first[LINK_KINDS + 1] = {tracks->runs.count};
    for (int kind = 0; kind < LINK_KINDS; kind++) {
        stacker->first_run = first[kind];
        if (kind == RIGHTWARD &&
            stacker->shape->topology->problem->options.lines != LINES_ORTHOGONAL)
            form_slope(stacker, channel);
        form_runs(stacker, (LinkKind)kind);
        first[kind + 1] = tracks->runs.count;
        if (kind == RIGHTWARD || kind == LEFTWARD)
            keep_sequence(stacker, first[kind]);
    }
    narrow_buses(stacker, channels, channel);
    keep_verticals_apart(stacker);
    const IntList through =
        order_runs(stacker, first[RIGHTWARD], first[U_TURN_BELOW] - first[RIGHTWARD]);
    IntList ends[2] = {0};
    settle_conflicts(stacker, channels, ends);

    for (int run = first[U_TURN_ABOVE]; run < first[RIGHTWARD]; run++)
        PUSH(stacker->arena, stacker->tracks->order, run);
    append(stacker, ends[UPPER], 0);
    append(stacker, through, first[RIGHTWARD]);
    append(stacker, ends[LOWER], 0);
    for (int run = first[U_TURN_BELOW]; run < first[LINK_KINDS]; run++)
        PUSH(stacker->arena, stacker->tracks->order, run);
}

Tracks *tracks_stack(Arena *arena, const Shape *shape, const int *x) {
    const Topology *topology = shape->topology;
    const int link_count = topology->links.count;
    Tracks *tracks = NEW(arena, Tracks, 1);
    tracks->first = NEW(arena, int, topology->row_count + 1);
    tracks->of_link = NEW(arena, LinkRuns, link_count);
    Arena *scratch = arena_child(arena);
    TrackStacker stacker = {arena,
                            scratch,
                            shape,
                            x,
                            tracks,
                            NEW(scratch, int64_t, link_count),
                            ints_filled(scratch, shape->ports.count, NONE),
                            .skyline.arena = scratch};
    int *channel = NEW(scratch, int, link_count);
    for (int l = 0; l < link_count; l++) {
        channel[l] = shape->links[l].channel;
        tracks->of_link[l] = (LinkRuns){{NONE, NONE}, 0};
    }
    const Buckets channels = buckets_by_key(scratch, topology->row_count, channel, link_count);
    for (int c = 0; c < topology->row_count; c++) {
        if (bucket_size(channels, c) > 0)
            stack_channel(&stacker, channels, c);
        tracks->first[c + 1] = tracks->order.count;
    }
    assert(tracks->order.count == tracks->runs.count);
    arena_clear(scratch);
    return tracks;
}
