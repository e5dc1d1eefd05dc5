/* The last touches to x, which cost no bend. Each takes one sort and one solve from the last
 * result. */
#pragma once

#include "layered/coordinates/x_program.h"

/* For colwidth=auto: boxes that stand nearly in line form a column. */
void tidy_columns(XProgram *program);

/* Makes frames flush that stand one above the other, if they nearly are. */
void tidy_frames(XProgram *program);

/* Moves verticals away from their neighbours, as far as there is room between the boxes. */
void tidy_gaps(XProgram *program);
