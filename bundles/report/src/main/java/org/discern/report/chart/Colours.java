package org.discern.report.chart;

import java.util.HexFormat;
import java.util.List;

/** The palette. Its hues stay apart in each common colour blindness, and its ramp in grey print. */
final class Colours {
  static final String INK = "#1c2430";
  static final String MUTED = "#566070";
  static final String RULE = "#e1e5ea";
  static final String GREY = "#aeb6c2";
  static final String WHITE = "#ffffff";
  static final String PALE = "#e6edf5";
  static final String BLUE = "#1f4e85";
  static final String AMBER = "#e69f00";
  static final String RUST = "#a84a00";

  /** For unordered categories. The last stands for all that follow. */
  static final List<String> CATEGORIES =
      List.of(PALE, BLUE, "#56b4e9", "#009e73", "#cc79a7", "#f0e442", "#000000");

  private Colours() {}

  /** From pale at 0 to blue at 1. */
  static int ramp(double share) {
    int colour = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (rgb(PALE) >> shift) & 0xff;
      int to = (rgb(BLUE) >> shift) & 0xff;
      colour |= (int) Math.round(from + share * (to - from)) << shift;
    }
    return colour;
  }

  static int rgb(String colour) {
    return Integer.parseInt(colour.substring(1), 16);
  }

  static String hex(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
