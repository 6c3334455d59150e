package org.discern.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Feature;
import org.junit.jupiter.api.Test;

class ProjectorTest {
  private static final Candidate X =
      new Candidate("x", null, List.of(0.0, 2.0), List.of(), Map.of());
  private static final Candidate X_LESS_Y =
      new Candidate("x", "y", List.of(0.5), List.of(), Map.of());
  private static final Candidate STAGE =
      new Candidate("stage", null, List.of(), List.of("1", "2", "late"), Map.of());

  @Test
  void rebuildsDifferencesAndPutsACutInTheLevelBelow() {
    DiscreteTable projection =
        project(
            List.of(X, X_LESS_Y),
            numeric("y", 0, Double.NaN, 1),
            numeric("x-y", 9, 9, 0),
            numeric("x", -0.0, 2, 2.5));

    assertThat(levels(projection)).containsExactly(List.of(0, 1, 2), List.of(0, -1, 1));
  }

  @Test
  void aCategoryThatTrainingLacksIsMissing() {
    assertThat(
            levels(
                project(List.of(STAGE), Feature.nominal("stage", List.of("late", "2", "early")))))
        .containsExactly(List.of(2, 1, -1));
  }

  private static Feature numeric(String name, double... values) {
    return Feature.numeric(name, values);
  }

  private static DiscreteTable project(List<Candidate> set, Feature... features) {
    var training =
        set.stream().map(candidate -> new DiscreteFeature(candidate, new short[] {0, 1})).toList();
    return new Projector(new DiscreteTable(Tables.samples("ab"), training))
        .levels(Tables.of(Tables.samples("???"), features));
  }

  private static List<List<Integer>> levels(DiscreteTable projection) {
    return projection.features().stream()
        .map(feature -> IntStream.range(0, feature.samples()).mapToObj(feature::level).toList())
        .toList();
  }
}
