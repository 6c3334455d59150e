package org.discern.report.figure;

/** An entry of a legend: a square of a colour, or a pointer. */
record Swatch(String colour, String label, boolean pointer) {
  Swatch(String colour, String label) {
    this(colour, label, false);
  }
}
