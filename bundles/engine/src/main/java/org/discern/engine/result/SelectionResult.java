package org.discern.engine.result;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.ReferenceBuilder;
import org.discern.evaluation.transfer.TrainingReference;

/** A selection in five parts. {@link Selection} says what each value means. */
public record SelectionResult(
    SelectionRequest request,
    Input input,
    Solution solution,
    Bounds bounds,
    Statistics statistics,
    Outcome outcome)
    implements Selection {
  /**
   * What there was to choose from.
   *
   * @param reference of the chosen features; only a result that is to be saved has one, and none of
   *     version 0.1
   */
  public record Input(
      Origin origin,
      int featuresRead,
      int candidates,
      int alphaMax,
      Optional<Bottleneck> bottleneck,
      Optional<TrainingReference> reference) {}

  /** The chosen set, and what it reaches. */
  public record Solution(
      DiscreteTable chosen,
      int alpha,
      int beta,
      Map<String, Substitutes> substitutes,
      boolean swapOptimal) {}

  /** The upper bound on α, the lower bound on k and the upper bound on β. */
  public record Bounds(Bound alpha, Bound k, Bound beta, Map<Phase, SearchProof> proofs) {
    public Bounds {
      Map<Phase, SearchProof> present = new HashMap<>(proofs);
      present.values().removeIf(SearchProof.NONE::equals);
      proofs = Map.copyOf(present);
    }

    public SearchProof proof(Phase phase) {
      return proofs.getOrDefault(phase, SearchProof.NONE);
    }
  }

  /** What was measured on the way. */
  public record Statistics(
      Duration discretizeTime,
      Duration solveTime,
      long work,
      Map<String, Double> figures,
      List<Progress> history) {}

  /** Why solving ended, who took part, and what the user should know. */
  public record Outcome(Ending ending, List<Service> services, List<String> warnings) {}

  /** This result with a description of its features in the table that it was made from. */
  public SelectionResult withReference(Table table) {
    Map<String, Feature> byName =
        table.features().stream().collect(Collectors.toMap(Feature::name, feature -> feature));
    List<Feature> features = inputs().stream().map(byName::get).toList();
    ReferenceBuilder builder =
        new ReferenceBuilder(
            table,
            IntStream.range(0, table.samples().size())
                .filter(row -> table.samples().label(row) != null)
                .toArray());
    TrainingReference reference =
        request.batch().isEmpty()
            ? builder.whole(features, builder.depth())
            : builder.only(features, builder.depth());
    Input described =
        new Input(
            origin(),
            featuresRead(),
            candidates(),
            alphaMax(),
            bottleneck(),
            Optional.of(reference));
    return new SelectionResult(request, described, solution, bounds, statistics, outcome);
  }

  /** The table's features that the set reads, each once. */
  public List<String> inputs() {
    return chosen().features().stream()
        .map(DiscreteFeature::candidate)
        .flatMap(
            each -> Stream.concat(Stream.of(each.feature()), Stream.ofNullable(each.subtracted())))
        .distinct()
        .toList();
  }

  public SelectionResult withWarning(String warning) {
    List<String> all = Stream.concat(warnings().stream(), Stream.of(warning)).toList();
    return new SelectionResult(
        request, input, solution, bounds, statistics, new Outcome(ending(), services(), all));
  }

  @Override
  public Origin origin() {
    return input.origin();
  }

  @Override
  public int featuresRead() {
    return input.featuresRead();
  }

  @Override
  public int candidates() {
    return input.candidates();
  }

  @Override
  public int alphaMax() {
    return input.alphaMax();
  }

  @Override
  public Optional<Bottleneck> bottleneck() {
    return input.bottleneck();
  }

  @Override
  public DiscreteTable chosen() {
    return solution.chosen();
  }

  @Override
  public int alpha() {
    return solution.alpha();
  }

  @Override
  public int beta() {
    return solution.beta();
  }

  @Override
  public Map<String, Substitutes> substitutes() {
    return solution.substitutes();
  }

  @Override
  public boolean swapOptimal() {
    return solution.swapOptimal();
  }

  @Override
  public Bound alphaUpperBound() {
    return bounds.alpha();
  }

  @Override
  public Bound kLowerBound() {
    return bounds.k();
  }

  @Override
  public Bound betaUpperBound() {
    return bounds.beta();
  }

  @Override
  public Duration discretizeTime() {
    return statistics.discretizeTime();
  }

  @Override
  public Duration solveTime() {
    return statistics.solveTime();
  }

  @Override
  public long work() {
    return statistics.work();
  }

  @Override
  public Map<String, Double> figures() {
    return statistics.figures();
  }

  @Override
  public List<Progress> history() {
    return statistics.history();
  }

  @Override
  public Ending ending() {
    return outcome.ending();
  }

  @Override
  public List<Service> services() {
    return outcome.services();
  }

  @Override
  public List<String> warnings() {
    return outcome.warnings();
  }
}
