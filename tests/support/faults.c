#include "support/faults.h"

#include "support/text.h"

static const char *edge_name(Arena *arena, const Problem *problem, int e) {
    const End *ends = problem->edges[e].end;
    return text_of(arena, "\"%s\" -> \"%s\"", problem->nodes[ends[TAIL].node].name,
                   problem->nodes[ends[HEAD].node].name);
}

const char *thing_name(Arena *arena, const Problem *problem, Thing thing) {
    static const char *const ATTRIBUTES[LABEL_KINDS] = {[LABEL_TAIL] = "taillabel",
                                                        [LABEL_HEAD] = "headlabel",
                                                        [LABEL_MIDDLE] = "label",
                                                        [LABEL_EXTRA] = "xlabel"};
    switch (thing.kind) {
    case THING_NODE:
        return text_of(arena, "node \"%s\"", problem->nodes[thing.owner].name);
    case THING_XLABEL:
        return text_of(arena, "the xlabel of node \"%s\"", problem->nodes[thing.owner].name);
    case THING_EDGE:
        return edge_name(arena, problem, thing.owner);
    case THING_LABEL:
        return text_of(arena, "the %s of %s", ATTRIBUTES[thing.label],
                       edge_name(arena, problem, thing.owner));
    case THING_FRAME:
        return text_of(arena, "the frame of cluster %d", thing.owner);
    case THING_TITLE:
        return text_of(arena, "the title of cluster %d", thing.owner);
    default:
        return "";
    }
}

const char *fault_describe(Arena *arena, const Problem *problem, Fault fault) {
    static const char *const VERBS[FAULT_KINDS] = {
        [FAULT_EDGE_MISSING] = "is missing",
        [FAULT_END_OFF_NODE] = "misses",
        [FAULT_END_OFF_PORT_SIDE] = "misses the side of its port at",
        [FAULT_END_OFF_FRAME] = "does not end on",
        [FAULT_END_BESIDE_SHAPE] = "ends on the caption or border beside",
        [FAULT_END_NEAR_CORNER] = "ends too near a corner of",
        [FAULT_BUNDLE_TOO_TIGHT] = "is bundled too tightly with",
        [FAULT_FALSE_LINK] = "seems to have an edge to",
        [FAULT_END_LABEL_ASTRAY] = "is not at its end",
        [FAULT_CAPTION_WITHOUT_ROOM] = "has no room for its caption",
        [FAULT_TOO_MANY_BENDS] = "has too many bends",
        [FAULT_EDGE_SLANTS] = "slants",
        [FAULT_EDGE_UPSTREAM] = "runs upstream",
        [FAULT_EDGES_COINCIDE] = "lies on",
        [FAULT_TWO_WAY_LINE] = "shares a line, in the other direction, with",
        [FAULT_EDGES_TOO_NEAR] = "runs too near",
        [FAULT_EDGE_THROUGH_BOX] = "runs through",
        [FAULT_EDGE_TOO_NEAR_NODE] = "runs too near",
        [FAULT_EDGE_THROUGH_CLUSTER] = "runs through",
        [FAULT_EDGE_LEAVES_CLUSTER] = "leaves",
        [FAULT_BOXES_OVERLAP] = "overlaps",
        [FAULT_NODES_TOO_NEAR] = "is too near",
        [FAULT_OUT_OF_COLUMN] = "is out of column with",
        [FAULT_NOT_LEVEL] = "is not level with",
        [FAULT_OFF_PAGE] = "is off the page",
        [FAULT_LABEL_ADRIFT] = "is adrift",
        [FAULT_OUTSIDE_OWN_FRAME] = "sticks out of",
        [FAULT_INSIDE_FOREIGN_FRAME] = "intrudes into",
        [FAULT_FRAMES_OVERLAP] = "overlaps",
    };
    return text_of(arena, "%s %s%s%s", thing_name(arena, problem, fault.things[0]),
                   VERBS[fault.kind], fault.things[1].kind == THING_NONE ? "" : " ",
                   thing_name(arena, problem, fault.things[1]));
}
