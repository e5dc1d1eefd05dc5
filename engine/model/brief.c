#include "model/brief.h"

static Style style_for(Priority priority, Lines lines) {
    const bool seeks_clarity = priority == PRIORITY_CLARITY;
    const bool has_corners = seeks_clarity && lines == LINES_ORTHOGONAL;
    return (Style){.has_true_lengths = seeks_clarity,
                   .minds_detours = seeks_clarity,
                   .compares_orderings = seeks_clarity,
                   .keeps_tiers = seeks_clarity,
                   .has_trunks = has_corners,
                   .has_side_exits = has_corners,
                   .relieving_ends = has_corners ? 1 : 0};
}

Brief *brief_new(Arena *arena, const Problem *problem, Priority priority, Budget budget) {
    Brief *brief = NEW(arena, Brief, 1);
    *brief = (Brief){*problem,
                     weights_for(priority, problem->options.lines),
                     style_for(priority, problem->options.lines),
                     budget,
                     .peers = NEW(arena, int, problem->node_count),
                     .on_spine = NEW(arena, bool, problem->edge_count),
                     .at_nest = NEW(arena, bool, 2 * problem->edge_count)};
    return brief;
}
