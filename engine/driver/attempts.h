/* Draws a component several times with the orthogonal engine, and chooses the best.
 *
 * An attempt starts from a random stream of its own. Its scene is placed, routed, labelled and
 * compacted, and then priced. No attempt sees another, so the result does not depend on the number
 * of threads. The time is that of routing and compaction, times a number of attempts that falls as
 * their work grows. */
#pragma once

#include "base/random.h"
#include "driver/task.h"
#include "orthogonal/scene/scene.h"

/* The first scene of an attempt, or NULL if it finds none. */
typedef Scene *(*Placer)(Arena *arena, const Problem *problem, Budget budget, Random *random);

/* The Kandinsky pipeline as a placer. The model must take the problem. */
Scene *attempts_place_by_shape(Arena *arena, const Problem *problem, Budget budget, Random *random);

/* The cheapest of some attempts with each placer in turn, each routed anew and compacted for as
 * long as that pays. They end when the budget is spent, when several in a row have gained nothing,
 * or at a number of which the caller grants a `share`. NULL if all failed. */
Scene *attempts_best_of(Arena *arena, const Task *task, const Placer *placers, int placer_count,
                        double share);
