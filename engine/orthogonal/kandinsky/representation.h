/* The orthogonal representation of an embedding in the Kandinsky model. It is an array that says
 * for each dart on which side it leaves its vertex, and where it turns. Angles and turns count
 * clockwise, in right angles, and the angles round a vertex add up to four.
 *
 * Of the darts on one side of a vertex, one at most runs straight on. Those before it turn left at
 * once, and those after it right. */
#pragma once

#include "orthogonal/planarize/embedding.h"

#include <stdlib.h>

typedef struct {
    Side side;
    int angle; /* of the corner before it */
    int turn;  /* next to the vertex: -1, 0 or 1 */
    int bends; /* the sum of the other turns on the way; the reverse dart has the opposite */
} DartShape;

static inline int representation_bends(const Embedding *embedding,
                                       const DartShape *representation) {
    int count = 0;
    for (int dart = 0; dart < embedding->darts.count; dart++)
        count += abs(representation[dart].turn) + max_int(0, representation[dart].bends);
    return count;
}
