# Reads the benchmark's CSV, and prints for each length of a product of equal lengths how many times
# faster `contender` is than `base`. A base of "best" is the fastest peer.
# Variables: isa, modulus, contender, base.
function finish_cell(    peers, i) {
  split("NTL,zn_poly,FLINT", peers)
  for (i in peers) {
    if (peers[i] in seconds && (!("best" in seconds) || seconds[peers[i]] < seconds["best"]))
      seconds["best"] = seconds[peers[i]]
  }
  if (contender in seconds && base in seconds) ratio[size] = seconds[base] / seconds[contender]
  split("", seconds)
}

BEGIN { FS = "," }
$11 == "kronpoly" { finish_cell() }
$1 == "mul" && $2 == modulus && $4 == $5 && $7 == isa && $8 == "auto" {
  size = $4
  seconds[$11] = $12 + 0
}
END {
  finish_cell()
  for (size in ratio) print size, ratio[size] | "sort -n"
}
