/* Seeded random graphs, as DOT text. */
#pragma once

#include "base/arena.h"
#include "base/random.h"

/* Without any of these, a sample is a simple DAG of equal boxes. */
typedef enum {
    WITH_HEIGHTS = 1 << 0,
    WITH_SHAPES = 1 << 1, /* and widths */
    WITH_CYCLES = 1 << 2, /* and loops and parallel edges */
    WITH_LABELS = 1 << 3,
    WITH_CLUSTERS = 1 << 4,
    WITH_PORTS = 1 << 5,
    WITH_HINTS = 1 << 6,
    WITH_TRUNKS = 1 << 7, /* and other arrowheads */
    WITH_RANKDIR = 1 << 8,
    WITH_EVERYTHING = (1 << 9) - 1,
    WITH_PLACES = 1 << 9, /* a rough `pos` on most nodes */
    WITH_NESTS = 1 << 10, /* clusters, if any, may have a direction or mode of their own */
} Feature;

/* A graph of up to `most_nodes` nodes, named n0, n1, ..., that starts with `attributes`. */
const char *sample_graph(Arena *arena, uint64_t seed, int most_nodes, unsigned features,
                         const char *attributes);

/* Some of the features, chosen by the seed. */
unsigned sample_features(uint64_t seed);

/* A graph with more statements at its end. */
const char *with_attributes(Arena *arena, const char *source, const char *statements);

/* Bytes that make a sample's choices for a fuzzer, as long as they last. */
typedef struct {
    const uint8_t *bytes;
    size_t count, used;
    Random afterwards;
} Choices;

int choices_next(Choices *choices, int bound);

const char *sample_by_choice(Arena *arena, Choices *choices, int most_nodes,
                             const char *attributes);
