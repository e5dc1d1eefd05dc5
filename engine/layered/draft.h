/* The engine with rows, which draws the column, argument and layered modes.
 *
 * Its stages follow the folders. `rank/` gives each node a first row. `order/` searches for the
 * rows, and the order within them, that make edges short and crossings few: a topology. `shape/`
 * chooses columns, sides, ports and the places of labels. `coordinates/` finds x and then y.
 *
 * This file runs the last two. A draft is one port plan of a topology, drawn. */
#pragma once

#include "base/diagnostics.h"
#include "layered/shape/columns.h"
#include "layered/shape/port_plan.h"
#include "model/drawing.h"

typedef struct Draft {
    const Topology *topology;
    const Columns *columns;
    PortPlan *plan; /* with the x of this drawing */
    Drawing *drawing;
} Draft;

/* The columns of a topology, and the plans to start from. */
typedef struct {
    const Columns *columns;
    const PortPlan *bare;    /* it uses the left and right only where a pattern demands that */
    const PortPlan *revised; /* it uses them to save bends too, as a rough x suggests; or NULL */
} FirstPlans;

FirstPlans draft_plan(Arena *arena, const Topology *topology, Allowance allowance,
                      Diagnostics *diagnostics);

Draft *draft_draw(Arena *arena, const PortPlan *plan, const Columns *columns,
                  Diagnostics *diagnostics);
