/* Eight integers at a time, in the vector notation of GCC and Clang. A comparison of two vectors
 * gives -1 in each lane where it holds, and 0 elsewhere. */
#pragma once

/* Compiles a function for AVX2 as well, to be chosen when the program is loaded. What it calls
 * profits only if it is INLINE. */
#ifdef HAVE_TARGET_CLONES
#define VECTORIZED __attribute__((target_clones("avx2", "default")))
#else
#define VECTORIZED
#endif
#define INLINE static inline __attribute__((always_inline))

enum { VECTOR = 8 };

typedef int Vector
    __attribute__((vector_size(VECTOR * sizeof(int)), aligned(sizeof(int)), may_alias));

/* The vector that starts at an int. Arrays are padded, so that loops need no remainder. */
#define VECTOR_AT(ints) (*(Vector *)(ints))
#define VECTOR_LANES ((Vector){0, 1, 2, 3, 4, 5, 6, 7})
#define VECTOR_OF(value) ((Vector){0} + (value))

/* These are macros because passing a vector by value would depend on the instruction set. They
 * evaluate their arguments more than once. */

/* Negates the lanes in which `mask` is -1, by flipping their bits and adding one. */
#define VECTOR_NEGATED_WHERE(vector, mask) (((vector) ^ (mask)) - (mask))
#define VECTOR_ABS(vector) VECTOR_NEGATED_WHERE(vector, (vector) < 0)
/* Turns the negative lanes to zero. */
#define VECTOR_POSITIVE_PART(vector) ((vector) & ((vector) > 0))

/* All bits set for 1 and none for 0, so that `value & mask_if(...)` selects without a branch. */
INLINE int mask_if(int condition) { return -condition; }

/* Rounds a count up to whole vectors. */
INLINE int vector_padded(int count) { return (count + VECTOR - 1) & -VECTOR; }

/* Lowers each lane of *a to at most that of *b. */
INLINE void vector_lower(Vector *a, const Vector *b) {
    Vector least = *a;
    for (int lane = 0; lane < VECTOR; lane++)
        least[lane] = (*b)[lane] < least[lane] ? (*b)[lane] : least[lane];
    *a = least;
}
