/* The weights of the orthogonal engine. */
#pragma once
