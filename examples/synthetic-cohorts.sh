#!/bin/sh
# Writes a synthetic cohort of 200 patients and 100 genes to standard output, for the seed that is given.
# The risk of a relapse rises with g1, g2 and the age, and falls with g3. Follow-up ends after 60 months.
awk -v seed="$1" '
function normal() { return sqrt(-2 * log(1 - rand())) * cos(6.283185307 * rand()) }
BEGIN {
  srand(seed)
  printf "sample,months,relapse,age"
  for (j = 1; j <= 100; j++) printf ",g%d", j
  print ""
  for (i = 1; i <= 200; i++) {
    for (j = 1; j <= 100; j++) gene[j] = normal()
    age = normal()
    months = -60 * log(1 - rand()) / exp(0.7 * (gene[1] + gene[2] - gene[3]) + 0.4 * age)
    printf "p%d,%.1f,%d,%d", i, (months < 60 ? months : 60), (months < 60), 58 + 10 * age
    for (j = 1; j <= 100; j++) printf ",%.2f", 8 + gene[j]
    print ""
  }
}'
