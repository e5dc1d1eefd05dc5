/* The linear program of the flow stage, open to further terms. */
#pragma once

#include "shape/shape.h"

typedef struct {
    Arena *arena;
    const Shape *shape;
    Separation *separation;
    int *variable; /* by line; the boxes of a column share one, as do the lanes of a trunk */
    int *spring;   /* by port on a top or bottom side: the term that holds it at its offset */
    int *x;        /* by line, as last solved */
} Model;

/* Keeps the rows in order, boxes in their columns and ports on their sides, and pulls on links. */
Model *model_new(Arena *arena, const Shape *shape);

void model_solve(Model *model);

/* As separation_prefer and separation_pull, but between lines. */
void model_prefer(Model *model, int a, int b, int gap, int64_t weight);
void model_pull(Model *model, int a, int b, int offset, int64_t weight);
