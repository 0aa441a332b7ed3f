#!/bin/sh
# A stand-in for a student's Klein compiler, on which to try `etude grade`. It has one bug: it takes `<` for `<=`.
# It rewrites `a < b` as `a - 1 < b`, and lets Etude compile the result. Given FILE.kln, it writes FILE.tm.

# The launcher is in the top folder of a clone, and in the folder bin of a release.
top=$(dirname "$0")/..
PATH=$top:$top/bin:$PATH

sed 's/</ - 1 </g' "$1" | etude build --lang klein --target tm -o "${1%.kln}.tm" -
