#include "solve/spanning_tree.h"

/* In nodes. While few are known, a longer shift gains by skipping the others. */
enum { LONGEST_SHIFT_AMONG_FEW = 2048 };

enum { WORK_PER_LEARNING = 8 };

SpanningTree spanning_tree_new(Arena *arena, int node_count, int64_t room) {
    const int root = node_count, count = node_count + 1;
    SpanningTree tree = {root,
                         NEW(arena, TreeNode, count),
                         NEW(arena, int, 2 * count),
                         NEW(arena, int, 2 * count),
                         NEW(arena, int64_t, count),
                         .era_of = NEW(arena, int, count),
                         .top = root,
                         .knows_all = true};
    for (int node = 0; node < root; node++)
        tree.nodes[node] = (TreeNode){{room, 0}, root, NONE, .size = 1};
    tree.nodes[root] = (TreeNode){{0, 0}, NONE, NONE, .size = count};
    int last = 2 * root;
    for (int stop = 0; stop < 2 * root; last = stop++)
        spanning_tree_link(&tree, last, stop);
    spanning_tree_link(&tree, last, 2 * root + 1);
    spanning_tree_link(&tree, 2 * root + 1, 2 * root);
    return tree;
}

/* Adds to the potentials of the `count` nodes that the tour visits from stop `first` to stop
 * `last`. Each step waits for the one before it, so the walk starts from both ends. */
static void shift(SpanningTree *tree, int first, int last, int count, int64_t by) {
    const int64_t change[2] = {by, 0};
    tree->work += 2 * (int64_t)count;
    for (unsigned ahead = first, back = last; count > 0; count--) {
        tree->potential[ahead / 2] += change[ahead % 2];
        tree->potential[back / 2] += change[back % 2];
        ahead = tree->next_stop[ahead];
        back = tree->previous_stop[back];
    }
}

/* Adds to the known potentials of a subtree. Below an unknown node all are unknown, so the walk
 * leaves it at once. */
static void shift_known(SpanningTree *tree, int node, int64_t by) {
    const int64_t change[2] = {by, 0};
    int stops = 0;
    for (int stop = 2 * node; stop != 2 * node + 1; stops++) {
        tree->potential[stop >> 1] += change[stop & 1];
        stop = tree->next_stop[stop | !spanning_tree_knows(tree, stop >> 1)];
    }
    tree->work += stops;
}

static void forget_all_but(SpanningTree *tree, int node) {
    tree->top = node;
    tree->era_of[node] = ++tree->era;
    tree->knows_all = false;
    tree->knows_few = true;
}

/* Only differences matter, so the smaller side of the arc is the one to move. */
void spanning_tree_set_rise(SpanningTree *tree, int node, int rise) {
    TreeNode *own = &tree->nodes[node];
    own->rise = rise;
    const int64_t by = tree->potential[own->parent] + rise - tree->potential[node];
    const int inside = own->size, outside = tree->root + 1 - inside;
    if (tree->knows_few && min_int(inside, outside) > LONGEST_SHIFT_AMONG_FEW)
        shift_known(tree, node, by);
    else if (min_int(inside, outside) > LONGEST_SHIFT)
        forget_all_but(tree, node);
    else if (inside <= outside)
        shift(tree, 2 * node, 2 * node + 1, inside, by);
    else
        shift(tree, tree->next_stop[2 * node + 1], tree->previous_stop[2 * node], outside, -by);
}

static void know(SpanningTree *tree, int node, int64_t potential) {
    tree->potential[node] = potential;
    tree->era_of[node] = tree->era;
    tree->work += WORK_PER_LEARNING;
}

/* Climbs from the node and from the known ones until the two meet. The one with the smaller subtree
 * cannot be the other's ancestor, so that one climbs next. */
void spanning_tree_learn(SpanningTree *tree, int node) {
    const TreeNode *nodes = tree->nodes;
    int64_t potential = 0;
    int above = node;
    while (!spanning_tree_knows(tree, above)) {
        const int top = tree->top;
        if (nodes[above].size < nodes[top].size) {
            potential += nodes[above].rise;
            above = nodes[above].parent;
        } else {
            tree->top = nodes[top].parent;
            know(tree, tree->top, tree->potential[top] - nodes[top].rise);
        }
    }
    for (potential += tree->potential[above]; node != above; node = nodes[node].parent) {
        know(tree, node, potential);
        potential -= nodes[node].rise;
    }
}

/* The tour comes to each parent before its children. */
void spanning_tree_learn_all(SpanningTree *tree) {
    if (tree->knows_all)
        return;
    know(tree, tree->root, 0);
    for (int stop = tree->next_stop[2 * tree->root]; stop / 2 != tree->root;
         stop = tree->next_stop[stop]) {
        const TreeNode *node = &tree->nodes[stop / 2];
        know(tree, stop / 2, tree->potential[node->parent] + node->rise);
    }
    tree->top = tree->root;
    tree->knows_all = true;
    tree->knows_few = false;
}

void spanning_tree_refresh(SpanningTree *tree) {
    TreeNode *nodes = tree->nodes;
    nodes[tree->root].size = 1;
    for (int stop = tree->next_stop[2 * tree->root]; stop / 2 != tree->root;
         stop = tree->next_stop[stop]) {
        if (stop % 2 == 0)
            nodes[stop / 2].size = 1;
        else
            nodes[nodes[stop / 2].parent].size += nodes[stop / 2].size;
    }
    tree->knows_all = false;
    spanning_tree_learn_all(tree);
}
