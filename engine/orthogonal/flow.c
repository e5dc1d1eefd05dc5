#include "orthogonal/flow.h"

int flow_count(const Problem *problem) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++)
        count += problem->edges[e].flows;
    return count;
}

static bool leads_down(Path path) {
    for (int i = 1; i < path.count; i++)
        if (path.at[i].y < path.at[i - 1].y)
            return false;
    return LAST(path).y > path.at[0].y;
}

int flow_count_upstream(const Problem *problem, const Drawing *drawing) {
    int count = 0;
    for (int e = 0; e < problem->edge_count; e++) {
        const Path path = drawing->edges[e].path;
        count += problem->edges[e].flows && !edge_is_loop(&problem->edges[e]) && path.count > 1 &&
                 !leads_down(path);
    }
    return count;
}
