/* Attachment constraints, which keep together what belongs together in a scene.
 *
 * They join the two sides of a block, a port and its node, a text and what it names, the two ends
 * of a segment, and neighbours in a sketch. The scene as it stands meets the hard part of each, so
 * the system stays feasible. Their number is linear in the size of the scene. */
#pragma once

#include "orthogonal/compact/system.h"

void attachments_add(System *system);
