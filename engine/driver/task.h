/* A task is a problem on its way through the driver's steps.
 *
 * Each step changes the problem, hands it on to the steps after it, and undoes its change in the
 * drawing that comes back. It may hand on several problems, for the parts of a drawing or for
 * rivals to it. It does not know which step comes next: layout.c has the list. */
#pragma once

#include "driver/candidate.h"
#include "model/brief.h"

typedef struct Task Task;

/* Only the last step returns more than one candidate, and only for a bounded page. */
typedef Candidates (*Step)(Arena *arena, const Task *task);

struct Task {
    Problem problem;
    Budget budget;
    const Step *steps;        /* those that are still to come */
    Diagnostics *diagnostics; /* what a step notes here goes with each of its candidates */
    const bool *at_nest;      /* as in a brief; or NULL if no node stands for a nest */
    double inner_cost;        /* to the reader, of what the boxes of nests hold */
    bool is_nest;             /* its nodes outside all frames are those of leads */
};

/* Runs the steps that are still to come. The caller's diagnostics get their times, but their notes
 * stay with the candidates, so that the user hears only of the one that is chosen. */
Candidates task_hand_on(Arena *arena, const Task *task);

/* The same, for the first candidate. */
static inline Candidate task_draw(Arena *arena, const Task *task) {
    return task_hand_on(arena, task).at[0];
}

/* The same task for another problem. */
static inline Task task_with(const Task *task, const Problem *problem) {
    Task other = *task;
    other.problem = *problem;
    return other;
}

/* The brief for the problem's own priority. */
static inline Brief *task_brief(Arena *arena, const Task *task) {
    Brief *brief = brief_new(arena, &task->problem, task->problem.options.priority, task->budget);
    brief->at_nest = task->at_nest ? task->at_nest : brief->at_nest;
    return brief;
}

/* Diagnostics without notes, which last as long as the task's. */
static inline Diagnostics task_new_notes(const Task *task) {
    return (Diagnostics){task->diagnostics->arena, task->diagnostics->progress, .running = NULL};
}
