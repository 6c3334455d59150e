package org.discern.panel.model;

public final class Tune {
  public static double get(String k, double v) {
    return Double.parseDouble(System.getProperty("t." + k, "" + v));
  }
}
