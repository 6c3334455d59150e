package org.discern.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Feature;
import org.discern.internal.evaluation.Projection;
import org.junit.jupiter.api.Test;

class ProjectorTest {
  private static final Candidate X =
      new Candidate("x", null, List.of(0.0, 2.0), List.of(), Map.of());
  private static final Candidate X_LESS_Y =
      new Candidate("x", "y", List.of(0.5), List.of(), Map.of());
  private static final Candidate STAGE =
      new Candidate("stage", null, List.of(), List.of("1", "2", "late"), Map.of());

  @Test
  void matchesByNameRebuildsDifferencesAndPutsACutInTheLevelBelow() {
    Projection projection =
        project(
            List.of(X, X_LESS_Y),
            numeric("y", 0, Double.NaN, 1),
            numeric("x-y", 9, 9, 0),
            numeric("x", -0.0, 2, 2.5));

    assertThat(levels(projection)).containsExactly(List.of(0, 1, 2), List.of(0, -1, 1));
    assertThat(projection.warnings()).isEmpty();
  }

  @Test
  void matchesCategoriesByNameEvenIfTheyWereReadAsNumbers() {
    Projection words =
        project(List.of(STAGE), Feature.nominal("stage", List.of("late", "2", "early")));

    assertThat(levels(words)).containsExactly(List.of(2, 1, -1));
    assertThat(words.warnings()).singleElement().asString().contains("stage = early");
    assertThat(levels(project(List.of(STAGE), numeric("stage", 2, 1, 3))))
        .containsExactly(List.of(1, 0, -1));
  }

  @Test
  void namesWhatIsAbsent() {
    Projection projection = project(List.of(X, X_LESS_Y, STAGE), numeric("x", 1, 1, 1));

    assertThat(projection.absent()).containsExactly("y", "stage");
    assertThat(projection.warnings())
        .singleElement()
        .asString()
        .contains("y, stage", "2 of the result's 3");
    assertThat(levels(projection).get(1)).containsOnly(-1);
  }

  @Test
  void refusesATableWithNoneOfTheFeaturesOrWithTextInOne() {
    assertThatThrownBy(() -> project(List.of(X), numeric("X", 1, 1, 1)))
        .hasMessageContainingAll("needs: x", "table's are X");
    assertThatThrownBy(() -> project(List.of(X), Feature.nominal("x", List.of("1", "low", "2"))))
        .hasMessageContaining("holds text: low");
  }

  @Test
  void suspectsAnotherScale() {
    DiscreteTable training = Tables.levels("a00001111", "b11110000");
    Feature[] features =
        IntStream.range(0, 8)
            .mapToObj(j -> numeric("F" + j, j % 2, 1000 + j))
            .toArray(Feature[]::new);

    assertThat(
            new Projector(training, Tables.of(Tables.samples("??"), features)).project().warnings())
        .singleElement()
        .asString()
        .contains("cut: S1.", "scale");
  }

  private static Feature numeric(String name, double... values) {
    return Feature.numeric(name, values);
  }

  private static Projection project(List<Candidate> set, Feature... features) {
    var training =
        set.stream().map(candidate -> new DiscreteFeature(candidate, new short[] {0, 1})).toList();
    return new Projector(
            new DiscreteTable(Tables.samples("ab"), training),
            Tables.of(Tables.samples("???"), features))
        .project();
  }

  private static List<List<Integer>> levels(Projection projection) {
    return projection.levels().features().stream()
        .map(feature -> IntStream.range(0, feature.samples()).mapToObj(feature::level).toList())
        .toList();
  }
}
