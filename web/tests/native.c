/* Answers the request on its standard input as the WebAssembly does, so that a test can compare. */
#include "../wasm/message.h"

#include <stdio.h>

static void answer(Arena *arena, void *progress) {
    LIST(char) request = {0};
    for (int byte; (byte = getchar()) != EOF;)
        PUSH(arena, request, (char)byte);
    const Reply reply = reply_to(arena, (const void *)request.at, progress);
    if (fwrite(reply.bytes, 1, reply.size, stdout) != reply.size)
        arena_give_up(arena);
}

int main(void) {
    Arena arena = {0};
    Progress progress = {0};
    const bool has_answered = arena_guard(&arena, answer, &progress);
    arena_clear(&arena);
    return has_answered ? 0 : 1;
}
