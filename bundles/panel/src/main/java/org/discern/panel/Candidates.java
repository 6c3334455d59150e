package org.discern.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.SampleSet;
import org.discern.panel.data.Variable;
import org.discern.panel.model.Distances;
import org.discern.panel.model.FeatureMoments;
import org.discern.panel.model.Loss;
import org.discern.panel.search.Constraints;
import org.discern.panel.search.PanelQuestion;

/**
 * The features and differences that a panel may take, sorted by name, with their moments.
 *
 * @param request with each name as its variable has it
 * @param differencesAmong empty unless differences were formed among only some features
 */
record Candidates(
    SampleSet samples,
    PanelRequest request,
    List<FeatureMoments> features,
    List<String> differencesAmong,
    Distances distances) {
  /** Of all differences together, at 4 bytes each. */
  private static final long MOST_VALUES = 20_000_000;

  /** However few the samples, each difference also takes some hundreds of bytes. */
  private static final int MOST_AMONG = 500;

  private static final Comparator<FeatureMoments> BY_NAME =
      Comparator.comparing(feature -> feature.variable().name());

  static Candidates of(
      AllowedFeatures allowed,
      SampleSet samples,
      Workers workers,
      Function<List<FeatureMoments>, Distances> distances) {
    PanelRequest request = allowed.request;
    Map<String, Variable> forced = allowed.forced;
    List<FeatureMoments> features = moments(samples, allowed.plain, forced.keySet(), workers);
    features.removeIf(
        feature ->
            !forced.containsKey(feature.variable().name()) && !withinLimits(feature, request));
    List<String> among = List.of();
    if (request.differences()) {
      List<FeatureMoments> numeric =
          features.stream()
              .filter(feature -> feature.varies() && !feature.variable().feature().nominal())
              .toList();
      List<Feature> paired = strongest(numeric, samples.size());
      Map<String, Variable> differences = differences(allowed.table, paired);
      request.exclude().forEach(differences::remove);
      forced.values().stream()
          .filter(variable -> variable.subtracted() != null)
          .forEach(variable -> differences.put(variable.name(), variable));
      features.addAll(
          moments(samples, List.copyOf(differences.values()), forced.keySet(), workers));
      features.sort(BY_NAME);
      among =
          paired.size() < numeric.size()
              ? paired.stream().map(Feature::name).sorted().toList()
              : among;
    }
    return new Candidates(samples, request, features, among, distances.apply(features));
  }

  private static boolean withinLimits(FeatureMoments feature, PanelRequest request) {
    if (feature.variable().feature().nominal()) {
      return true;
    }
    double mean = feature.columns().get(0).highestMean();
    return mean <= request.maxExpression().orElse(mean)
        && mean >= request.minExpression().orElse(mean);
  }

  private static List<FeatureMoments> moments(
      SampleSet samples, List<Variable> variables, Set<String> forced, Workers workers) {
    FeatureMoments[] moments = new FeatureMoments[variables.size()];
    workers.forEach(
        moments.length,
        10L * moments.length * samples.size(),
        j -> moments[j] = new FeatureMoments(samples, variables.get(j)));
    return Stream.of(moments)
        .filter(feature -> feature.varies() || forced.contains(feature.variable().name()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Feature> strongest(List<FeatureMoments> numeric, int samples) {
    int most = Math.min(MOST_AMONG, (int) (0.5 + Math.sqrt(0.25 + 2.0 * MOST_VALUES / samples)));
    return numeric.stream()
        .sorted(Comparator.comparingDouble(FeatureMoments::strength).reversed())
        .limit(most)
        .map(feature -> feature.variable().feature())
        .toList();
  }

  private static Map<String, Variable> differences(Table table, List<Feature> paired) {
    Set<String> taken = table.features().stream().map(Feature::name).collect(Collectors.toSet());
    Map<String, Variable> differences = new HashMap<>();
    for (int a = 0; a < paired.size(); a++) {
      for (int b = 0; b < a; b++) {
        Variable difference = Variable.difference(paired.get(a), paired.get(b));
        if (differences.put(difference.name(), difference) != null
            || taken.contains(difference.name())) {
          throw DiscernException.input(
              "the difference of "
                  + paired.get(a).name()
                  + " and "
                  + paired.get(b).name()
                  + " would be called "
                  + difference.name()
                  + ", as another feature is. Rename one of the columns, or leave out ",
              Message.option("differences"),
              ".");
        }
      }
    }
    return differences;
  }

  /** The numbers of these candidates, ascending. */
  int[] numbers(List<String> names) {
    Set<String> wanted = new HashSet<>(names);
    return IntStream.range(0, features.size())
        .filter(number -> wanted.contains(name(number)))
        .toArray();
  }

  String name(int number) {
    return features.get(number).variable().name();
  }

  List<Variable> variables(int[] panel) {
    return IntStream.of(panel).mapToObj(number -> features.get(number).variable()).toList();
  }

  PanelQuestion question(int size, Constraints constraints, Workers workers, Budget budget) {
    return new PanelQuestion(
        new Loss(distances, size, workers, budget), constraints, this::name, request.seed());
  }
}
