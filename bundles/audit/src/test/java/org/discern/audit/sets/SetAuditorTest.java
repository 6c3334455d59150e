package org.discern.audit.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.discretize.Candidate;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Certificate.Dual;
import org.discern.api.selection.Selection.Ending;
import org.discern.api.selection.Service;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.report.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The table has two samples in each of two classes, and two features separate each pair. At α 1 the
 * least sets are f0 with f1 and f2 with f3. Both have β 0, though half of each would have β 1.
 */
class SetAuditorTest {
  private static final Dual[] DISJOINT = {new Dual(0, 2, 1), new Dual(1, 3, 1)};
  private static final Dual[] WITHIN = {new Dual(0, 1, 1), new Dual(2, 3, 1)};

  private static Draft honest() {
    Draft draft = sketch();
    draft.request.alpha(1);
    return draft;
  }

  /** α 2 would need four features. */
  private static Draft withinThreeFeatures() {
    Draft draft = sketch();
    draft.request.maxFeatures(3);
    draft.alphaBound = bound(1, 2, 0, DISJOINT);
    return draft;
  }

  private static Draft sketch() {
    Draft draft = new Draft("aabb", "0010", "0001", "0?22", "?022", "0000");
    draft.choose(0, 1);
    draft.alphaMax = 2;
    draft.alpha = 1;
    draft.alphaBound = Bound.counted(1);
    draft.kBound = bound(2, 1, 0, DISJOINT);
    draft.betaBound = new Bound(0, 1, new Certificate(1, 2, List.of(WITHIN)), "dense");
    return draft;
  }

  private static Bound bound(int value, int alpha, int beta, Dual... duals) {
    return new Bound(value, value, new Certificate(alpha, beta, List.of(duals)), null);
  }

  @Test
  void tellsWhatItCheckedFromWhatRestsOnTheSearch() {
    Findings findings = honest().audit();

    assertThat(findings.faults()).isEmpty();
    assertThat(findings.checked())
        .anyMatch(
            claim ->
                claim.endsWith(
                    "no set of fewer than 2 features reaches alpha 1, among the 5 candidates."))
        .anyMatch(claim -> claim.endsWith("has a beta above 1, among the 5 candidates."))
        .noneMatch(claim -> claim.contains("beta above 0"));
    assertThat(findings.restsOnSearch())
        .singleElement()
        .asString()
        .contains("dense", "beta above 0");
  }

  @Test
  void eachClaimOnABoundNamesItsConditions() {
    Draft draft = honest();
    draft.request.include(List.of("f0")).exclude(List.of("f4")).capDemand(true).maxFeatures(3);
    draft.batch("1111");
    Findings findings = draft.audit();

    assertThat(findings.faults()).isEmpty();
    assertThat(Stream.concat(findings.checked().stream(), findings.restsOnSearch().stream()))
        .filteredOn(claim -> claim.contains("no set of"))
        .hasSize(3)
        .allMatch(
            claim ->
                claim.contains(
                    "among the 5 candidates, given --include f0, --exclude f4, --batch run, --cap-demand and --max-features 3."));
    assertThat(findings.checked())
        .anyMatch(
            claim ->
                claim.endsWith(
                    "alpha* is 2, among the 5 candidates, given --exclude f4 and --batch run."));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("checksum", d -> d.checksumHolds = false),
        fault("SHA-256", d -> d.sha256 = "abd"),
        fault("states 5 samples", d -> d.statedSamples = 5),
        fault("{a=3, b=1}", d -> d.classes = Map.of("a", 3, "b", 1)),
        fault(
            "s1 (b) in the result",
            d -> d.samples = Samples.of(d.samples.names(), List.of("a", "b", "a", "b"))),
        fault(
            "lists 2 samples",
            d -> {
              d.choose();
              d.samples = d.samples.select(new int[] {0, 2});
            }),
        fault("6 features gave", d -> d.featuresRead = 6),
        fault("gave 4 candidates", d -> d.candidateCount = 4),
        fault("g is not among", d -> d.chosen.set(0, Draft.feature("g", List.of(0.5), "0011"))),
        fault("chosen twice", d -> d.choose(0, 0)),
        fault(
            "cuts [0.4, 1.5]",
            d -> d.chosen.set(0, Draft.feature("f0", List.of(0.4, 1.5), "0010"))),
        fault(
            "level of f0 in s3",
            d -> d.chosen.set(0, Draft.feature("f0", List.of(0.5, 1.5), "0011"))),
        fault(
            "level of f0 in s0",
            d -> {
              d.candidates.set(0, Draft.feature("f0", List.of(0.5, 1.5), "?010"));
              d.choose(0, 1);
            }),
        fault("states k = 1", d -> d.k = 1),
        fault("alpha* = 3", d -> d.alphaMax = 3),
        fault("options ask for 2", d -> d.request.alpha(2)),
        fault("separate s1 (a) from s3 (b)", d -> d.choose(0, 2)),
        fault("states beta = 1", d -> d.beta = 1),
        fault("below --beta 1", d -> d.request.beta(1)),
        fault("more than --max-features 1", d -> d.request.maxFeatures(1)),
        fault("lacks f4", d -> d.request.include(List.of("f4"))),
        fault("has f1, which --exclude", d -> d.request.exclude(List.of("f1"))),
        fault("alpha was not sought", d -> d.alphaBound = Bound.counted(2)),
        fault("bound on k, 3,", d -> d.kBound = new Bound(3, 1, null, "dense")),
        fault("bound on k has no duals", d -> d.kBound = Bound.counted(2)),
        fault("bound on k names no search", d -> d.kBound = new Bound(2, 1, null, null)),
        fault("search by dense, which is not among", d -> d.services = List.of()),
        fault(
            "search by dense, which is not among",
            d -> d.services = List.of(new Service("lp", "dense", "x 1"))),
        fault(
            "search by gurobi, which is not among",
            d -> d.kBound = new Bound(2, 2, d.kBound.certificate(), "gurobi")),
        fault("size of 1.000", d -> d.kBound = bound(2, 1, 0, DISJOINT[0])),
        fault("size of -7.000", d -> d.kBound = bound(2, 1, 0, new Dual(0, 2, 9))),
        fault("higher demand, alpha 2", d -> d.kBound = bound(2, 2, 0, DISJOINT[0])),
        fault("higher demand, alpha 1 and beta 2", d -> d.kBound = bound(2, 1, 2, WITHIN)),
        fault("is negative", d -> d.kBound = bound(2, 1, 0, new Dual(0, 2, -1))),
        fault(
            "not finite", d -> d.kBound = bound(2, 1, 0, new Dual(0, 2, Double.POSITIVE_INFINITY))),
        fault("no pair", d -> d.kBound = bound(2, 1, 0, new Dual(0, 4, 1))),
        fault("no pair", d -> d.kBound = bound(2, 1, 0, new Dual(-1, 2, 1))),
        fault("no pair", d -> d.kBound = bound(2, 1, 0, new Dual(2, 2, 1))),
        fault("bound on beta, -1,", d -> d.betaBound = new Bound(-1, 2, null, "dense")),
        fault("bound on beta has no duals", d -> d.betaBound = Bound.counted(0)),
        fault(
            "beta above 0, among the 5 candidates: they are for a higher",
            d -> d.betaBound = bound(0, 1, 2, WITHIN)),
        fault("2.000, which is not above 2", d -> d.betaBound = bound(0, 1, 1, DISJOINT)),
        fault("make it feasible", d -> d.betaBound = Bound.counted(2)),
        fault("make it cancelled", d -> d.ending = Ending.CANCELLED),
        fault(
            "ended by proof",
            d -> {
              d.betaBound = Bound.counted(2);
              d.status = "feasible";
            }));
  }

  private static Arguments fault(String words, Consumer<Draft> spoil) {
    return arguments(words, spoil);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void catchesAPlantedFault(String words, Consumer<Draft> spoil) {
    Draft draft = honest();
    spoil.accept(draft);

    assertThat(draft.audit().faults()).anyMatch(fault -> fault.contains(words));
  }

  @Test
  void countsAMarginThatDoublesWouldLose() {
    Draft draft = honest();
    draft.kBound = bound(2, 1, 0, DISJOINT[0], new Dual(1, 3, 1e-30));

    assertThat(draft.audit().faults()).isEmpty();
  }

  @Test
  void acceptsDualsForAWeakerDemand() {
    Draft draft = honest();
    draft.betaBound = new Bound(0, 1, new Certificate(0, 2, List.of(WITHIN)), "dense");

    assertThat(draft.audit().faults()).isEmpty();
  }

  @Test
  void checksTheGreatestAlphaWithinALimit() {
    Draft draft = withinThreeFeatures();
    assertThat(draft.audit().faults()).isEmpty();

    draft.request.maxFeatures(4);
    assertThat(draft.audit().faults()).singleElement().asString().contains("not above 4");

    draft.alphaBound = Bound.counted(1);
    assertThat(draft.audit().faults()).singleElement().asString().contains("alpha has no duals");

    draft.alphaBound = new Bound(1, 2, null, "dense");
    assertThat(draft.audit().faults()).isEmpty();
  }

  @Test
  void boundsACappedAlphaByTheBestSeparatedPair() {
    Draft draft = withinThreeFeatures();
    draft.request.exclude(List.of("f2"));
    draft.alphaMax = 1;
    draft.alphaBound = Bound.counted(1);
    assertThat(draft.audit().faults()).isEmpty();

    draft.request.capDemand(true);
    assertThat(draft.audit().faults()).singleElement().asString().contains("alpha has no duals");
  }

  @Test
  void capsTheDemandOnlyWhenAsked() {
    Draft draft = sketch();
    draft.request.alpha(3).capDemand(true);
    draft.choose(0, 1, 2, 3);
    draft.alpha = 3;
    draft.beta = 2;
    draft.alphaBound = Bound.counted(3);
    draft.kBound = bound(4, 3, 0, DISJOINT);
    draft.betaBound = new Bound(2, 4, null, "dense");
    assertThat(draft.audit().faults()).isEmpty();

    draft.kBound = bound(4, 3, 0, DISJOINT[0], new Dual(1, 3, 0.5));
    assertThat(draft.audit().faults()).singleElement().asString().contains("size of 3.000");

    draft.request.capDemand(false);
    assertThat(draft.audit().faults()).singleElement().asString().contains("misses alpha = 3");
  }

  @Test
  void chargesForAnIncludedFeature() {
    Draft draft = honest();
    draft.choose(0, 1, 4);
    draft.beta = 1;
    draft.kBound = bound(3, 1, 0, DISJOINT);
    draft.betaBound = new Bound(1, 3, null, "dense");
    assertThat(draft.audit().faults()).singleElement().asString().contains("not above 2");

    draft.request.include(List.of("f4"));
    assertThat(draft.audit().faults()).isEmpty();
  }

  @Test
  void takesBetaAsKWhereNoClassHasAPair() {
    Draft draft = new Draft("abc", "012");
    draft.choose(0);
    draft.alphaMax = 1;
    draft.alpha = 1;
    draft.beta = 1;
    draft.alphaBound = Bound.counted(1);
    draft.kBound = Bound.counted(1);
    draft.betaBound = Bound.counted(1);

    assertThat(draft.audit().faults()).isEmpty();
  }

  @Test
  void worksOutTheLevelsOfDifferencesAndCategories() {
    Table table =
        new Table(
            Samples.of(List.of("p", "q", "r"), List.of("a", "b", "b")),
            List.of(
                Feature.numeric("x", new double[] {3, 5, 1}),
                Feature.numeric("y", new double[] {1, 2, Double.NaN}),
                Feature.nominal("z", Arrays.asList("red", null, "blue"))),
            Origin.named("t"));
    Levels levels =
        Levels.of(
            table,
            List.of(
                new Candidate("x", "y", List.of(2.0), List.of(), Map.of()),
                new Candidate("z", null, List.of(), List.of("red", "blue"), Map.of())));

    assertThat(IntStream.range(0, 3).map(row -> levels.level(row, 0))).containsExactly(0, 1, -1);
    assertThat(IntStream.range(0, 3).map(row -> levels.level(row, 1))).containsExactly(0, -1, 1);
  }
}
