#include "write/pages.h"

#include <math.h>

static const double LEAST_SCALE = 0.5;

void pages_choose_size(graph_t *graph) {
    layout_t *drawing = GD_drawing(graph);
    const pointf sheet = {drawing->page.x - 2 * drawing->margin.x,
                          drawing->page.y - 2 * drawing->margin.y};
    const boxf box = GD_bb(graph);
    const pointf size = {box.UR.x - box.LL.x, box.UR.y - box.LL.y};
    if (drawing->ratio_kind != R_AUTO || sheet.x <= 0 || sheet.y <= 0 ||
        (size.x <= sheet.x && size.y <= sheet.y))
        return;
    drawing->size = (pointf){sheet.x * fmax(1, ceil(LEAST_SCALE * size.x / sheet.x)),
                             sheet.y * fmax(1, ceil(LEAST_SCALE * size.y / sheet.y))};
}
