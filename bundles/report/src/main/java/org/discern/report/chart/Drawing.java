package org.discern.report.chart;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A figure at one width. It carries all its styling, so it looks the same outside the page.
 *
 * @param cells the part that can be read cell by cell, if any
 */
public record Drawing(int width, int height, List<Shape> shapes, @Nullable Cells cells) {
  public static final int WIDE = 960;
  public static final int NARROW = 340;

  /** An SVG element. Its text and its attributes' values are plain text. */
  public record Shape(String tag, Map<String, String> attributes, String text) {
    public Shape with(String attribute, String value) {
      attributes.put(attribute, value);
      return this;
    }

    public Shape with(String attribute, double value) {
      return with(attribute, Canvas.number(value));
    }

    public Shape fill(String colour) {
      return with("fill", colour);
    }

    public Shape bold() {
      return with("font-weight", "bold");
    }

    public Shape size(int pixels) {
      return with("font-size", pixels);
    }

    public Shape centred() {
      return with("text-anchor", "middle");
    }

    public Shape flushRight() {
      return with("text-anchor", "end");
    }

    public Shape dashed() {
      return with("stroke-dasharray", "5 3");
    }

    /** Turns a text to read upwards from its anchor. */
    public Shape upright() {
      return with(
          "transform", "rotate(-90 " + attributes.get("x") + " " + attributes.get("y") + ")");
    }
  }

  /** The names of the rows and columns that evenly divide the shape of the class "cells". */
  public record Cells(List<String> rows, List<String> columns) {}
}
