/* The ways to fit a component that give up its rows.
 *
 * A tree becomes a listing. Other nodes are dealt onto a grid of few columns, where clusters follow
 * each other, and at last the labels of edges take cells of their own. */
#pragma once

#include "driver/fitting.h"

/* Offers them in that order, until one fits. */
void narrow_forms_offer(Fitting *fitting);
