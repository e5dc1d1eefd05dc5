AC_PREREQ([2.69])
AC_INIT([graphviz-column], [1.0.0])
AC_CONFIG_SRCDIR([engine/driver/layout.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects no-define -Wall -Wno-extra-portability])
AM_SILENT_RULES([yes])

dnl The tests take longer to optimize than they would gain, so the level is kept out of CFLAGS.
AC_ARG_VAR([OPTIMIZATION], [compiler flags for all but the tests @<:@-O3, unless CFLAGS is set@:>@])
AS_IF([test -z "${CFLAGS+set}"], [CFLAGS=-g; : "${OPTIMIZATION=-O3}"])
AC_PROG_CC
LT_INIT([disable-static pic-only])
AC_PROG_LN_S

dnl Graphviz

PKG_CHECK_MODULES([GRAPHVIZ], [libgvc >= 2.42 libcgraph])
GRAPHVIZ_CFLAGS=$(echo " $GRAPHVIZ_CFLAGS" | sed 's/ -I/ -isystem /g')
AC_PATH_PROG([DOT], [dot], [], [$($PKG_CONFIG --variable=prefix libgvc)/bin$PATH_SEPARATOR$PATH])
AS_IF([test -z "$DOT"], [AC_MSG_ERROR([dot is missing; it comes with Graphviz])])

dnl pkg-config names a folder only if it is not the system's, and then the loader needs it too.
for flag in $($PKG_CONFIG --libs-only-L libgvc); do
  LDFLAGS="$LDFLAGS -Wl,-rpath,${flag@%:@-L}"
done

saved_CPPFLAGS=$CPPFLAGS
CPPFLAGS="$CPPFLAGS $GRAPHVIZ_CFLAGS"

dnl GRAPHVIZ_FEATURE(MACRO, WHAT, CONSTANT EXPRESSION)
AC_DEFUN([GRAPHVIZ_FEATURE], [
  AC_MSG_CHECKING([whether Graphviz $2])
  AC_COMPILE_IFELSE(
    [AC_LANG_SOURCE([[#include <stdbool.h>
                      #include <gvc.h>
                      _Static_assert($3, "");]])],
    [AC_MSG_RESULT([yes]); AC_DEFINE([$1])], [AC_MSG_RESULT([no])])])
GRAPHVIZ_FEATURE([GRAPHVIZ_HAS_BOOL], [uses bool],
                 [_Generic(((port *)0)->clip, bool: 1, default: 0)])
GRAPHVIZ_FEATURE([GRAPHVIZ_HAS_SIZE_T], [counts in size_t],
                 [_Generic(((bezier *)0)->size, size_t: 1, default: 0)])

dnl graphviz_version.h redefines PACKAGE_VERSION and its kin, so no source includes it.
graphviz_macro() {
  printf '#include <graphviz_version.h>\n%s\n' "$1" | $CC $CPPFLAGS -E -P - | sed -n '$s/"//g;$p'
}
AC_MSG_CHECKING([for Graphviz's plugin ABI])
AC_SUBST([GRAPHVIZ_ABI], [$(graphviz_macro GVPLUGIN_VERSION)])
AC_MSG_RESULT([$GRAPHVIZ_ABI])
graphviz_version=$(graphviz_macro PACKAGE_VERSION)
AC_DEFINE_UNQUOTED([BUILT_FOR_GRAPHVIZ], ["$graphviz_version"])
dnl No installed header shows this change, so only the release tells.
AS_CASE([$graphviz_version], [?.*|10.*], [AC_DEFINE([GRAPHVIZ_INIT_EDGE_RETURNS_INT])])
CPPFLAGS=$saved_CPPFLAGS

dnl Graphviz looks for plugins in one folder only. A private prefix gets a folder of its own.
AC_SUBST([system_plugindir], [$($PKG_CONFIG --variable=libdir libgvc)/graphviz])
AC_ARG_WITH([plugindir],
  [AS_HELP_STRING([--with-plugindir=DIR],
    [where the plugin goes @<:@Graphviz's own folder; LIBDIR/graphviz under a private prefix@:>@])],
  [plugindir=$withval],
  [AS_CASE([$prefix],
    [NONE|/usr|/usr/local], [plugindir=$system_plugindir],
    [plugindir='${libdir}/graphviz'])])
AC_SUBST([plugindir])

dnl lp_solve and CUnit

AC_ARG_WITH([lp-solve],
  [AS_HELP_STRING([--without-lp-solve], [do not even out the spacing of edges with lp_solve])])
AS_IF([test "$with_lp_solve" = no], [AC_DEFINE([WITHOUT_LP_SOLVE])], [
  dnl lp_solve has no pkg-config file, and the compiler may not search Homebrew's prefix.
  AS_IF([homebrew=$(brew --prefix lp_solve 2>/dev/null) && test -d "$homebrew"],
    [CPPFLAGS="$CPPFLAGS -isystem $homebrew/include" LDFLAGS="$LDFLAGS -L$homebrew/lib"])
  lp_solve_advice="install it as docs/installing.md says, or give --without-lp-solve"
  AC_CHECK_HEADER([lpsolve/lp_lib.h], [],
    [AC_CHECK_HEADER([lp_lib.h], [AC_DEFINE([LP_LIB_HAS_NO_FOLDER])],
      [AC_MSG_ERROR([lp_solve 5.5 is missing; $lp_solve_advice])])])
  AC_CHECK_LIB([lpsolve55_pic], [make_lp], [LPSOLVE_LIBS="-llpsolve55_pic -lcolamd -ldl -lm"],
    [AC_CHECK_LIB([lpsolve55], [make_lp], [LPSOLVE_LIBS="-llpsolve55 -lm"],
      [AC_MSG_ERROR([cannot link with lp_solve 5.5; $lp_solve_advice])], [-lm])],
    [-lcolamd -ldl -lm])])
AC_SUBST([LPSOLVE_LIBS])
PKG_CHECK_MODULES([CUNIT], [cunit], [], [AC_MSG_WARN([CUnit is missing: make check needs it])])

dnl The compiler

dnl COMPILER_ACCEPTS(VARIABLE, FLAGS) appends those of the flags that work.
AC_DEFUN([COMPILER_ACCEPTS], [
  for flag in $2; do
    saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS -Werror $flag"
    AC_LINK_IFELSE([AC_LANG_SOURCE([[int main(void) { return 0; }]])], [$1="$$1 $flag"])
    CFLAGS=$saved_CFLAGS
  done
  AC_SUBST([$1])])
COMPILER_ACCEPTS([WARNINGS],
  ["-Wall" -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wstrict-prototypes \
   -Wmissing-prototypes -Wformat=2 -Wundef -Wvla -Wno-missing-field-initializers -Wno-psabi])
dnl Fused multiplications round differently, and would make drawings depend on the processor.
COMPILER_ACCEPTS([EXACT_MATH], [-ffp-contract=off])
dnl Nothing replaces the plugin's functions at run time, so they may be inlined.
COMPILER_ACCEPTS([INLINING], [-fno-semantic-interposition])
dnl One test makes calloc fail, which takes a linker that can redirect it. That of macOS cannot.
COMPILER_ACCEPTS([WRAP_CALLOC], ["-Wl,--wrap=calloc"])
AS_IF([test -z "$WRAP_CALLOC"], [AC_DEFINE([LINKER_CANNOT_WRAP])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])],
  [AS_IF([test "$enableval" = yes], [WARNINGS="$WARNINGS -Werror"])])
AC_ARG_ENABLE([sanitizers],
  [AS_HELP_STRING([--enable-sanitizers=LIST], [build with -fsanitize=LIST])],
  [CFLAGS="$CFLAGS -fsanitize=$enableval -fno-sanitize-recover=all -fno-omit-frame-pointer"
   AC_DEFINE([ARENA_EXACT])],
  [AC_MSG_CHECKING([whether functions can be cloned for AVX2])
   dnl The program is run because the loader picks the clone, which that of musl cannot do.
   AC_RUN_IFELSE(
     [AC_LANG_SOURCE([[#ifdef __clang__
                       #error "Clang's clones cannot be called from another file"
                       #endif
                       __attribute__((target_clones("avx2", "default"))) int f(void) { return 0; }
                       int main(void) { return f(); }]])],
     [AC_MSG_RESULT([yes]); AC_DEFINE([HAVE_TARGET_CLONES])],
     [AC_MSG_RESULT([no])], [AC_MSG_RESULT([no])])
   COMPILER_ACCEPTS([NO_UNDEFINED], ["-Wl,-z,defs"])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
