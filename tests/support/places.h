/* Questions about where nodes stand and where edges meet them. Nodes are given by a string of
 * their one-letter names. */
#pragma once

#include "support/expect.h"

/* Draws the statements as a digraph of boxes. */
#define DRAW_BOXES(rules, statements) \
    DRAW(rules, text_of(arena, "digraph { node [shape=box] %s }", statements))

static inline bool is_near(double a, double b) { return fabs(a - b) <= 0.51; }

static inline Box box_of(Drawn drawn, char node) { return drawn_box(drawn, (char[]){node, 0}); }

static inline Point centre_of(Drawn drawn, char node) { return box_centre(box_of(drawn, node)); }

/* Whether the nodes have one coordinate: they are level for Y, and plumb for X. */
static inline bool are_aligned(Drawn drawn, const char *nodes, Axis axis) {
    for (const char *node = nodes + 1; *node; node++)
        if (!is_near(centre_of(drawn, *node).on[axis], centre_of(drawn, *nodes).on[axis]))
            return false;
    return true;
}

/* Whether each box ends before the next one begins. */
static inline bool are_in_order(Drawn drawn, const char *nodes, Axis axis) {
    for (const char *node = nodes + 1; *node; node++)
        if (box_of(drawn, node[-1]).high.on[axis] > box_of(drawn, *node).low.on[axis])
            return false;
    return true;
}

/* Whether the nodes are level, and read from left to right. */
static inline bool are_a_row(Drawn drawn, const char *nodes) {
    return are_aligned(drawn, nodes, Y) && are_in_order(drawn, nodes, X);
}

static inline bool is_midway(Drawn drawn, char node, char left, char right) {
    return is_near(centre_of(drawn, node).x,
                   (centre_of(drawn, left).x + centre_of(drawn, right).x) / 2);
}

/* Whether the edges from each node to the next form one upright line through their middles. */
static inline bool is_straight_path(Drawn drawn, const char *nodes) {
    for (const char *node = nodes + 1; *node; node++) {
        const Path path = drawn_path(drawn, (char[]){node[-1], 0}, (char[]){*node, 0});
        if (path.count != 2 || !is_near(path.at[0].x, centre_of(drawn, *node).x))
            return false;
    }
    return are_aligned(drawn, nodes, X);
}

static inline int bends_of(Path path) { return path.count - 2; }

static inline Side tail_side(Path path) { return heading_between(path.at[0], path.at[1]); }

static inline Side head_side(Path path) {
    return heading_between(path_end(path), path.at[path.count - 2]);
}

/* The least distance between a path and a box, to a tenth of a point. */
static inline double gap_to_box(Path path, Box box) {
    return round(10 * checker_distance(path, box)) / 10;
}

/* The least distance between two orthogonal paths. */
static inline double paths_gap(Path a, Path b) {
    double least = INFINITY;
    for (int i = 1; i < b.count; i++)
        least = fmin(least, gap_to_box(a, box_spanning(b.at[i - 1], b.at[i])));
    return least;
}
