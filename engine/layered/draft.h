/* A draft is one port plan, drawn and priced. Drafts of one topology are made and thrown away until
 * the best is left, so each lives in an arena of its own. */
#pragma once

#include "base/diagnostics.h"
#include "layered/shape/columns.h"
#include "layered/shape/port_plan.h"
#include "model/drawing.h"

enum { MOST_PRICED_EDGES = 1000 }; /* a larger graph has one draft only, which needs no price */

typedef struct {
    Arena *arena;
    const Columns *columns;
    PortPlan *plan; /* with the x of this drawing */
    bool *bent;     /* by link */
    Drawing *drawing;
    double cost; /* to the reader, or far more if the drawing exceeds the bound on its width */
} Draft;

/* Chooses columns and sides for a topology, and draws it. */
Draft draft_first(Arena *arena, const Topology *topology, Allowance allowance,
                  Diagnostics *diagnostics);

/* Sides depend on where the nodes stand, and then move them. This chooses them once more, and
 * returns NULL if that changes nothing. */
const PortPlan *draft_revise(Arena *arena, const Draft *draft);

/* Draws a plan in a new child of `arena`. */
Draft draft_draw(Arena *arena, const PortPlan *plan, const Columns *columns,
                 Diagnostics *diagnostics);

/* Keeps the cheaper of two drafts in `best`, and frees the other. Says whether `best` changed. */
bool draft_keep_better(Draft *best, Draft other);
