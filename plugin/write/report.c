#include "write/report.h"

#include "frame.h"
#include "model/measures.h"

#include <poll.h>
#include <stdio.h>
#include <unistd.h>

void report_layout(Arena *arena, const Problem *problem, const Drawing *drawing,
                   const Diagnostics *diagnostics) {
    for (int i = 0; i < diagnostics->notices.count; i++) {
        const Notice notice = diagnostics->notices.at[i];
        if (notice.kind == NOTICE_WARNING)
            agerr(AGWARN, "column: %s\n", notice.text);
        else if (Verbose)
            (void)fprintf(stderr, "column: %s\n", notice.text);
    }
    if (!Verbose)
        return;
    for (int i = 0; i < diagnostics->stages.count; i++)
        (void)fprintf(stderr, "column: %-12s %8.1f ms\n", diagnostics->stages.at[i].name,
                      1000 * diagnostics->stages.at[i].seconds);
    const Measures measures = measures_of(arena, problem, drawing);
    const Size size = box_size(drawing_bounds(drawing));
    const bool sideways = problem->options.sideways;
    (void)fprintf(stderr, "column: %lld crossings, %lld bends, %.0f pt of edges, %.0f x %.0f pt\n",
                  (long long)measures.crossings, (long long)measures.bends, measures.length,
                  sideways ? size.y : size.x, sideways ? size.x : size.y);
}

void report_overflow(graph_t *graph, pointf bound) {
    const boxf page = GD_bb(graph);
    const pointf size =
        frame_turned_size(graph, (pointf){page.UR.x - page.LL.x, page.UR.y - page.LL.y});
    const bool too_wide = bound.x > 0 && size.x > bound.x + 1;
    const bool too_high = bound.y > 0 && size.y > bound.y + 1;
    const double across = too_wide ? bound.x / size.x : 1, down = too_high ? bound.y / size.y : 1;
    if (too_wide || too_high)
        agerr(AGWARN,
              "column: %s=%g is not met: the nearest drawing is %.2f by %.2f inches, "
              "and fits at %.3g%% of that; the attribute size scales it\n",
              across <= down ? "maxwidth" : "maxheight",
              PS2INCH(across <= down ? bound.x : bound.y), PS2INCH(size.x), PS2INCH(size.y),
              floor(1000 * fmin(across, down)) / 10);
}

static void *tick(void *context) {
    enum { PATIENCE = 2, SECOND = 1000 };
    Ticker *ticker = context;
    struct pollfd stop = {ticker->wake[0], POLLIN, 0};
    int seconds = PATIENCE;
    for (int wait = PATIENCE * SECOND; poll(&stop, 1, wait) == 0; wait = SECOND)
        (void)fprintf(stderr, "\rcolumn: %d s, %-12s", seconds++, ticker->progress.stage);
    if (seconds > PATIENCE)
        (void)fprintf(stderr, "\r%32s\r", "");
    return NULL;
}

/* Whether -q hides the warnings. cgraph tells its level only in exchange for another. */
static bool is_quiet(void) {
    const agerrlevel_t level = agseterr(AGWARN);
    agseterr(level);
    return level > AGWARN;
}

void ticker_start(Ticker *ticker) {
    if (is_quiet() || !isatty(STDERR_FILENO) || pipe(ticker->wake) != 0)
        return;
    ticker->running = pthread_create(&ticker->thread, NULL, tick, ticker) == 0;
    for (int i = 0; i < 2 && !ticker->running; i++)
        close(ticker->wake[i]);
}

void ticker_stop(Ticker *ticker) {
    if (!ticker->running)
        return;
    close(ticker->wake[1]);
    pthread_join(ticker->thread, NULL);
    close(ticker->wake[0]);
    ticker->running = false;
}
