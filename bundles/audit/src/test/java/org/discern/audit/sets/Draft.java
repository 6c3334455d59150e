package org.discern.audit.sets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Selection.Ending;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.engine.result.Run;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.SelectionResult;
import org.discern.internal.report.Findings;

/** A result for a test to write and then spoil. */
final class Draft {
  Table table;
  final List<DiscreteFeature> candidates = new ArrayList<>();
  final SelectionRequest.Builder request = SelectionRequest.builder();
  final List<DiscreteFeature> chosen = new ArrayList<>();
  Samples samples;
  String sha256 = "abc";
  boolean checksumHolds = true;
  int statedSamples;
  Map<String, Integer> classes;
  int featuresRead;
  int candidateCount;
  int alphaMax;
  int alpha;
  int k;
  int beta;
  Bound alphaBound;
  Bound kBound;
  Bound betaBound;
  Optional<Bottleneck> bottleneck = Optional.empty();
  final Map<String, Substitutes> substitutes = new HashMap<>();
  boolean swapOptimal;
  Ending ending = Ending.PROOF;
  String status = "optimal";
  List<Service> services = List.of(new Service("mip", "dense", "org.discern.backend.dense 0.1.0"));

  /** A letter for each sample's class, and for the features f0, f1… a digit or ? for each level. */
  Draft(String labels, String... columns) {
    List<String> names = IntStream.range(0, labels.length()).mapToObj(i -> "s" + i).toList();
    samples = Samples.of(names, labels.chars().mapToObj(Character::toString).toList());
    List<Feature> features = new ArrayList<>();
    for (String column : columns) {
      String name = "f" + features.size();
      features.add(
          Feature.numeric(
              name, column.chars().mapToDouble(c -> c == '?' ? Double.NaN : c - '0').toArray()));
      candidates.add(feature(name, List.of(0.5, 1.5), column));
    }
    table = new Table(samples, features, new Origin("t.csv", sha256, "csv", Map.of(), List.of()));
    statedSamples = samples.size();
    classes = samples.classSizes();
    featuresRead = columns.length;
    candidateCount = columns.length;
  }

  static DiscreteFeature feature(String name, List<Double> cuts, String column) {
    short[] levels = new short[column.length()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (short) (column.charAt(i) == '?' ? -1 : column.charAt(i) - '0');
    }
    return new DiscreteFeature(new Candidate(name, null, cuts, List.of(), Map.of()), levels);
  }

  /** Puts the samples of the table and of the result into batches, a letter each. */
  void batch(String batches) {
    samples = samples.withAnnotation("run", List.of(batches.split("")));
    table = new Table(samples, table.features(), table.origin());
    request.batch("run");
  }

  void choose(int... features) {
    chosen.clear();
    Arrays.stream(features).forEach(j -> chosen.add(candidates.get(j)));
    k = features.length;
  }

  Findings audit() {
    Selection selection =
        new SelectionResult(
            request.build(),
            new SelectionResult.Input(
                new Origin("t.csv", sha256, "csv", Map.of(), List.of()),
                featuresRead,
                candidateCount,
                alphaMax,
                bottleneck,
                Optional.empty()),
            new SelectionResult.Solution(
                new DiscreteTable(samples, chosen), alpha, beta, substitutes, swapOptimal),
            new SelectionResult.Bounds(alphaBound, kBound, betaBound, Map.of()),
            new SelectionResult.Statistics(Duration.ZERO, Duration.ZERO, 0, Map.of(), List.of()),
            new SelectionResult.Outcome(ending, services, List.of()));
    Run run = new Run(selection, ReadOptions.NONE, Duration.ZERO, Duration.ZERO, Map.of());
    return SetAuditor.audit(
        new SavedResult(run, statedSamples, classes, k, status, checksumHolds),
        table,
        new DiscreteTable(table.samples(), candidates),
        Optional.empty());
  }
}
