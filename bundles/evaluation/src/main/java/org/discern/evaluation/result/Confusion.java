package org.discern.evaluation.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;

/**
 * True classes against predicted ones. In the scores, a sample with no prediction is shared evenly
 * among the classes, as a blind guess would be: it pulls them towards chance, and hides nothing.
 *
 * @param counts a row for each true class and a column for each predicted one
 * @param unclassified for each true class, the samples with no prediction
 */
public record Confusion(
    List<String> classes, List<List<Integer>> counts, List<Integer> unclassified) {
  public Confusion {
    classes = List.copyOf(classes);
    counts = counts.stream().map(List::copyOf).toList();
    unclassified = List.copyOf(unclassified);
  }

  /** Counts the predictions for those samples whose class is one of the given. */
  public static Confusion of(
      List<String> classes, Samples samples, List<? extends Prediction> predictions) {
    int none = classes.size();
    int[][] counts = new int[none][none + 1];
    for (Prediction prediction : predictions) {
      String label = samples.label(prediction.row());
      if (label != null && classes.contains(label)) {
        counts[classes.indexOf(label)][prediction.predicted().map(classes::indexOf).orElse(none)]++;
      }
    }
    return of(classes, counts);
  }

  private static Confusion of(List<String> classes, int[][] counts) {
    int none = classes.size();
    return new Confusion(
        classes,
        Arrays.stream(counts).map(row -> Arrays.stream(row, 0, none).boxed().toList()).toList(),
        Arrays.stream(counts).map(row -> row[none]).toList());
  }

  /** The samples of a true class. */
  public int size(int truth) {
    return counts.get(truth).stream().mapToInt(count -> count).sum() + unclassified.get(truth);
  }

  public int total() {
    return indices().map(this::size).sum();
  }

  public int correct() {
    return indices().map(index -> counts.get(index).get(index)).sum();
  }

  public int totalUnclassified() {
    return indices().map(unclassified::get).sum();
  }

  /** The share of a class that is recognised; empty if it has no sample. */
  public OptionalDouble sensitivity(int truth) {
    return size(truth) == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(shared(truth, truth) / size(truth));
  }

  /** The balanced accuracy of a blind guess. */
  public double chance() {
    return 1.0 / classes.size();
  }

  /** The mean sensitivity of the classes that have samples. */
  public double balancedAccuracy() {
    return indices()
        .mapToObj(this::sensitivity)
        .flatMapToDouble(OptionalDouble::stream)
        .average()
        .orElse(chance());
  }

  /**
   * Matthews' correlation, in Gorodkin's form for any number of classes; 0 if a side is constant.
   */
  public double mcc() {
    double total = total();
    double covariance = 0;
    double ofTruth = 0;
    double ofPrediction = 0;
    for (int index = 0; index < classes.size(); index++) {
      int column = index;
      double predicted = indices().mapToDouble(truth -> shared(truth, column)).sum();
      covariance += total * shared(index, index) - predicted * size(index);
      ofTruth += size(index) * (total - size(index));
      ofPrediction += predicted * (total - predicted);
    }
    return ofTruth * ofPrediction > 0 ? covariance / Math.sqrt(ofTruth * ofPrediction) : 0;
  }

  private double shared(int truth, int predicted) {
    return counts.get(truth).get(predicted) + unclassified.get(truth) * chance();
  }

  private IntStream indices() {
    return IntStream.range(0, classes.size());
  }

  /** Whether all samples are of one class, so that a correlation means nothing. */
  public boolean oneClass() {
    return indices().anyMatch(truth -> size(truth) == total());
  }

  /** The same for coarse classes, given that of each class. */
  public Confusion merged(Map<String, String> coarse) {
    List<String> names = coarse.values().stream().distinct().sorted().toList();
    int[] places = classes.stream().mapToInt(name -> names.indexOf(coarse.get(name))).toArray();
    int[][] sums = new int[names.size()][names.size() + 1];
    for (int truth = 0; truth < places.length; truth++) {
      for (int c = 0; c < places.length; c++) {
        sums[places[truth]][places[c]] += counts.get(truth).get(c);
      }
      sums[places[truth]][names.size()] += unclassified.get(truth);
    }
    return of(names, sums);
  }
}
