#include "caption.h"

#include "frame.h"

#include <string.h>

/* The height above the label's centre at which Graphviz starts the first line. */
static double top_of(const textlabel_t *label) {
    if (label->valign == 't')
        return label->space.y / 2;
    return label->valign == 'b' ? label->dimen.y - label->space.y / 2 : label->dimen.y / 2;
}

/* Blank lines do not count: files use them to push a caption below an icon. */
Box caption_box(node_t *node) {
    const textlabel_t *label = ND_label(node);
    if (!label || shapeOf(node) != SH_POLY)
        return (Box){0};
    double top = top_of(label), bottom = top - label->dimen.y;
    if (!label->html) {
        double at = top;
        top = bottom = NAN;
        for (int i = 0; i < (int)label->u.txt.nspans; i++) {
            const textspan_t *line = &label->u.txt.span[i];
            if (line->str && line->str[strspn(line->str, " ")] != '\0') {
                top = fmax(top, at);
                bottom = at - line->size.y;
            }
            at -= line->size.y;
        }
    }
    if (isnan(top))
        return (Box){0};
    const Rankdir frame = frame_of(agraphof(node));
    return box_spanning(frame_from_page(frame, (pointf){-label->dimen.x / 2, top}),
                        frame_from_page(frame, (pointf){label->dimen.x / 2, bottom}));
}
