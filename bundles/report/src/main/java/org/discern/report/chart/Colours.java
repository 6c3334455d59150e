package org.discern.report.chart;

import java.util.HexFormat;
import java.util.List;

/** The palette. Its hues stay apart in each common colour blindness, and its ramp in grey print. */
public final class Colours {
  public static final String INK = "#1c2430";
  public static final String MUTED = "#566070";
  public static final String RULE = "#e1e5ea";
  public static final String GREY = "#aeb6c2";
  public static final String WHITE = "#ffffff";
  public static final String PALE = "#e6edf5";
  public static final String BLUE = "#1f4e85";
  public static final String AMBER = "#e69f00";
  public static final String RUST = "#a84a00";

  /** For unordered categories. The last stands for all that follow. */
  public static final List<String> CATEGORIES =
      List.of(PALE, BLUE, "#56b4e9", "#009e73", "#cc79a7", "#f0e442", "#000000");

  private Colours() {}

  /** From pale at 0 to blue at 1. */
  public static int ramp(double share) {
    int colour = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (rgb(PALE) >> shift) & 0xff;
      int to = (rgb(BLUE) >> shift) & 0xff;
      colour |= (int) Math.round(from + share * (to - from)) << shift;
    }
    return colour;
  }

  public static int rgb(String colour) {
    return Integer.parseInt(colour.substring(1), 16);
  }

  public static String hex(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
