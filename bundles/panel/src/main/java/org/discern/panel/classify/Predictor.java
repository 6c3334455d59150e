package org.discern.panel.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Predicted;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelClassifier.Term;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.panel.PanelPredictions.Row;
import org.discern.internal.panel.Probabilities;

/** Applies a classifier to a table. Used once. */
public final class Predictor {
  /** Below this, a group's mean and spread say more about its classes than about its scale. */
  private static final int FEWEST_TO_RESCALE = 3;

  private final PanelClassifier classifier;
  private final Table table;
  private final boolean rescale;
  private final Samples samples;
  private final List<String> batches;
  private final Map<String, Feature> byName = new HashMap<>();
  private final NavigableSet<String> absent = new TreeSet<>();
  private final List<String> warnings = new ArrayList<>();

  private record Guess(int row, Optional<String> predicted) implements Predicted {}

  public Predictor(PanelClassifier classifier, Table table, boolean rescale) {
    this.classifier = classifier;
    this.table = table;
    this.rescale = rescale;
    samples = table.samples();
    batches =
        classifier
            .batch()
            .map(samples.annotations()::get)
            .orElseGet(() -> Collections.nCopies(samples.size(), ""));
    table.features().forEach(feature -> byName.put(feature.name(), feature));
  }

  public PanelPredictions predict() {
    List<String> classes = classifier.classes();
    double[][] scores = new double[samples.size()][];
    Arrays.setAll(
        scores, i -> classifier.intercepts().stream().mapToDouble(each -> each).toArray());
    int[] known = new int[samples.size()];
    Set<List<Object>> counted = new HashSet<>();
    ScaleCheck check = new ScaleCheck();
    Collection<List<Integer>> groups = rescale ? groups() : List.of();
    for (Term term : classifier.terms()) {
      double[] values = values(term);
      boolean firstOfFeature = counted.add(List.of(term.feature(), term.subtracted()));
      boolean rescaled = rescale && term.category().isEmpty();
      if (rescaled) {
        groups.forEach(group -> ScaleCheck.rescale(values, group, term.scale()));
      } else if (term.category().isEmpty()) {
        check.add(values, term.scale());
      }
      double[] weights = term.weights().stream().mapToDouble(each -> each).toArray();
      for (int i = 0; i < values.length; i++) {
        double z =
            term.standardization().apply(values[i])
                - (rescaled ? 0 : term.batchOffsets().getOrDefault(batches.get(i), 0.0));
        known[i] += firstOfFeature && !Double.isNaN(values[i]) ? 1 : 0;
        for (int c = 0; c < weights.length; c++) {
          scores[i][c] += weights[c] * z;
        }
      }
    }
    warnOfFeatures(known);
    if (check.plainlyOff()) {
      warnings.add(
          "The table seems to be on another scale than the one that the panel was chosen from, such as logarithms against raw values. Bring it to that scale, or pass --rescale.");
    }
    warnOfBatches();
    List<Row> rows =
        IntStream.range(0, known.length).mapToObj(i -> row(scores[i], known[i])).toList();
    return new PanelPredictions(
        classes,
        table.origin(),
        samples,
        table.features().size(),
        rescale,
        rows,
        List.copyOf(absent),
        confusion(rows),
        warnings);
  }

  /** The rows of each batch, which is rescaled by itself. */
  private Collection<List<Integer>> groups() {
    Collection<List<Integer>> groups =
        IntStream.range(0, samples.size())
            .boxed()
            .collect(Collectors.groupingBy(batches::get))
            .values();
    if (groups.stream().anyMatch(group -> group.size() < FEWEST_TO_RESCALE)) {
      throw DiscernException.input(
          Message.option("rescale"),
          " needs at least "
              + FEWEST_TO_RESCALE
              + " samples"
              + (groups.size() > 1 ? " in each batch" : "")
              + ", to learn their scale from. Leave it out, or classify more samples at once.");
    }
    warnings.add(
        "Each feature was standardised within the table. That holds only if it has the classes in about the shares that the training samples had.");
    return groups;
  }

  private double[] values(Term term) {
    double[] values = values(term.feature(), term.category());
    term.subtracted()
        .map(name -> values(name, Optional.empty()))
        .ifPresent(other -> Arrays.setAll(values, i -> values[i] - other[i]));
    return values;
  }

  private double[] values(String name, Optional<String> category) {
    Feature feature = byName.get(name);
    if (feature == null) {
      absent.add(name);
      return DoubleStream.generate(() -> Double.NaN).limit(samples.size()).toArray();
    }
    if (category.isEmpty() && feature.nominal()) {
      throw DiscernException.input(
          name
              + " is a number in the panel, but "
              + table.origin().name()
              + " has words for it, such as "
              + feature.categories().get(0)
              + ". Correct the column, or name those words with ",
          Message.option("missing", "WORDS"),
          ".");
    }
    double[] values = feature.values();
    if (category.isPresent()) {
      // Categories that look like numbers are read as numbers in a table that has no others.
      double code =
          feature.nominal() ? feature.categories().indexOf(category.get()) : number(category.get());
      Arrays.setAll(values, i -> Double.isNaN(values[i]) ? Double.NaN : values[i] == code ? 1 : 0);
    }
    return values;
  }

  private static double number(String category) {
    return category.matches("[-+]?\\d+(\\.\\d+)?") ? Double.parseDouble(category) : Double.NaN;
  }

  private Row row(double[] scores, int known) {
    double top = DoubleStream.of(scores).max().orElseThrow();
    double[] odds =
        DoubleStream.of(scores).map(score -> known == 0 ? 1 : Math.exp(score - top)).toArray();
    double sum = DoubleStream.of(odds).sum();
    int likeliest =
        IntStream.range(0, scores.length).filter(c -> scores[c] == top).findFirst().orElseThrow();
    return new Row(
        known == 0 ? Optional.empty() : Optional.of(classifier.classes().get(likeliest)),
        new Probabilities(DoubleStream.of(odds).map(each -> each / sum)),
        known);
  }

  private void warnOfFeatures(int[] known) {
    if (!absent.isEmpty()
        && classifier.terms().stream()
            .allMatch(
                term ->
                    absent.contains(term.feature())
                        || term.subtracted().filter(absent::contains).isPresent())) {
      throw DiscernException.input(
          table.origin().name()
              + " has none of the panel's features, such as "
              + absent.first()
              + ". Check that both tables name their features alike, and see what was read with '",
          Message.command("inspect"),
          "'.");
    }
    if (!absent.isEmpty()) {
      warnings.add(
          "The table lacks "
              + absent.size()
              + " of the panel's features, which count as average in every sample: "
              + String.join(", ", absent)
              + ".");
    }
    long blank = IntStream.of(known).filter(count -> count == 0).count();
    if (blank > 0 && !classifier.terms().isEmpty()) {
      warnings.add(
          blank
              + (blank == 1 ? " sample has" : " samples have")
              + " no value for any feature of the panel, and so no class.");
    }
  }

  private void warnOfBatches() {
    if (classifier.batch().isPresent() && !rescale && !classifier.terms().isEmpty()) {
      Set<String> trained = classifier.terms().get(0).batchOffsets().keySet();
      long others = batches.stream().filter(batch -> !trained.contains(batch)).count();
      if (others > 0) {
        warnings.add(
            others
                + " of the samples are in no batch that the panel was chosen from, so their batch's shift is unknown. If it may be large, pass --rescale.");
      }
    }
  }

  private Optional<Confusion> confusion(List<Row> rows) {
    List<String> classes = classifier.classes();
    List<String> strange =
        samples.classNames().stream().filter(name -> !classes.contains(name)).toList();
    if (!strange.isEmpty()) {
      warnings.add(
          "The panel knows no class "
              + String.join(" or ", strange)
              + ", so those samples are not scored.");
    }
    Confusion confusion =
        Confusion.of(
            classes,
            samples,
            IntStream.range(0, rows.size())
                .mapToObj(i -> new Guess(i, rows.get(i).predicted()))
                .toList());
    return confusion.total() == 0 ? Optional.empty() : Optional.of(confusion);
  }
}
