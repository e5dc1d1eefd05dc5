/* Splits the text of a DOT file into tokens. */
#pragma once

#include "base/array.h"

#include <stdbool.h>

typedef enum {
    TOKEN_END,
    TOKEN_WORD,   /* a name or number without quotes, which may be a keyword */
    TOKEN_STRING, /* in quotes or angle brackets; the text is without them */
    TOKEN_EDGE,   /* -> or -- */
    TOKEN_SIGN,   /* any other character; also the opening of a string or comment that never ends */
} TokenKind;

typedef struct {
    TokenKind kind;
    char *text;
    int line;
} Token;

/* The last token is TOKEN_END. Comments are left out, and strings with a + between them are one. */
const Token *tokens_of(Arena *arena, const char *text);
