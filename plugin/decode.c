#include "decode.h"

#include <stdbool.h>
#include <string.h>
#include <wchar.h>

enum { BYTE_ORDER_MARK = 0xFEFF, REPLACEMENT = 0xFFFD, LONGEST_CHARACTER = 4, NOTHING = -2 };

static int next_byte(Decoder *decoder) {
    return decoder->peeked_used < decoder->peeked_count ? decoder->peeked[decoder->peeked_used++]
                                                        : getc(decoder->file);
}

/* DOT starts with an ASCII character, so without a mark a zero byte gives UTF-16 away. */
static void begin(Decoder *decoder) {
    decoder->held = NOTHING;
    decoder->peeked_count = fread(decoder->peeked, 1, sizeof decoder->peeked, decoder->file);
    const unsigned char *start = decoder->peeked;
    decoder->encoding = ENCODING_BYTES;
    if (memcmp(start, "\xEF\xBB\xBF", 3) == 0)
        decoder->peeked_used = 3;
    else if (decoder->peeked_count >= 2 && (memcmp(start, "\xFF\xFE", 2) == 0 || start[1] == 0))
        decoder->encoding = ENCODING_UTF16_LITTLE;
    else if (decoder->peeked_count >= 2 && (memcmp(start, "\xFE\xFF", 2) == 0 || start[0] == 0))
        decoder->encoding = ENCODING_UTF16_BIG;
}

/* A byte, a UTF-16 code unit, or EOF. */
static int32_t next_unit(Decoder *decoder) {
    if (decoder->held != NOTHING) {
        const int32_t held = decoder->held;
        decoder->held = NOTHING;
        return held;
    }
    const int first = next_byte(decoder);
    if (decoder->encoding == ENCODING_BYTES || first == EOF)
        return first;
    const int second = next_byte(decoder);
    if (second == EOF)
        return EOF;
    return decoder->encoding == ENCODING_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static bool is_surrogate(int32_t unit, int32_t first) {
    return unit >= first && unit < first + 0x400;
}

static int32_t next_character(Decoder *decoder) {
    int32_t unit = next_unit(decoder);
    while (unit == BYTE_ORDER_MARK)
        unit = next_unit(decoder);
    if (unit != '\r' && !is_surrogate(unit, 0xD800))
        return is_surrogate(unit, 0xDC00) ? REPLACEMENT : unit;
    const int32_t second = next_unit(decoder);
    if (unit == '\r' && second == '\n')
        return '\n';
    if (unit != '\r' && is_surrogate(second, 0xDC00))
        return 0x10000 + ((unit - 0xD800) << 10) + (second - 0xDC00);
    decoder->held = second;
    return unit == '\r' ? '\n' : REPLACEMENT;
}

static int put_utf8(int32_t character, char *out) {
    const int length = 1 + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (int i = length - 1; i > 0; i--, character >>= 6)
        out[i] = (char)(0x80 | (character & 0x3F));
    out[0] = (char)(length == 1 ? character : (0xF00 >> length & 0xFF) | character);
    return length;
}

int decode_line(void *context, char *buffer, int size) {
    Decoder *decoder = context;
    if (decoder->encoding == ENCODING_UNKNOWN)
        begin(decoder);
    int used = 0;
    for (int32_t character = 0; character != '\n' && used + LONGEST_CHARACTER <= size;) {
        character = next_character(decoder);
        if (character == EOF)
            break;
        if (decoder->encoding == ENCODING_BYTES)
            buffer[used++] = (char)character;
        else
            used += put_utf8(character, buffer + used);
    }
    return used;
}

/* libgvc closes a file early at a syntax error, and the next may get its address. So a new file is
 * told by its orientation: a stream has none until it is first read. */
int decode_input_line(void *file, char *buffer, int size) {
    static Decoder decoder;
    if (decoder.file != file || fwide(file, 0) == 0) {
        (void)fwide(file, -1);
        decoder = (Decoder){.file = file};
    }
    return decode_line(&decoder, buffer, size);
}
