# Turns the assembly of symbols.cpp into a header. Each label there is followed by one address.
/^KRONPOLY_SYMBOL_[A-Za-z0-9_]*:/ { label = $1; sub(/:.*/, "", label) }
label != "" && $2 ~ /^_ZN3NTL/ { print "#define " label " \"" $2 "\""; label = ""; ++count }
END { exit count == 0 }
