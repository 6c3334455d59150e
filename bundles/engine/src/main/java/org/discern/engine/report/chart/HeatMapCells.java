package org.discern.engine.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.report.chart.Colours;

/**
 * A heat map's cells. Where there are more features or samples than fit, neighbours share a cell,
 * which has the mean of their colours. No cell spans two classes.
 *
 * @param classes for each class, its columns, each with its samples
 */
record HeatMapCells(List<List<DiscreteFeature>> rows, List<List<List<Integer>>> classes) {
  static HeatMapCells of(HeatMapOrder order, int mostRows, int mostColumns) {
    return new HeatMapCells(
        runs(order.rows(), sharing(order.rows().size(), mostRows)),
        order.columns().stream()
            .map(members -> runs(members, sharing(order.samples().size(), mostColumns)))
            .toList());
  }

  List<List<Integer>> columns() {
    return classes.stream().flatMap(List::stream).toList();
  }

  boolean blended() {
    return rows.stream().anyMatch(row -> row.size() > 1)
        || columns().stream().anyMatch(column -> column.size() > 1);
  }

  /** The RGB value of each cell, by row. */
  int[][] colours() {
    List<List<Integer>> columns = columns();
    int[][] colours = new int[rows.size()][columns.size()];
    for (int row = 0; row < colours.length; row++) {
      List<DiscreteFeature> features = rows.get(row);
      List<int[]> palettes =
          features.stream().map(feature -> palette(feature.candidate())).toList();
      Arrays.setAll(colours[row], column -> mean(features, palettes, columns.get(column)));
    }
    return colours;
  }

  private static int mean(
      List<DiscreteFeature> features, List<int[]> palettes, List<Integer> samples) {
    int red = 0;
    int green = 0;
    int blue = 0;
    for (int feature = 0; feature < features.size(); feature++) {
      for (int sample : samples) {
        int colour =
            palettes.get(feature)[features.get(feature).level(sample) - DiscreteFeature.MISSING];
        red += colour >> 16;
        green += (colour >> 8) & 0xff;
        blue += colour & 0xff;
      }
    }
    int count = features.size() * samples.size();
    return ((red / count) << 16) | ((green / count) << 8) | (blue / count);
  }

  /** The colour of a missing value, and then of each level. */
  private static int[] palette(Candidate candidate) {
    int[] palette = new int[1 + candidate.levels()];
    palette[0] = Colours.rgb(Colours.AMBER);
    for (int level = 0; level < candidate.levels(); level++) {
      palette[1 + level] =
          candidate.nominal()
              ? Colours.rgb(Colours.CATEGORIES.get(Math.min(level, Colours.CATEGORIES.size() - 1)))
              : Colours.ramp((double) level / Math.max(1, candidate.levels() - 1));
    }
    return palette;
  }

  private static int sharing(int count, int most) {
    return (count + most - 1) / most;
  }

  /** Runs of nearly equal length, none longer than given. */
  private static <T> List<List<T>> runs(List<T> items, int longest) {
    int count = sharing(items.size(), longest);
    return IntStream.range(0, count)
        .mapToObj(
            run ->
                items.subList(
                    (int) ((long) run * items.size() / count),
                    (int) ((run + 1L) * items.size() / count)))
        .toList();
  }
}
