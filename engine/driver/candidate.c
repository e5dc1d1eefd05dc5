#include "driver/candidate.h"

#include "page/price.h"

Candidates candidates_of(Arena *arena, Candidate only) {
    return (Candidates){CLONE(arena, Candidate, &only, 1), 1, 1};
}

bool candidate_keep_cheaper(Candidate *best, Candidate other) {
    const bool is_cheaper = other.cost < best->cost;
    Arena *loser = is_cheaper ? best->own : other.own;
    if (loser)
        arena_clear(loser);
    *best = is_cheaper ? other : *best;
    return is_cheaper;
}

double candidate_shrinking(const Problem *problem, Candidate candidate) {
    return page_shrinking(problem->options.bound, candidate_size(candidate));
}
