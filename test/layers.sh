#!/bin/sh
# Holds the source to the table of layers in doc/development.md: the table has every folder of src/,
# in the order of Makefile.am, and a layer includes only itself and the layers above it.
set -eu
cd "$(dirname "$0")/.."

table=$(sed -n 's|^. `src/\([a-z_]*\)/` .*|\1|p' doc/development.md)
built=$(sed -n 's|^include src/\([a-z_]*\)/local.mk$|\1|p' Makefile.am)
folders=$(ls -d src/*/ | sed 's|src/\(.*\)/|\1|' | sort)
if [ "$table" != "$built" ] || [ "$(echo "$table" | sort)" != "$folders" ]; then
  echo "The table has:   " $table
  echo "Makefile.am has: " $built
  echo "src/ has:        " $folders
  exit 1
fi

# The classes' public headers count as their layer, and the adapter's and NTL's as the adapter's.
find src include -name '*.h' -o -name '*.cpp' -o -name '*.inc' | xargs grep -n '^ *# *include' |
  awk -F: -v table="$(echo $table)" '
    BEGIN { for (i = split(table, names, " "); i > 0; --i) rank[names[i]] = i }
    { layer = "" }
    $3 ~ /<kronpoly\/zz_p/ { layer = "classes" }
    $3 ~ /<kronpoly\/ntl|<NTL\// { layer = "ntl" }
    $3 ~ /".*\// { layer = $3; sub(/^[^"]*"/, "", layer); sub(/\/.*/, "", layer) }
    layer == "" { next }
    {
      split($1, path, "/")
      if (path[1] == "include") wrong = $3 ~ /"/
      else wrong = !(layer in rank) || rank[layer] > rank[path[2]]
      if (wrong) { print $1 ":" $2 ": out of order: " $3; status = 1 }
    }
    END { exit status }'
echo "The" $(echo "$table" | wc -l) "layers are in order."
