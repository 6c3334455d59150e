package org.discern.cells.hdf5;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Converts the arrays that jHDF gives, whose type depends on the file. Booleans come as words. */
final class Elements {
  private Elements() {}

  /**
   * The values as doubles.
   *
   * @throws IllegalArgumentException if they are text
   */
  static double[] numbers(Object array) {
    if (array instanceof double[] doubles) {
      return doubles;
    }
    double[] numbers = new double[Array.getLength(array)];
    if (array instanceof float[] floats) {
      Arrays.setAll(numbers, i -> floats[i]);
    } else if (array instanceof int[] ints) {
      Arrays.setAll(numbers, i -> ints[i]);
    } else if (array instanceof long[] longs) {
      Arrays.setAll(numbers, i -> (double) longs[i]);
    } else {
      Arrays.setAll(numbers, i -> number(Array.get(array, i)));
    }
    return numbers;
  }

  private static double number(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value.equals("TRUE") || value.equals("FALSE")) {
      return value.equals("TRUE") ? 1 : 0;
    }
    throw new IllegalArgumentException("there is text in the place of numbers");
  }

  /** A whole number has no point, and NaN is empty. */
  static List<String> texts(Object array) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      Object value = Array.get(array, i);
      String text = Objects.toString(value, "");
      texts.add(
          value instanceof Number
              ? (text.equals("NaN") ? "" : text.replaceFirst("\\.0$", ""))
              : text);
    }
    return texts;
  }
}
