# Draws the reciprocal substitution against the standard one over GF(2^k), from the CSV of
# --preset=binary_variants. Usage: gnuplot -c binary.gp CSV OUTPUT_FOLDER
ratios(k) = sprintf("< awk -F, -v k=%s '$1 == \"binary_mul\" && $6 == k { seconds[$11] = $12 } " \
  . "$1 == \"binary_mul\" && $6 == k && $11 == \"reciprocal\" " \
  . "{ print $4, seconds[\"standard\"] / $12 }' '%s'", k, ARG1)

set terminal svg noenhanced font "sans-serif,13" background "white" size 900,400
set output ARG2 . "/binary-variants.svg"
set for [i = 1:5] linetype i linewidth 2 \
  linecolor rgb word("#0072b2 #d55e00 #009e73 #cc79a7 #e69f00", i)
set title "The reciprocal substitution against the standard one, over GF(2^k)"
set key below
set grid linecolor rgb "#dddddd" linetype 1 linewidth 1
set logscale x
set autoscale xfix
set xlabel "length"
set ylabel "times faster than standard"
set yrange [0.5:1.75]
set arrow from graph 0, first 1 to graph 1, first 1 nohead linecolor rgb "black"
plot for [k in "13 32 64 128 571"] ratios(k) with lines title "k = " . k
