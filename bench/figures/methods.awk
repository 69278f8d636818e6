# Reads the benchmark's CSV for products of equal lengths modulo even numbers, which are no FFT
# primes. For each run of lengths with one default method, prints the first and last length, the
# bits of the modulus and the number of the method.
# Variables: isa, and methods, which lists them in the order of their numbers.
function finish_run() { if (first != "") print first, last, bits, number[method] }

BEGIN {
  FS = ","
  for (i = split(methods, names, " "); i > 0; --i) number[names[i]] = i
}
$1 == "mul" && $2 ~ /^e/ && $4 == $5 && $7 == isa && $8 == "auto" && $11 == "kronpoly" {
  if ($3 != bits || $10 != method) {
    finish_run()
    first = $4
  }
  last = $4
  bits = $3
  method = $10
}
END { finish_run() }
