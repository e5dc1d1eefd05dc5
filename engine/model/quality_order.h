/* The weights with which the layered engine chooses ranks and searches for an ordering. */
#pragma once
