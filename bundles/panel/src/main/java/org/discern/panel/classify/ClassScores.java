package org.discern.panel.classify;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Rescaler;
import org.discern.evaluation.transfer.Surprise;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.panel.result.PanelClassifier;
import org.discern.panel.result.PanelClassifier.Term;
import org.discern.panel.result.PanelPredictions.Row;
import org.discern.panel.result.Probabilities;

/** A classifier's scores for the samples of a table that has its features, on its scale. */
public final class ClassScores {
  private final PanelClassifier classifier;
  private final Table table;
  private final Map<String, Feature> byName = new HashMap<>();
  private final List<String> batches;
  private final double[][] scores;

  /** How many of the panel's features have a value in each sample. */
  private final int[] known;

  private ClassScores(PanelClassifier classifier, Table table, List<String> batches) {
    this.classifier = classifier;
    this.table = table;
    this.batches = batches;
    table.features().forEach(feature -> byName.put(feature.name(), feature));
    double[] intercepts = classifier.intercepts().stream().mapToDouble(each -> each).toArray();
    scores = Stream.generate(intercepts::clone).limit(batches.size()).toArray(double[][]::new);
    known = new int[scores.length];
    Set<List<Object>> counted = new HashSet<>();
    classifier
        .terms()
        .forEach(term -> add(term, counted.add(List.of(term.feature(), term.subtracted()))));
  }

  /** A sample of a batch that the classifier knows loses that batch's offsets. */
  public static ClassScores of(PanelClassifier classifier, Table table) {
    return new ClassScores(classifier, table, batches(classifier, table.samples()));
  }

  /** For values that no batch has shifted. */
  static ClassScores unshifted(PanelClassifier classifier, Table table) {
    return new ClassScores(classifier, table, Collections.nCopies(table.samples().size(), ""));
  }

  static List<String> batches(PanelClassifier classifier, Samples samples) {
    return classifier
        .batch()
        .map(samples.annotations()::get)
        .orElseGet(() -> Collections.nCopies(samples.size(), ""));
  }

  /** By how much each plain numeric feature lies above its usual level in a batch. */
  static Map<String, Double> shifts(PanelClassifier classifier, String batch) {
    return classifier.terms().stream()
        .filter(term -> term.subtracted().isEmpty() && term.category().isEmpty())
        .collect(
            Collectors.toMap(
                Term::feature,
                term ->
                    term.batchOffsets().getOrDefault(batch, 0.0)
                        * term.standardization().deviation()));
  }

  /** The classifier's inputs in a table, less the shifts of these batches. */
  static List<Feature> unshiftedInputs(
      PanelClassifier classifier, Table table, List<String> batches) {
    Map<String, Feature> byName =
        table.features().stream().collect(Collectors.toMap(Feature::name, feature -> feature));
    Map<String, Map<String, Double>> shifts = new HashMap<>();
    IntFunction<Map<String, Double>> ofRow =
        row -> shifts.computeIfAbsent(batches.get(row), batch -> shifts(classifier, batch));
    return classifier.inputs().stream()
        .map(name -> Objects.requireNonNull(byName.get(name)))
        .map(
            feature ->
                feature.nominal() || classifier.batch().isEmpty()
                    ? feature
                    : feature.withStoredValues(
                        IntStream.range(0, feature.stored())
                            .mapToDouble(
                                j ->
                                    Rescaler.unshifted(
                                        feature.storedValue(j),
                                        ofRow
                                            .apply(feature.storedSample(j))
                                            .getOrDefault(feature.name(), 0.0)))
                            .toArray()))
        .toList();
  }

  private void add(Term term, boolean firstOfFeature) {
    double[] values = values(term);
    double[] weights = term.weights().stream().mapToDouble(each -> each).toArray();
    for (int i = 0; i < values.length; i++) {
      double z =
          term.standardization().apply(values[i])
              - term.batchOffsets().getOrDefault(batches.get(i), 0.0);
      known[i] += firstOfFeature && !Double.isNaN(values[i]) ? 1 : 0;
      for (int c = 0; c < weights.length; c++) {
        scores[i][c] += weights[c] * z;
      }
    }
  }

  /** A category that no term has is missing. */
  private double[] values(Term term) {
    Feature feature = Objects.requireNonNull(byName.get(term.feature()));
    double[] values = feature.values();
    term.subtracted()
        .map(byName::get)
        .map(Feature::values)
        .ifPresent(other -> Arrays.setAll(values, i -> values[i] - other[i]));
    if (term.category().isPresent()) {
      Set<String> seen =
          classifier.terms().stream()
              .filter(other -> other.feature().equals(term.feature()))
              .flatMap(other -> other.category().stream())
              .collect(Collectors.toSet());
      double[] ofCode =
          feature.categories().stream()
              .mapToDouble(
                  own ->
                      own.equals(term.category().get()) ? 1 : seen.contains(own) ? 0 : Double.NaN)
              .toArray();
      Arrays.setAll(values, i -> Double.isNaN(values[i]) ? Double.NaN : ofCode[(int) values[i]]);
    }
    return values;
  }

  /** One sample's, by class. Not a copy. */
  public double[] of(int sample) {
    return scores[sample];
  }

  /** The number of each sample's likeliest class, or -1 if it has no value. */
  public int[] classes() {
    return IntStream.range(0, scores.length).map(this::likeliest).toArray();
  }

  private int likeliest(int sample) {
    int best = 0;
    for (int c = 1; c < scores[sample].length; c++) {
      best = scores[sample][c] > scores[sample][best] ? c : best;
    }
    return known[sample] == 0 ? -1 : best;
  }

  /** How unlike its likeliest class each sample is. */
  public double[] surprises(TrainingReference reference) {
    return Surprise.of(reference, unshiftedInputs(classifier, table, batches), classes());
  }

  public Row row(int sample, double temperature, boolean unlike) {
    int best = likeliest(sample);
    double[] odds =
        DoubleStream.of(scores[sample])
            .map(score -> best < 0 ? 1 : Math.exp(temperature * (score - scores[sample][best])))
            .toArray();
    double sum = DoubleStream.of(odds).sum();
    return new Row(
        best < 0 ? Optional.empty() : Optional.of(classifier.classes().get(best)),
        new Probabilities(DoubleStream.of(odds).map(each -> each / sum)),
        known[sample],
        unlike && best >= 0);
  }
}
