#include "read/attributes.h"

#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const AttributeEntry ATTRIBUTES[ATTRIBUTE_COUNT] = {
#define ATTRIBUTE(constant, name, kind, help) {name, help, kind},
#include "read/attributes.def"
#undef ATTRIBUTE
};

Attributes attributes_of(graph_t *root) {
    Attributes attributes = {0};
    for (int a = 0; a < ATTRIBUTE_COUNT; a++)
        attributes.symbols[a] = agattr(root, ATTRIBUTES[a].kind, (char *)ATTRIBUTES[a].name, NULL);
    return attributes;
}

static const char *skip_spaces(const char *text) {
    while (isspace((unsigned char)*text))
        text++;
    return text;
}

const char *attribute_text(const Attributes *attributes, void *object, Attribute attribute) {
    if (!attributes->symbols[attribute])
        return "";
    const char *text = agxget(object, attributes->symbols[attribute]);
    return !*text && attributes->empty[attribute] ? attributes->empty[attribute] : text;
}

bool attribute_is(const Attributes *attributes, void *object, Attribute attribute,
                  const char *word) {
    const char *text = skip_spaces(attribute_text(attributes, object, attribute));
    return strncasecmp(text, word, strlen(word)) == 0 && *skip_spaces(text + strlen(word)) == '\0';
}

void attribute_reject(Attributes *attributes, void *object, Attribute attribute,
                      const char *accepted) {
    if (!attributes->warned[attribute])
        agerr(AGWARN, "column: %s=\"%.60s\" is ignored: expected %s\n", ATTRIBUTES[attribute].name,
              attribute_text(attributes, object, attribute), accepted);
    attributes->warned[attribute] = true;
}

int attribute_choice(Attributes *attributes, void *object, Attribute attribute,
                     const char *const *words, int unset) {
    if (attribute_is(attributes, object, attribute, ""))
        return unset;
    for (int i = 0; words[i]; i++)
        if (attribute_is(attributes, object, attribute, words[i]))
            return i;
    char accepted[128] = "";
    for (size_t i = 0, used = 0; words[i] && used < sizeof accepted; i++) {
        const char *joint = words[i + 1] ? ", " : " or ";
        used += (size_t)snprintf(accepted + used, sizeof accepted - used, "%s%s",
                                 i > 0 ? joint : "", words[i]);
    }
    attribute_reject(attributes, object, attribute, accepted);
    return unset;
}

bool attribute_flag(Attributes *attributes, void *object, Attribute attribute, bool unset) {
    if (attribute_is(attributes, object, attribute, ""))
        return unset;
    if (attribute_is(attributes, object, attribute, "true") ||
        attribute_is(attributes, object, attribute, "yes"))
        return true;
    if (attribute_is(attributes, object, attribute, "false") ||
        attribute_is(attributes, object, attribute, "no"))
        return false;
    return attribute_number(attributes, object, attribute, (Bounds){0, INT32_MAX, "true or false"},
                            unset) != 0;
}

double attribute_number(Attributes *attributes, void *object, Attribute attribute, Bounds bounds,
                        double unset) {
    if (attribute_is(attributes, object, attribute, ""))
        return unset;
    char *rest = NULL;
    const double value = strtod(attribute_text(attributes, object, attribute), &rest);
    if (*skip_spaces(rest) == '\0' && value >= bounds.least && value <= bounds.most)
        return value;
    attribute_reject(attributes, object, attribute, bounds.accepted);
    return unset;
}

int text_hash(int seed, const char *text) { /* FNV-1a */
    uint32_t hash = UINT32_C(2166136261) ^ (uint32_t)seed;
    do
        hash = (hash ^ (unsigned char)*text) * UINT32_C(16777619);
    while (*text++);
    return (int)(hash >> 2) + 1;
}
