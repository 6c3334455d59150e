package org.discern.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.discretization.DistinctValueDiscretizer;
import org.discern.discretization.MdlDiscretizer;
import org.discern.discretization.MedianDiscretizer;
import org.discern.discretization.MultiMdlDiscretizer;
import org.junit.jupiter.api.Test;

class ParallelFilterTest {
  private static final Discretizer NONE = new DistinctValueDiscretizer();

  /** A third party's discretizer. */
  private record Foreign(BiFunction<double[], int[], double[]> rule) implements Discretizer {
    @Override
    public String id() {
      return "foreign";
    }

    @Override
    public String description() {
      return "Whatever the test needs";
    }

    @Override
    public double[] cuts(double[] values, int[] classes, int classCount) {
      return rule.apply(values, classes);
    }
  }

  @Test
  void keepsWhatHasTwoLevelsAndPutsDifferencesLast() {
    Table table =
        table(
            numeric("a", 1, 2, NaN, 2),
            Feature.nominal("colour", Arrays.asList("red", null, "blue", "red")),
            numeric("flat", 0.0, -0.0, 0, 0),
            Feature.nominal("same", Arrays.asList("x", "x", null, "x")),
            numeric("empty", NaN, NaN, NaN, NaN),
            numeric("b", 0, 1, 5, 1));

    assertThat(describe(fit(table, NONE, true, 1)))
        .containsExactly(
            "a [1.5] [0, 1, -1, 1]",
            "colour [] [1, -1, 0, 1]",
            "b [0.5, 3.0] [0, 1, 2, 1]",
            "a-flat [1.5] [0, 1, -1, 1]",
            "flat-b [-3.0, -0.5] [2, 1, 0, 1]");
  }

  @Test
  void givesNoLevelToACategoryThatNoSampleHas() {
    Table part = table(Feature.nominal("c", List.of("a", "b", "c", "c"))).select(new int[] {0, 2});

    assertThat(fit(part, NONE, false, 1).features().get(0).candidate().categories())
        .containsExactly("a", "c");
    assertThat(describe(fit(part, NONE, false, 1))).containsExactly("c [] [0, 1]");
  }

  @Test
  void dependsOnNeitherThreadsNorTheOrderOfRows() {
    Random random = new Random(3);
    Table table = randomTable(random, 50, 140);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 50).boxed().toList());
    Collections.shuffle(order, random);
    Table shuffled = table.select(order.stream().mapToInt(i -> i).toArray());
    Discretizer mdl = new MultiMdlDiscretizer();
    DiscreteTable alone = fit(table, mdl, true, 1);

    assertThat(alone.features()).hasSizeGreaterThan(100);
    assertThat(describe(fit(table, mdl, true, 5))).isEqualTo(describe(alone));
    assertThat(
            fit(shuffled, mdl, true, 3).features().stream()
                .map(DiscreteFeature::candidate)
                .toList())
        .isEqualTo(alone.features().stream().map(DiscreteFeature::candidate).toList());
  }

  @Test
  void handsOverTheKnownValuesSortedByValueAndClass() {
    Random random = new Random(4);
    for (int size = 8; size < 140; size++) {
      Table table = randomTable(random, size, 1);
      Feature feature = table.features().get(0);
      List<Double> seen = new ArrayList<>();
      fit(
          table,
          new Foreign(
              (values, classes) -> {
                IntStream.range(0, values.length)
                    .forEach(i -> seen.add(10 * values[i] + classes[i]));
                return new double[0];
              }),
          false,
          1);

      assertThat(seen)
          .isEqualTo(
              IntStream.range(0, size)
                  .mapToObj(i -> 10 * feature.value(i) + table.samples().classOf(i))
                  .filter(key -> !key.isNaN())
                  .sorted()
                  .toList());
    }
  }

  @Test
  void catchesADiscretizerThatBreaksItsContract() {
    Table table = table(numeric("a", 1, 2, 3, 4));
    for (double[] cuts : new double[][] {null, {NaN}, {2, 2}, {3, 2}, {Double.POSITIVE_INFINITY}}) {
      assertThatThrownBy(() -> fit(table, new Foreign((values, classes) -> cuts), false, 2))
          .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.FAILURE)
          .hasMessageContainingAll("discretizer foreign returned", " on a.");
    }
  }

  @Test
  void reportsTheFirstFailureOnAnyNumberOfThreads() {
    Table table = randomTable(new Random(5), 20, 1000);
    Discretizer failing = new Foreign((values, classes) -> new double[] {values[-classes.length]});

    assertThatThrownBy(() -> fit(table, failing, false, 4))
        .hasMessageContainingAll("foreign failed", " on f0.")
        .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
  }

  @Test
  void takesLevelsFromTheTableEvenIfTheDiscretizerScribbles() {
    Table table =
        table(numeric("a", 4, 2, 3, 1), numeric("low", 0, 1, 2, 2), numeric("b", 1, 2, 3, 4));
    Discretizer scribbling =
        new Foreign(
            (values, classes) -> {
              Arrays.fill(values, 9);
              return new double[] {2};
            });

    assertThat(describe(fit(table, scribbling, false, 1)))
        .containsExactly("a [2.0] [1, 0, 1, 0]", "b [2.0] [0, 0, 1, 1]");
  }

  @Test
  void refusesADifferenceWhoseNameIsTaken() {
    Feature a = numeric("a", 1, 2, 3, 4);
    Table likeAFeature = table(a, numeric("b", 0, 0, 0, 0), numeric("a-b", 7, 7, 7, 7));
    Table likeAnother =
        table(a, numeric("a-b", 0, 1, 0, 1), numeric("b-c", 5, 0, 0, 0), numeric("c", 0, 0, 0, 9));

    assertThat(fit(likeAFeature, NONE, false, 1).features()).hasSize(1);
    assertThatThrownBy(() -> fit(likeAFeature, NONE, true, 1))
        .hasMessageContaining("both a feature of the table and \"a\" minus \"b\"");
    assertThatThrownBy(() -> fit(likeAnother, NONE, true, 1))
        .hasMessageContaining("both \"a\" minus \"b-c\" and \"a-b\" minus \"c\"");
  }

  @Test
  void keepsInfinitiesInOrderWithFiniteCuts() {
    double inf = Double.POSITIVE_INFINITY;
    Table table =
        table(
            numeric("off", -inf, -inf, 4, 6),
            numeric("late", 20, 30, inf, inf),
            numeric("both", -inf, -inf, inf, inf),
            numeric("never", inf, inf, inf, NaN));

    for (Discretizer discretizer :
        List.of(new MdlDiscretizer(), new MultiMdlDiscretizer(), new MedianDiscretizer())) {
      assertThat(describe(fit(table, discretizer, false, 1)))
          .containsExactly(
              "off [3.0] [0, 0, 1, 1]", "late [35.0] [0, 0, 1, 1]", "both [0.0] [0, 0, 1, 1]");
    }
    assertThat(describe(fit(table, NONE, false, 1))).startsWith("off [3.0, 5.0] [0, 0, 1, 2]");
  }

  @Test
  void separatesAnInfinityFromTheLargestNumbers() {
    Table table =
        table(numeric("x", Double.NEGATIVE_INFINITY, -1e308, 1e308, Double.POSITIVE_INFINITY));

    assertThat(describe(fit(table, NONE, false, 1)))
        .singleElement()
        .asString()
        .doesNotContain("Infinity")
        .endsWith("[0, 1, 2, 3]");
  }

  @Test
  void theDifferenceOfEqualInfinitiesIsMissing() {
    double inf = Double.POSITIVE_INFINITY;
    Table table = table(numeric("a", -inf, -inf, 5, 5), numeric("b", -inf, 1, 1, -inf));

    assertThat(describe(fit(table, NONE, true, 1))).contains("a-b [2.0, 6.0] [-1, 0, 1, 2]");
  }

  @Test
  void refusesWhatTheSolverMustNotGet() {

    Table unlabelled =
        new Table(
            Samples.of(List.of("u", "v"), Arrays.asList("A", null)), List.of(), Origin.named("t"));

    assertThatThrownBy(() -> fit(unlabelled, NONE, false, 1))
        .hasMessageContaining("v has no class");
  }

  @Test
  void refusesWhatIsTooLarge() {
    Random random = new Random(6);
    Table tall =
        new Table(
            randomTable(random, 40_000, 0).samples(),
            List.of(numeric("x", random.doubles(40_000).toArray())),
            Origin.named("t"));
    Table wide = randomTable(random, 4, 15_000);

    assertThatThrownBy(() -> fit(tall, NONE, false, 1)).hasMessageContaining("40000 levels");
    assertThatThrownBy(() -> fit(wide, NONE, true, 1))
        .hasMessageContaining("112492500 differences");
    assertThatThrownBy(
            () -> new ParallelFilter(1 << 20).fit(wide, NONE, false, 2, Budget.unlimited()))
        .hasMessageContaining("1 MB");
  }

  @Test
  void stopsWhenCancelledButNotAtALimit() {
    Table table = table(numeric("a", 1, 2, 3, 4));
    Budget budget = Budget.of(Duration.ZERO, 0);

    assertThat(new ParallelFilter().fit(table, NONE, false, 2, budget).features()).hasSize(1);
    budget.cancel();
    assertThatThrownBy(() -> new ParallelFilter().fit(table, NONE, false, 2, budget))
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.CANCELLED);
  }

  private static DiscreteTable fit(
      Table table, Discretizer discretizer, boolean differences, int threads) {
    return new ParallelFilter().fit(table, discretizer, differences, threads, Budget.unlimited());
  }

  private static List<String> describe(DiscreteTable table) {
    return table.features().stream()
        .map(
            feature ->
                "%s %s %s"
                    .formatted(
                        feature.candidate().name(),
                        feature.candidate().cuts(),
                        IntStream.range(0, feature.samples()).mapToObj(feature::level).toList()))
        .toList();
  }

  private static Feature numeric(String name, double... values) {
    return Feature.numeric(name, values);
  }

  private static Table table(Feature... features) {
    return new Table(
        Samples.of(List.of("s", "t", "u", "v"), List.of("A", "A", "B", "B")),
        List.of(features),
        Origin.named("t"));
  }

  /** Three classes, whole numbers with many ties, and a tenth of them missing. */
  private static Table randomTable(Random random, int size, int width) {
    List<String> labels = random.ints(size, 0, 3).mapToObj(label -> "class " + label).toList();
    Samples samples = Samples.of(labels, labels);
    List<Feature> features = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      int signal = random.nextInt(5);
      double[] values = new double[size];
      Arrays.setAll(
          values,
          sample ->
              random.nextInt(10) == 0 ? NaN : random.nextInt(9) + signal * samples.classOf(sample));
      features.add(numeric("f" + i, values));
    }
    return new Table(samples, features, Origin.named("random"));
  }
}
