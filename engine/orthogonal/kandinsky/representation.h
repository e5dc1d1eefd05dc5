/* The shape of a map in the Kandinsky model: on which side each dart leaves its vertex, and where
 * it turns. Turns count clockwise, in quarters.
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
} Bearing;

static inline int count_bends(const Map *map, const Bearing *bearings) {
    int count = 0;
    for (int dart = 0; dart < map->darts.count; dart++)
        count += abs(bearings[dart].turn) + max_int(0, bearings[dart].bends);
    return count;
}
