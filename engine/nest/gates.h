/* Gates, the places at which edges cross the frame of a nest.
 *
 * A first drawing of the outer part shows from which side each edge comes, and in what order. The
 * nest is then drawn with a lead for each: an edge to a small node outside its frame on that side.
 * So the engine that draws the nest also keeps the leads clear of its boxes, labels and title.
 * Where a lead crosses the frame is the gate, which the outer part gets as a port of the nest's
 * box. A parent without rows may put the other end anywhere, so there a first drawing of the nest
 * comes before all this, and shows on which sides an edge can leave it. */
#pragma once

#include "model/drawing.h"
#include "nest/parts.h"

typedef struct {
    int lead;     /* its edge in the nest */
    bool inward;  /* the lead runs from outside to the node */
    Path stretch; /* from the node to the gate, once the nest is drawn */
} Gate;

/* Gives the nest's box the size of a drawing without leads, and each edge a port there that allows
 * the sides to which its node has a short, straight way. */
void gates_guess(const Nesting *nesting, const NestPart *nest, const Drawing *inner);

/* Adds the leads to a nest. `inner` is a first drawing of it if it may have to fold across the flow
 * of a parent with rows, and else NULL. `gates` is by end of the whole. */
void gates_add_leads(Arena *arena, const Nesting *nesting, NestPart *nest, const Drawing *outer,
                     const Drawing *inner, Gate *gates);

/* Cuts the leads at the frame, and gives the nest's box its size and ports. */
void gates_fix(Arena *arena, const Nesting *nesting, const NestPart *nest, Drawing *inner,
               Gate *gates);
