/* Seeded random numbers (SplitMix64), the same on every machine. */
#pragma once

#include <stdint.h>

/* Any value is a valid seed. */
typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random) {
    uint64_t z = random->state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ (z >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94D049BB133111EB);
    return z ^ (z >> 31);
}

/* One of 0 to bound - 1. */
static inline int random_below(Random *random, int bound) {
    return (int)((random_next(random) >> 32) * (uint64_t)bound >> 32);
}

/* An independent stream, so that a job's numbers do not depend on the thread that runs it. */
static inline Random random_stream(uint64_t seed, int stream) {
    Random mixer = {seed + ((uint64_t)stream << 32)};
    return (Random){random_next(&mixer)};
}

static inline void random_shuffle(Random *random, int *items, int count) {
    for (int i = count - 1; i > 0; i--) {
        const int other = random_below(random, i + 1), item = items[i];
        items[i] = items[other];
        items[other] = item;
    }
}
