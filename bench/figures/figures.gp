# Draws the manual's plots. Usage: gnuplot -c figures.gp SCRIPT_FOLDER CSV OUTPUT_FOLDER TABLE
series(isa, modulus, contender, base) = sprintf( \
  "< awk -v isa=%s -v modulus=%s -v contender=%s -v base=%s -f '%s/series.awk' '%s'", \
  isa, modulus, contender, base, ARG1, ARG2)
svg = 'set terminal svg noenhanced font "sans-serif,13" background "white" size 900,'

colours = "#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9"
set for [i = 1:6] linetype i linecolor rgb word(colours, i) linewidth 2
set style data lines
set grid linecolor rgb "#dddddd" linetype 1 linewidth 1
set logscale x
set format x "%.0s%c"
set xlabel "length"
set autoscale xfix
set arrow 1 from graph 0, first 1 to graph 1, first 1 nohead linecolor rgb "black"

# One key serves all the panels of a figure.
panels = "margins 0.1, 0.98, 0.24, 0.83 spacing 0.06"
shared_key = "set key at screen 0.5, 0.05 center center vertical maxrows 1 Left reverse samplen 2 width -1"

# The first cell ran on the best instruction set of the processor.
vector = system(sprintf("awk -F, 'NR == 2 { print $7 }' '%s'", ARG2))
vector_title = vector eq "avx512" ? "IFMA" : system("echo " . vector . " | tr a-z A-Z")
paths = "portable " . vector
path_title(i) = i == 1 ? "portable path, on GMP" : "vector path, on " . vector_title

do for [bits in "4 48"] {
  eval svg . "380"
  set output ARG3 . "/variants-" . bits . ".svg"
  set multiplot layout 1, 2 @panels \
    title "The variants against the standard substitution, " . bits . " bits"
  @shared_key
  unset logscale y
  set yrange [0:4]
  set ytics autofreq
  set ylabel "times faster than standard"
  do for [i = 1:2] {
    set title path_title(i)
    plot for [variant in "four_point negated reciprocal"] \
      series(word(paths, i), bits, variant, "standard") title variant
    unset ylabel
    unset key
  }
  unset multiplot

  eval svg . "420"
  set output ARG3 . "/systems-" . bits . ".svg"
  set multiplot layout 1, 2 @panels title "Against other systems, " . bits . " bits"
  @shared_key
  set logscale y 2
  set yrange [0.25:32]
  set ylabel "times faster than NTL"
  do for [i = 1:2] {
    set title path_title(i)
    plot [8:8192] for [contender in "four_point standard kronpoly zn_poly FLINT"] \
      series(word(paths, i), bits, contender, "NTL") \
      title contender eq "kronpoly" ? "default" : contender
    unset ylabel
    unset key
  }
  unset multiplot
}

eval svg . "400"
set output ARG3 . "/best-peer.svg"
set title "Products on " . vector_title . ", against the fastest of NTL, zn_poly and FLINT 3"
set ylabel "times faster"
set yrange [0.8:8]
@shared_key
set lmargin at screen 0.08
set rmargin at screen 0.98
set bmargin at screen 0.22
plot for [bits in "4 20 30 48 60"] \
       series(vector, bits, "kronpoly", "best") title bits . " bits", \
     series(vector, "f30", "kronpoly", "best") title "998244353"

methods = "basecase standard reciprocal negated four_point ntt"
fills = "#bbbbbb #e69f00 #009e73 #d55e00 #0072b2 #eeeeee"
longest = 8192
cells(isa) = sprintf("< awk -v isa=%s -v longest=%d -v methods='%s' -f '%s/methods.awk' '%s'", \
  isa, longest, methods, ARG1, ARG4)
eval svg . "440"
set output ARG3 . "/methods.svg"
set multiplot layout 1, 3 @panels title "The default method of a product"
unset arrow 1
unset logscale y
set yrange [1:65]
set ylabel "bits of the modulus"
set tics front
set xrange [8:longest]
unset grid
set style fill solid 1
do for [isa in "portable avx2 avx512"] {
  set title isa
  plot for [i = 1:6] cells(isa) \
    using 1:($4 == i ? $3 : NaN):1:2:($3 - 1):($3 + 1) \
    with boxxyerror linewidth 1 linecolor rgb word(fills, i) title word(methods, i)
  unset ylabel
  unset key
}
unset multiplot
