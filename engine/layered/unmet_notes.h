/* Warns of the wishes that a drawing in rows has had to give up. */
#pragma once

#include "layered/draft.h"

/* Compares a draft with the problem that the user `asked` for. A grid may have dropped some of its
 * rank sets, and `maxsep` may be unmet. Takes linear time. */
void unmet_notes_add(const Problem *asked, const Draft *draft, Diagnostics *notes);
