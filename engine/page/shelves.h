/* Gathers the nodes of a cluster that have no edges into a table, the *shelf*, which stands in the
 * problem as one box.
 *
 * Nothing holds such nodes together, so a search for a narrow drawing would scatter them over their
 * frame. On a shelf they stand in rows and columns, in the order of the input. Making the shelves
 * and undoing them each take linear time. */
#pragma once

#include "model/drawing.h"

typedef struct {
    Problem problem; /* with the shelves; its edges and clusters keep their numbers */
    int *box;        /* by original node: its own number there, or that of its shelf */
    bool *is_shelved;
    Point *offset; /* by shelved node: from the centre of its shelf */
} Shelves;

/* A shelf and the frames round it take no more than `width`, if one column can. Returns NULL if no
 * cluster has enough such nodes, or if they must stand in strict columns or keep to a sketch. */
const Shelves *shelves_gather(Arena *arena, const Problem *problem, double width);

/* Turns a drawing of the problem with shelves into one of `problem`, in place. */
void shelves_undo(Arena *arena, const Problem *problem, const Shelves *shelves, Drawing *drawing);
