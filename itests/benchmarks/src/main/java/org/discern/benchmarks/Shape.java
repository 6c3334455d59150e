package org.discern.benchmarks;

import java.util.List;

/** The size of a generated table of two classes. */
record Shape(String name, int first, int second, int features) {
  /** The paper's Table 2. The class sizes follow from its numbers of samples and of pairs. */
  static final List<Shape> PAPER =
      List.of(
          new Shape("admf", 43, 40, 686),
          new Shape("ds", 8, 7, 73),
          new Shape("pd1", 55, 50, 17_097),
          new Shape("pd2", 16, 9, 1674),
          new Shape("pc", 90, 81, 3556),
          new Shape("sm", 922, 297, 525),
          new Shape("class0", 360, 90, 1969),
          new Shape("class1", 360, 90, 3304),
          new Shape("class2", 360, 90, 4243),
          new Shape("class3", 360, 90, 5436),
          new Shape("class4", 360, 90, 2005));

  /** Reads a size such as {@code 200x480000}. */
  static Shape parse(String size) {
    int cross = size.indexOf('x');
    int samples = Integer.parseInt(size.substring(0, cross));
    return new Shape(
        size, samples - samples / 2, samples / 2, Integer.parseInt(size.substring(cross + 1)));
  }
}
