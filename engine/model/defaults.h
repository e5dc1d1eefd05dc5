/* What every front end puts into a problem where its user has not chosen. */
#pragma once

#include "model/problem.h"

/* The gaps of edges and ports, and those to which they may give way. */
static const Spacing USUAL_GAPS = {.edge = 10, .bundle = 10, .corner = 6};
static const Spacing TIGHTEST_GAPS = {.edge = 6, .bundle = 4, .corner = 4};
enum { TIGHTEST_RANK_GAP = 22 }; /* in points: an arrowhead, and as much line again */

static inline Priority mode_usual_priority(Mode mode) {
    return mode == MODE_ARGUMENT ? PRIORITY_CROSSINGS : PRIORITY_CLARITY;
}

static inline ColumnWidth mode_usual_column_width(Mode mode) {
    return mode == MODE_ARGUMENT ? COLUMNS_EQUAL
           : mode == MODE_COLUMN ? COLUMNS_AUTO
                                 : COLUMNS_NONE;
}

/* An edge is a direct line if any cluster that it runs in has those. */
static inline Lines lines_between(const Problem *problem, int tail, int head) {
    const int common = cluster_around(problem, tail, head);
    Lines lines = cluster_manner(problem, common).lines;
    for (int which = TAIL; which <= HEAD; which++)
        for (int c = which == TAIL ? tail : head; c != common && lines == LINES_ORTHOGONAL;
             c = problem->clusters[c].parent)
            lines = problem->clusters[c].own ? problem->clusters[c].own->lines : lines;
    return lines;
}
