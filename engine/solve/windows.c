#include "solve/windows.h"

#include "solve/line_up.h"
#include "solve/simplex.h"

#include <string.h>

enum { WINDOW = 1024 }; /* bundles that are brought to their optimum before the next ones */

/* Numbers the nodes along a line, so that a window's nodes are neighbours in the network, and in
 * memory too. The tree must be as new, when all nodes are alike in it. */
static void renumber(Circulation *network) {
    Arena *scratch = arena_child(network->arena);
    const int count = network->bundles.count;
    int *from = NEW(scratch, int, count), *to = NEW(scratch, int, count);
    for (int b = 0; b < count; b++) {
        from[b] = network->bundles.at[b].from;
        to[b] = network->bundles.at[b].to;
    }
    const Digraph graph = digraph_make(scratch, network->node_count, count, from, to);
    const int *place = line_up(scratch, &graph);
    for (int node = 0; node < network->node_count; node++)
        network->own_number[node] = place[network->own_number[node]];
    FOR_EACH (bundle, network->bundles) {
        bundle->from = place[bundle->from];
        bundle->to = place[bundle->to];
    }
    arena_clear(scratch);
}

/* A spanning forest of the arcs that have room both ways, the roomiest first (Kruskal). */
static Digraph find_roomy_forest(Arena *arena, const Circulation *network) {
    const int count = network->arcs.count;
    int64_t *key = NEW(arena, int64_t, count);
    IntList roomy = {0};
    for (int a = 0; a < count; a++) {
        const int64_t *room = network->arcs.at[a].room;
        key[a] = -(room[FORWARD] < room[BACKWARD] ? room[FORWARD] : room[BACKWARD]);
        if (key[a] < 0)
            PUSH(arena, roomy, a);
    }
    sort_by_key(arena, roomy.at, roomy.count, key);
    int *from = ints_filled(arena, count, NONE), *to = ints_filled(arena, count, NONE);
    int *sets = ints_counting(arena, network->node_count);
    FOR_EACH (a, roomy) {
        const ArcBundle *bundle = bundle_of(network, *a);
        if (set_join(sets, bundle->from, bundle->to)) {
            from[*a] = bundle->from;
            to[*a] = bundle->to;
        }
    }
    return digraph_make(arena, network->node_count, count, from, to);
}

/* Makes that forest the first tree, since most of its arcs are in the last one too. A tree that
 * grew by pivots would start as long chains of one-way arcs, and each cycle would run along those.
 */
static void plant_tree(Circulation *network) {
    Arena *scratch = arena_child(network->arena);
    const Digraph forest = find_roomy_forest(scratch, network);
    SpanningTree *tree = &network->tree;
    IntList planted = {0}; /* each after its parent */
    for (int top = 0, next = 0; top < network->node_count; top++) {
        if (tree->nodes[top].arc == NONE)
            PUSH(scratch, planted, top);
        for (; next < planted.count; next++) {
            const int parent = planted.at[next];
            for (int way = 0; way < 2; way++) {
                FOR_BUCKET (arc, way ? forest.in : forest.out, parent) {
                    if (arc == tree->nodes[parent].arc)
                        continue;
                    const int child = (way ? forest.from : forest.to)[arc];
                    simplex_hang(network, child, arc);
                    PUSH(scratch, planted, child);
                }
            }
        }
    }
    spanning_tree_refresh(tree);
    arena_clear(scratch);
}

/* Each window is a stretch of the bundles, in the order of their later ends. */
typedef struct {
    int count;
    const int *bundles;
    const int *window_of; /* by bundle */
    bool *is_upset;       /* by window: it held a bundle that gains when the sweep began */
} Windows;

static Windows windows_of(Arena *arena, const Circulation *network) {
    const int count = network->bundles.count, windows = (count + WINDOW - 1) / WINDOW;
    int *later = NEW(arena, int, count);
    for (int b = 0; b < count; b++)
        later[b] = max_int(network->bundles.at[b].from, network->bundles.at[b].to);
    const int *bundles = buckets_by_key(arena, network->node_count, later, count).items;
    int *window_of = NEW(arena, int, count);
    for (int i = 0; i < count; i++)
        window_of[bundles[i]] = i / WINDOW;
    return (Windows){windows, bundles, window_of, NEW(arena, bool, windows)};
}

/* Marks the windows that hold a bundle which gains, and says whether there are any. It reads the
 * bundles in the order of memory, since most of them are in no cache. */
static bool find_upset(Circulation *network, Windows windows) {
    spanning_tree_learn_all(&network->tree);
    bool found = false;
    memset(windows.is_upset, 0, (size_t)windows.count * sizeof *windows.is_upset);
    for (int b = 0; b < network->bundles.count; b++) {
        const ArcBundle *bundle = &network->bundles.at[b];
        if (violation(bundle, tension_of(network, bundle)) > 0)
            found = windows.is_upset[windows.window_of[b]] = true;
    }
    network->work += network->bundles.count;
    return found;
}

static bool settle_window(Circulation *network, Windows windows, int w) {
    return simplex_settle(network, &windows.bundles[w * WINDOW],
                          min_int(WINDOW, network->bundles.count - w * WINDOW));
}

/* A pivot mostly upsets the bundles near it. So pricing stays in a window until that is settled,
 * and then turns to those before it for as long as they gain, and to the one after it. */
static void sweep(Circulation *network, Windows windows) {
    bool has_gained = false;
    for (int w = 0; w < windows.count; w++) {
        has_gained = (has_gained || windows.is_upset[w]) && settle_window(network, windows, w);
        for (int back = w - 1; has_gained && back >= 0; back--)
            if (!settle_window(network, windows, back))
                break;
    }
}

void windows_solve(Circulation *network) {
    if (network->work == 0) {
        renumber(network);
        plant_tree(network);
    }
    Arena *scratch = arena_child(network->arena);
    const Windows windows = windows_of(scratch, network);
    while (find_upset(network, windows) && may_work(network))
        sweep(network, windows);
    arena_clear(scratch);
}
