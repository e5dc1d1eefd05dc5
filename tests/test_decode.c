/* Text as Windows tools write it. */
#include "decode.h"
#include "support/expect.h"

static const char *decoded(Arena *arena, const char *bytes, size_t count) {
    Decoder decoder = {.file = fmemopen(CLONE(arena, char, bytes, count), count, "rb")};
    Text text = {.arena = arena};
    text_add(&text, "%s", "");
    char line[8];
    for (int length; (length = decode_line(&decoder, line, sizeof line)) > 0;)
        text_add(&text, "%.*s", length, line);
    (void)fclose(decoder.file);
    return text.at;
}

#define DECODED(literal) decoded(arena, literal, sizeof(literal) - 1)

TEST(marks_line_ends_and_utf16_all_give_plain_utf8) {
    const char *const plain = "g\n\xC3\xA9\xF0\x9F\x98\x80\n";
    CU_ASSERT_STRING_EQUAL(DECODED("\xEF\xBB\xBFg\r\n\xC3\xA9\xF0\x9F\x98\x80\r"), plain);
    CU_ASSERT_STRING_EQUAL(DECODED("\xFF\xFEg\0\r\0\n\0\xE9\0\x3D\xD8\x00\xDE\n\0"), plain);
    CU_ASSERT_STRING_EQUAL(DECODED("\xFE\xFF\0g\0\n\0\xE9\xD8\x3D\xDE\x00\0\n"), plain);
    CU_ASSERT_STRING_EQUAL(DECODED("g\0\n\0\xE9\0\x3D\xD8\x00\xDE\n\0"), plain);
}

TEST(latin1_passes_and_a_lone_surrogate_is_replaced) {
    CU_ASSERT_STRING_EQUAL(DECODED("caf\xE9"), "caf\xE9");
    CU_ASSERT_STRING_EQUAL(DECODED("\xFF\xFE\x3D\xD8g\0"), "\xEF\xBF\xBDg");
}
