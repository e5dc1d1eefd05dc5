/* The weights with which the layered engine chooses columns, x and y. */
#pragma once
