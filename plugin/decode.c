#include "decode.h"

#include <cgraph.h>

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef enum { UNKNOWN, BYTES, UTF16_LITTLE, UTF16_BIG } Encoding;

enum { BYTE_ORDER_MARK = 0xFEFF, REPLACEMENT = 0xFFFD, LONGEST_CHARACTER = 4, NOTHING = -2 };

/* cgraph reads one file at a time, and gives its reader no context. */
static struct {
    FILE *file;
    Encoding encoding;
    unsigned char peeked[3];
    size_t peeked_count, peeked_used;
    int32_t held; /* a character that was read too early */
} input;

static int next_byte(void) {
    return input.peeked_used < input.peeked_count ? input.peeked[input.peeked_used++]
                                                  : getc(input.file);
}

/* DOT starts with an ASCII character, so without a mark a zero byte gives UTF-16 away. */
static void begin(FILE *file) {
    memset(&input, 0, sizeof input);
    input.file = file;
    input.held = NOTHING;
    input.peeked_count = fread(input.peeked, 1, sizeof input.peeked, file);
    const unsigned char *start = input.peeked;
    input.encoding = BYTES;
    if (memcmp(start, "\xEF\xBB\xBF", 3) == 0)
        input.peeked_used = 3;
    else if (input.peeked_count >= 2 && (memcmp(start, "\xFF\xFE", 2) == 0 || start[1] == 0))
        input.encoding = UTF16_LITTLE;
    else if (input.peeked_count >= 2 && (memcmp(start, "\xFE\xFF", 2) == 0 || start[0] == 0))
        input.encoding = UTF16_BIG;
}

/* A byte, a UTF-16 code unit, or EOF. */
static int32_t next_unit(void) {
    if (input.held != NOTHING) {
        const int32_t held = input.held;
        input.held = NOTHING;
        return held;
    }
    const int first = next_byte();
    if (input.encoding == BYTES || first == EOF)
        return first;
    const int second = next_byte();
    if (second == EOF)
        return EOF;
    return input.encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static bool is_surrogate(int32_t unit, int32_t first) {
    return unit >= first && unit < first + 0x400;
}

static int32_t next_character(void) {
    int32_t unit = next_unit();
    while (unit == BYTE_ORDER_MARK)
        unit = next_unit();
    if (unit != '\r' && !is_surrogate(unit, 0xD800))
        return is_surrogate(unit, 0xDC00) ? REPLACEMENT : unit;
    const int32_t second = next_unit();
    if (unit == '\r' && second == '\n')
        return '\n';
    if (unit != '\r' && is_surrogate(second, 0xDC00))
        return 0x10000 + ((unit - 0xD800) << 10) + (second - 0xDC00);
    input.held = second;
    return unit == '\r' ? '\n' : REPLACEMENT;
}

static int put_utf8(int32_t character, char *out) {
    const int length = 1 + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (int i = length - 1; i > 0; i--, character >>= 6)
        out[i] = (char)(0x80 | (character & 0x3F));
    out[0] = (char)(length == 1 ? character : (0xF00 >> length & 0xFF) | character);
    return length;
}

/* Reads up to the end of a line, as cgraph's own reader does, so that pipes stay interactive. */
static int read_line(void *channel, char *buffer, int size) {
    if (input.encoding == UNKNOWN || input.file != channel)
        begin(channel);
    int used = 0;
    for (int32_t character = 0; character != '\n' && used + LONGEST_CHARACTER <= size;) {
        character = next_character();
        if (character == EOF) {
            input.encoding =
                used == 0 ? UNKNOWN : input.encoding; /* the next file may have this address */
            break;
        }
        if (input.encoding == BYTES)
            buffer[used++] = (char)character;
        else
            used += put_utf8(character, buffer + used);
    }
    return used;
}

void decode_all_input(void) { AgIoDisc.afread = read_line; }
