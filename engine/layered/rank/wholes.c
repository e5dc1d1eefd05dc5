#include "layered/rank/wholes.h"

#include "model/sizes.h"

static bool *find_straddled(Arena *arena, const Problem *problem) {
    int *scope = ints_filled(arena, problem->rank_set_count, NONE);
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++) {
        if (node->rank_set == NONE)
            continue;
        const RankSet *set = &problem->rank_sets[node->rank_set];
        const int known = set->kind != RANK_SAME ? set->cluster : scope[node->rank_set];
        scope[node->rank_set] =
            known == NONE ? node->cluster : cluster_around(problem, known, node->cluster);
    }
    bool *is_straddled = NEW(arena, bool, problem->cluster_count);
    for (const Node *node = problem->nodes; node < problem->nodes + problem->node_count; node++)
        for (int c = node->cluster; node->rank_set != NONE && c != scope[node->rank_set];
             c = problem->clusters[c].parent)
            is_straddled[c] = true;
    return is_straddled;
}

Wholes wholes_find(Arena *arena, const Problem *problem, bool any) {
    Wholes wholes = {NEW(arena, int, problem->cluster_count),
                     NEW(arena, int, problem->cluster_count), 0};
    if (!any || problem->options.ranks_globally || problem->options.sketched)
        return wholes;
    const bool *is_straddled = find_straddled(arena, problem);
    for (int c = 1; c < problem->cluster_count; c++) {
        const int parent = problem->clusters[c].parent;
        const bool is_whole = !is_straddled[c] && wholes.depth[parent] < DEEPEST_WHOLE;
        wholes.around[c] = is_whole ? c : wholes.around[parent];
        wholes.depth[c] = wholes.depth[parent] + is_whole;
        wholes.deepest = max_int(wholes.deepest, wholes.depth[c]);
    }
    return wholes;
}
