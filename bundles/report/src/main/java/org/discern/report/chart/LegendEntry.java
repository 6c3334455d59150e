package org.discern.report.chart;

/** An entry of a legend: a square of a colour, or a pointer. */
public record LegendEntry(String colour, String label, boolean pointer) {
  public LegendEntry(String colour, String label) {
    this(colour, label, false);
  }
}
