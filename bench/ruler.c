#include "ruler.h"

#include <gvplugin_textlayout.h>
#include <math.h>

/* As shares of the font's size. They are near the averages of Times and Helvetica. */
static const double CHARACTER_WIDTH = 0.5, LINE_HEIGHT = 1.15;

enum { RULER_QUALITY = 1000 }; /* Graphviz takes the plugin with the highest. */

static GvBool size_text(textspan_t *span, char **font_path) {
    (void)font_path;
    int characters = 0;
    for (const char *byte = span->str; *byte; byte++)
        characters += (*byte & 0xc0) != 0x80; /* In UTF-8, these bytes continue a character. */
    span->size = (pointf){ceil(CHARACTER_WIDTH * span->font->size * characters),
                          ceil(LINE_HEIGHT * span->font->size)};
    span->layout = NULL;
    span->free_layout = NULL;
    span->yoffset_layout = span->yoffset_centerline = 0;
    return true;
}

static gvtextlayout_engine_t engine = {size_text};
static gvplugin_installed_t rulers[] = {{0, "textlayout", RULER_QUALITY, &engine, NULL}, {0}};
static gvplugin_api_t apis[] = {{API_textlayout, rulers}, {0}};
static gvplugin_library_t library = {"ruler", apis};

const lt_symlist_t RULER_PLUGINS[] = {{"gvplugin_ruler_LTX_library", &library}, {0}};
