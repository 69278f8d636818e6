# Reads the benchmark's CSV, and prints length, bits and the number of the default method for each
# product of equal lengths modulo an even number, which is no FFT prime.
# Variables: isa, and methods, which lists them in the order of their numbers.
BEGIN {
  FS = ","
  for (i = split(methods, names, " "); i > 0; --i) number[names[i]] = i
}
$1 == "mul" && $2 ~ /^e/ && $4 == $5 && $7 == isa && $8 == "auto" && $11 == "kronpoly" {
  print $4, $3, number[$10]
}
