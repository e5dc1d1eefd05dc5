/* A candidate is a drawing with its price. Wherever the driver draws a problem more than once,
 * candidates are what it compares. */
#pragma once

#include "base/diagnostics.h"

#include "model/drawing.h"

typedef struct {
    Drawing *drawing;     /* NULL if none could be made; `obstacle` then says why */
    double cost;          /* to the reader, in points of length; 0 if it has no rival */
    Diagnostics notes;    /* for the user, if it is chosen */
    const char *obstacle; /* the words for what the problem has that stood in the way */
    double handicap; /* on its cost, for what a bound has done that no price sees; else 1 or less */

    /* What an engine has made it from, as long as the driver may still want to change that. */
    const struct Draft *draft;
    struct Scene *scene;
    Arena *own; /* holds all of it and nothing else; or NULL */
} Candidate;

typedef LIST(Candidate) Candidates;

Candidates candidates_of(Arena *arena, Candidate only);

/* Keeps the cheaper of two in `best`, and frees the other. Says whether `best` has changed. */
bool candidate_keep_cheaper(Candidate *best, Candidate other);

static inline Size candidate_size(Candidate candidate) {
    return box_size(drawing_bounds(candidate.drawing));
}

/* The factor by which it must shrink to meet a problem's bound. */
double candidate_shrinking(const Problem *problem, Candidate candidate);
