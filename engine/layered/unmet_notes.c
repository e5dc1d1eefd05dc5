#include "layered/unmet_notes.h"

bool unmet_drops_ranks(const Problem *asked, const Problem *drawn) {
    for (int v = 0; v < asked->node_count; v++) {
        const int set = asked->nodes[v].rank_set;
        if (set != NONE && (drawn->nodes[v].rank_set == NONE ||
                            drawn->rank_sets[set].kind != asked->rank_sets[set].kind))
            return true;
    }
    return false;
}

void unmet_notes_add(const Problem *asked, const Draft *draft, Diagnostics *notes) {
    const Problem *drawn = draft->topology->problem;
    if (unmet_drops_ranks(asked, drawn))
        diagnostics_note(notes, NOTICE_WARNING,
                         "the bound on the page leaves no room for every rank constraint");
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
