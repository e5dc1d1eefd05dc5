/* Stands in for the header that the WASI C library lacks.
 *
 * The engine jumps only to give a whole layout up. So the jump may as well leave WebAssembly, as an
 * exception of the host, which then discards the instance with all its memory. */
#pragma once

typedef int jmp_buf[1];

__attribute__((import_module("host"), import_name("giveUp"))) _Noreturn void host_give_up(void);

#define setjmp(escape) ((void)(escape), 0)
#define longjmp(escape, value) ((void)(escape), host_give_up())
