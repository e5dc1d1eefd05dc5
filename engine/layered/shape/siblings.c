#include "layered/shape/siblings.h"

#include "model/quality.h"

/* The neighbours on one side of a node. */
typedef struct {
    int first, last; /* the outermost two */
    int count;
    bool level;      /* all stand in one row */
    int most_shared; /* the most neighbours that one of them has on the side that faces the node */
    bool has_straight; /* an edge to one of them must be straight */
    int64_t weight;    /* of each edge, or 0 if they differ */
} Siblings;

/* Each node has two sets of siblings: 2 * node for its neighbours above, and the next for those
 * below. Returns the set that holds the far node of an edge end, or NONE. */
static int set_of_end(const Topology *topology, int end) {
    const int node = problem_end(topology->problem, end)->node;
    const int other = problem_end(topology->problem, end ^ 1)->node;
    const int *row = topology->node_row;
    if (link_at_end(topology, end) == NONE || row[node] == row[other])
        return NONE;
    return 2 * node + (row[other] > row[node]);
}

static Siblings *find_sibling_sets(Arena *arena, const Topology *topology, const int *x) {
    const Problem *problem = topology->problem;
    const int *row = topology->node_row;
    Siblings *sibling_sets = NEW(arena, Siblings, 2 * problem->node_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int set = set_of_end(topology, end), other = problem_end(problem, end ^ 1)->node;
        if (set == NONE)
            continue;
        Siblings *siblings = &sibling_sets[set];
        const int64_t weight = quality_pull(topology->brief, end / 2);
        if (siblings->count++ == 0)
            *siblings = (Siblings){other, other, 1, true, 1, false, weight};
        siblings->has_straight |= problem->edges[end / 2].straight;
        siblings->level &= row[other] == row[siblings->first];
        siblings->weight = siblings->weight == weight ? weight : 0;
        siblings->first = x[other] < x[siblings->first] ? other : siblings->first;
        siblings->last = x[other] > x[siblings->last] ? other : siblings->last;
    }
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        const int set = set_of_end(topology, end);
        if (set != NONE)
            sibling_sets[set].most_shared = max_int(
                sibling_sets[set].most_shared, sibling_sets[set_of_end(topology, end ^ 1)].count);
    }
    return sibling_sets;
}

/* The ends of each set of siblings, from left to right. */
static Buckets sort_ends(Arena *arena, const Topology *topology, const int *x) {
    const Problem *problem = topology->problem;
    int *set = NEW(arena, int, 2 * problem->edge_count);
    int64_t *key = NEW(arena, int64_t, 2 * problem->edge_count);
    for (int end = 0; end < 2 * problem->edge_count; end++) {
        set[end] = set_of_end(topology, end);
        key[end] = x[problem_end(problem, end ^ 1)->node];
    }
    const Buckets ends =
        buckets_by_key(arena, 2 * problem->node_count, set, 2 * problem->edge_count);
    for (int b = 0; b < 2 * problem->node_count; b++)
        sort_by_key(arena, bucket_items(ends, b), bucket_size(ends, b), key);
    return ends;
}

/* Unlike siblings are unevenly spread, so the middle of the outer two may be far from most of them.
 * Their parent stands at the median instead, where its edges are shortest. A leaf between two
 * others is free to come to the middle, so that fan stays as it is. */
static void move_to_median(const Problem *problem, Buckets ends, int set, Balance *balance) {
    const int *sorted = bucket_items(ends, set), count = bucket_size(ends, set);
    const int median = problem_end(problem, sorted[(count - 1) / 2] ^ 1)->node;
    if (count == 3 && bucket_size(ends, 2 * median + set % 2) == 0)
        return;
    balance->left = median;
    balance->right = problem_end(problem, sorted[count / 2] ^ 1)->node;
}

/* By node: whether it has a neighbour in its row and its frame, from which centring would pull it
 * away. */
static const bool *find_flanked(Arena *arena, const Topology *topology) {
    const Node *nodes = topology->problem->nodes;
    bool *is_flanked = NEW(arena, bool, topology->problem->node_count);
    FOR_EACH (pair, topology->neighbours)
        if (nodes[pair->left].cluster == nodes[pair->right].cluster)
            is_flanked[pair->left] = is_flanked[pair->right] = true;
    return is_flanked;
}

/* Whether a sibling stands outside the node's frame, which would stretch to centre the node. */
static bool stretches_frame(const Topology *topology, const bool *is_flanked, int node,
                            int sibling) {
    const Problem *problem = topology->problem;
    const int cluster = problem->nodes[node].cluster, row = topology->node_row[sibling];
    const Range rows = topology->spans.at[wall_line(problem, cluster, SIDE_LEFT)];
    return !cluster_holds(problem, cluster, problem->nodes[sibling].cluster) &&
           (is_flanked[node] || (rows.low <= row && row <= rows.high));
}

/* In a drawing without crossings, a narrow node is worth a column of its own to stand centred. */
Balances siblings_balance(Arena *arena, const Topology *topology, const int *span, const int *x) {
    const Problem *problem = topology->problem;
    const Siblings *sibling_sets = find_sibling_sets(arena, topology, x);
    const Buckets ends = sort_ends(arena, topology, x);
    const bool *is_flanked = find_flanked(arena, topology);
    bool regular = topology->is_plain;
    for (int b = 0; b < 2 * problem->node_count; b++)
        regular &= sibling_sets[b].count == 0 || sibling_sets[b].level;
    const bool is_free = !problem_has_strict_columns(problem);
    Balances balances = {0};
    for (int b = 0; b < 2 * problem->node_count; b++) {
        const Siblings *siblings = &sibling_sets[b];
        const int first = siblings->first, last = siblings->last, *peers = topology->brief->peers;
        const bool are_peers = peers[first] != 0 && peers[first] == peers[last];
        const bool spans_alike = span[first] == span[b / 2] && span[b / 2] == span[last];
        const bool is_narrow =
            topology->is_plain && problem->nodes[b / 2].size.x <= COLUMN_WIDEST_CENTRED;
        const bool is_exclusive = siblings->most_shared == 1;
        const bool is_tree = is_free && topology->is_plain && is_exclusive;
        /* A wider fan holds the node in its place, so centring would only push the others away. */
        const bool is_held = is_free && siblings->most_shared > max_int(2, siblings->count);
        if (first != last && !siblings->has_straight && (siblings->level || is_tree) &&
            siblings->weight > 0 && ((regular && !is_held) || is_exclusive || are_peers) &&
            (spans_alike || is_free) && !stretches_frame(topology, is_flanked, b / 2, first) &&
            !stretches_frame(topology, is_flanked, b / 2, last)) {
            PUSH(arena, balances, (Balance){first, b / 2, last, is_narrow || is_free});
            if (is_free && !are_peers && siblings->count > 2)
                move_to_median(problem, ends, b, &LAST(balances));
        }
    }
    return balances;
}
