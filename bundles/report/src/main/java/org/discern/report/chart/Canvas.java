package org.discern.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.discern.report.chart.Drawing.Shape;
import org.discern.report.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Collects the shapes of a drawing. Lengths are pixels, and y grows downwards. */
public final class Canvas {
  public static final int FONT = 13;
  public static final int LINE = 20;

  private final int width;
  private final List<Shape> shapes = new ArrayList<>();

  public Canvas(int width) {
    this.width = width;
  }

  public int width() {
    return width;
  }

  public boolean narrow() {
    return width < Drawing.WIDE;
  }

  public Shape box(double x, double y, double across, double down, String colour) {
    return add("rect", "")
        .with("x", x)
        .with("y", y)
        .with("width", across)
        .with("height", down)
        .fill(colour);
  }

  /** Rows of RGB values, stretched over a box. */
  public Shape picture(double x, double y, double across, double down, int[][] pixels) {
    return add("image", "")
        .with("x", x)
        .with("y", y)
        .with("width", across)
        .with("height", down)
        .with("preserveAspectRatio", "none")
        .with("image-rendering", "pixelated")
        .with("href", Png.uri(pixels));
  }

  public Shape line(double x1, double y1, double x2, double y2, String colour) {
    return stroke("M" + point(x1, y1) + "L" + point(x2, y2), colour);
  }

  public Shape stroke(String path, String colour) {
    return area(path, "none").with("stroke", colour);
  }

  public Shape area(String path, String colour) {
    return add("path", "").with("d", path).fill(colour);
  }

  public Shape dot(double x, double y, double radius, String colour) {
    return add("circle", "").with("cx", x).with("cy", y).with("r", radius).fill(colour);
  }

  public Shape text(double x, double y, String text) {
    return add("text", text).with("x", x).with("y", y);
  }

  public Shape add(String tag, String text) {
    Shape shape = new Shape(tag, new LinkedHashMap<>(), text);
    shapes.add(shape);
    return shape;
  }

  /** Draws the keys in as many lines as they need, and returns where they end below. */
  public double legend(double left, double top, List<LegendEntry> keys) {
    double x = left;
    double y = top;
    for (LegendEntry key : keys) {
      double room = 18 + widthOf(key.label(), FONT);
      if (x > left && x + room > width) {
        x = left;
        y += LINE;
      }
      if (key.pointer()) {
        area("M" + point(x + 8, y + 5) + "l4 7h-8z", key.colour());
      } else {
        box(x + 0.5, y + 3, 12, 12, key.colour())
            .with("stroke", Colours.GREY)
            .with("stroke-width", 0.5);
      }
      text(x + 18, y + 13.5, key.label());
      x += room + 16;
    }
    return y + LINE;
  }

  public Drawing finish(double height) {
    return finish(height, null);
  }

  public Drawing finish(double height, Drawing.@Nullable Cells cells) {
    return new Drawing(width, (int) Math.ceil(height), List.copyOf(shapes), cells);
  }

  /** An estimate on the generous side, since the reader's font is not known. */
  public static double widthOf(String text, int size) {
    String shown = Wording.printable(text);
    long broad =
        shown.chars().filter(c -> Character.isUpperCase(c) || "mw%@".indexOf(c) >= 0).count();
    return size * (0.54 * Wording.width(shown) + 0.22 * broad);
  }

  /** The text, with its end cut off if it is wider than the room. */
  public static String fitted(String text, int size, double room) {
    if (widthOf(text, size) <= room) {
      return text;
    }
    int end = 0;
    while (widthOf(text.substring(0, text.offsetByCodePoints(end, 1)), size) + size <= room) {
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(0, end) + "…";
  }

  public static double widest(List<String> texts, int size) {
    return texts.stream().mapToDouble(text -> widthOf(text, size)).max().orElse(0);
  }

  public static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  public static String number(double value) {
    double rounded = Math.round(value * 100) / 100.0;
    return rounded == Math.rint(rounded) ? Long.toString((long) rounded) : Double.toString(rounded);
  }
}
