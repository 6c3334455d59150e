package org.discern.benchmarks;

import java.util.List;

/** The size of a generated table of two classes. */
record TableShape(String name, int first, int second, int features) {
  /** The paper's Table 2. The class sizes follow from its numbers of samples and of pairs. */
  static final List<TableShape> PAPER =
      List.of(
          new TableShape("admf", 43, 40, 686),
          new TableShape("ds", 8, 7, 73),
          new TableShape("pd1", 55, 50, 17_097),
          new TableShape("pd2", 16, 9, 1674),
          new TableShape("pc", 90, 81, 3556),
          new TableShape("sm", 922, 297, 525),
          new TableShape("class0", 360, 90, 1969),
          new TableShape("class1", 360, 90, 3304),
          new TableShape("class2", 360, 90, 4243),
          new TableShape("class3", 360, 90, 5436),
          new TableShape("class4", 360, 90, 2005));

  /** Reads a size such as {@code 200x480000}. */
  static TableShape parse(String size) {
    int cross = size.indexOf('x');
    int samples = Integer.parseInt(size.substring(0, cross));
    return new TableShape(
        size, samples - samples / 2, samples / 2, Integer.parseInt(size.substring(cross + 1)));
  }
}
