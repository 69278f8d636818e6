# Reads src/tuning/threshold_table.cpp. For each width of modulus and each range of lengths with one
# default method for a product, prints the range's ends, the width and the number of the method.
# Variables: isa; longest; and methods, which lists them in the order of their numbers.
function least(a, b) { return a < b ? a : b }

# The method holds from the end of the last range up to `end`.
function range(method, end) {
  if (end <= start) return
  print start, end, $1, number[method]
  start = end
}

BEGIN { for (i = split(methods, names, " "); i > 0; --i) number[names[i]] = i }
$1 == "//" && NF == 2 { section = $2 }
section == isa && /Method::/ {
  gsub(/never/, " " longest)
  gsub(/Method::|[\/*{},]/, " ")
  ntt_from = least($3, longest)
  start = 1
  range("basecase", least($2, ntt_from))
  range("standard", least(least($9, $10), ntt_from))
  range($11, least($10, ntt_from))
  range("four_point", ntt_from)
  range("ntt", longest)
}
