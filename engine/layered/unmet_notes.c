#include "layered/unmet_notes.h"

/* The first node of each rank set that a grid has dissolved, or freed from the first or last row.
 */
static Subjects find_dropped_ranks(Arena *arena, const Problem *asked, const Problem *drawn) {
    Subjects dropped = {0};
    bool *is_seen = NEW(arena, bool, asked->rank_set_count);
    for (int v = 0; v < asked->node_count; v++) {
        const int set = asked->nodes[v].rank_set;
        if (set == NONE || is_seen[set])
            continue;
        is_seen[set] = true;
        if (drawn->nodes[v].rank_set == NONE ||
            drawn->rank_sets[set].kind != asked->rank_sets[set].kind)
            PUSH(arena, dropped, (Subject){.node = asked->nodes[v].name});
    }
    return dropped;
}

void unmet_notes_add(const Problem *asked, const Draft *draft, Diagnostics *notes) {
    const Problem *drawn = draft->topology->problem;
    diagnostics_warn_of(notes, find_dropped_ranks(notes->arena, asked, drawn),
                        "the bound on the page leaves no room for the rank constraints on %s");
    FOR_EACH (pair, draft->topology->neighbours) {
        const int most = gaps_in_row(drawn, pair->left, pair->right).high;
        const double gap = drawing_node_box(draft->drawing, pair->right).low.x -
                           drawing_node_box(draft->drawing, pair->left).high.x;
        if (most > 0 && gap > most + 2) {
            diagnostics_note(notes, NOTICE_WARNING,
                             "maxsep=%.3g is not met: what lies between %s and %s needs %.3g",
                             most / 72.0, drawn->nodes[pair->left].name,
                             drawn->nodes[pair->right].name, gap / 72);
            return;
        }
    }
}
