#include "orthogonal/complete/crowding_notes.h"

#include <stdio.h>
#include <string.h>

/* Writes a label's name as the input knows it. The scene has a further edge for each of `boxes`,
 * which is the second half of that box's edge. */
static void name_label(const Problem *problem, LabelBoxes boxes, const Block *label, char *name,
                       size_t size) {
    static const char *const ATTRIBUTES[LABEL_KINDS] = {[LABEL_TAIL] = "taillabel",
                                                        [LABEL_HEAD] = "headlabel",
                                                        [LABEL_MIDDLE] = "label",
                                                        [LABEL_EXTRA] = "xlabel"};
    if (label->kind == BLOCK_XLABEL) {
        (void)snprintf(name, size, "the xlabel of node \"%s\"", problem->nodes[label->owner].name);
        return;
    }
    const int box = label->owner - problem->edge_count;
    const End *ends = problem->edges[box < 0 ? label->owner : boxes.at[box].edge].end;
    (void)snprintf(name, size, "the %s of \"%s\" -> \"%s\"", ATTRIBUTES[label->label],
                   problem->nodes[ends[TAIL].node].name, problem->nodes[ends[HEAD].node].name);
}

/* One warning names as many of the crowded labels as a notice has room for, and counts the rest. */
void crowding_notes_add(const Problem *problem, const Scene *scene, LabelBoxes boxes,
                        Diagnostics *diagnostics) {
    char names[400] = "", rest[24] = "";
    size_t length = 0;
    int unnamed = 0;
    FOR_EACH (block, scene->blocks) {
        if (!block->crowded)
            continue;
        char name[sizeof names - sizeof ", "];
        name_label(problem, boxes, block, name, sizeof name);
        if (length + strlen(name) + sizeof ", " > sizeof names)
            unnamed++;
        else
            length += (size_t)snprintf(names + length, sizeof names - length, "%s%s",
                                       length > 0 ? ", " : "", name);
    }
    if (unnamed > 0)
        (void)snprintf(rest, sizeof rest, " and %d more", unnamed);
    diagnostics_note(
        diagnostics, NOTICE_WARNING,
        "a label touches something: boxes that can neither move nor grow leave no room for %s%s",
        names, rest);
}
