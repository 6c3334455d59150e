package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.search.Question;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;

/** A request's problem, written out pair by pair from its definition. */
final class ReferenceProblem {
  /** Two rows, and the allowed features that cover them. */
  record Pair(int first, int second, boolean sameClass, BitSet covering) {
    boolean has(int row) {
      return first == row || second == row;
    }
  }

  final SelectionRequest request;
  final List<String> names;
  final List<Pair> pairs = new ArrayList<>();
  final BitSet included;
  private final Samples samples;

  ReferenceProblem(DiscreteTable candidates, SelectionRequest request) {
    this.request = request;
    List<DiscreteFeature> allowed =
        candidates.features().stream()
            .filter(f -> !request.exclude().contains(f.candidate().name()))
            .toList();
    names = allowed.stream().map(f -> f.candidate().name()).toList();
    included = set(request.include());
    samples = candidates.samples();
    Optional<List<String>> batches = request.batch().map(samples.annotations()::get);
    for (int a = 0; a < samples.size(); a++) {
      for (int b = a + 1; b < samples.size(); b++) {
        if (batches.isPresent() && !batches.get().get(a).equals(batches.get().get(b))) {
          continue;
        }
        boolean same = samples.classOf(a) == samples.classOf(b);
        BitSet covering = new BitSet();
        for (int j = 0; j < allowed.size(); j++) {
          int x = allowed.get(j).level(a);
          int y = allowed.get(j).level(b);
          covering.set(
              j, x != DiscreteFeature.MISSING && y != DiscreteFeature.MISSING && (x == y) == same);
        }
        pairs.add(new Pair(a, b, same, covering));
      }
    }
  }

  static List<String> chosen(Selection selection) {
    return selection.chosen().features().stream().map(f -> f.candidate().name()).sorted().toList();
  }

  boolean seeksAlpha() {
    return request.alpha().isEmpty() && request.maxFeatures().isPresent();
  }

  int alphaMax() {
    return separating().min().orElseThrow();
  }

  int widest() {
    return separating().max().orElseThrow();
  }

  int leastAlpha() {
    return request.alpha().orElse(seeksAlpha() ? 1 : Math.max(1, alphaMax()));
  }

  int mostAlpha() {
    return !seeksAlpha() ? leastAlpha() : request.capDemand() ? widest() : alphaMax();
  }

  int limit() {
    return request.maxFeatures().orElse(Integer.MAX_VALUE);
  }

  /** Asserts all that can be checked of a result without knowing the optimum. */
  void check(Selection selection) {
    BitSet set = set(chosen(selection));
    assertThat(selection.alphaMax()).isEqualTo(alphaMax());
    assertThat(selection.alpha()).isBetween(leastAlpha(), mostAlpha());
    assertThat(selection.k()).isEqualTo(set.cardinality()).isLessThanOrEqualTo(limit());
    assertThat(included.stream().allMatch(set::get)).isTrue();
    assertThat(
            pairs.stream()
                .filter(pair -> count(pair, set) < demand(pair, selection.alpha(), request.beta())))
        .isEmpty();
    assertThat(selection.beta())
        .isEqualTo(
            pairs.stream()
                .filter(Pair::sameClass)
                .mapToInt(pair -> count(pair, set))
                .min()
                .orElse(selection.k()));
    assertThat(selection.optimal()).isEqualTo(selection.ending() == Selection.Ending.PROOF);
    checkBounds(selection);
    assertThat(selection.bottleneck()).contains(bottleneck());
  }

  /** Leaves out each sample in turn. */
  private Bottleneck bottleneck() {
    int separatedBy = separating().sorted().limit(10).max().orElseThrow();
    List<Pair> between = pairs.stream().filter(pair -> !pair.sameClass()).toList();
    List<Pair> tightest =
        between.stream().filter(pair -> pair.covering().cardinality() <= separatedBy).toList();
    List<Bottleneck.Suspect> suspects =
        tightest.stream()
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .distinct()
            .map(
                row ->
                    new Bottleneck.Suspect(
                        row,
                        (int) tightest.stream().filter(pair -> pair.has(row)).count(),
                        between.stream()
                            .filter(pair -> !pair.has(row))
                            .mapToInt(pair -> pair.covering().cardinality())
                            .min()))
            .sorted(
                Comparator.<Bottleneck.Suspect>comparingInt(
                        suspect -> -suspect.alphaMaxWithout().orElse(-1))
                    .thenComparingInt(suspect -> -suspect.pairs())
                    .thenComparing(suspect -> samples.names().get(suspect.row())))
            .limit(20)
            .toList();
    return new Bottleneck(tightest.size(), separatedBy, suspects);
  }

  long pairsCovered(int feature) {
    return pairs.stream().filter(pair -> pair.covering().get(feature)).count();
  }

  private void checkBounds(Selection selection) {
    Bound alpha = selection.alphaUpperBound();
    Bound k = selection.kLowerBound();
    Bound beta = selection.betaUpperBound();
    assertThat(alpha.value()).isBetween(selection.alpha(), alpha.certified());
    assertThat(k.value()).isBetween(k.certified(), selection.k());
    assertThat(beta.value()).isBetween(selection.beta(), beta.certified());
    checkProof(
        alpha,
        alpha.certified() >= mostAlpha(),
        new Question(alpha.certified() + 1, request.beta(), limit()));
    checkProof(
        k,
        k.certified() <= included.cardinality(),
        new Question(selection.alpha(), request.beta(), k.certified() - 1));
    checkProof(
        beta,
        beta.certified() >= selection.k(),
        new Question(selection.alpha(), beta.certified() + 1, selection.k()));
  }

  private void checkProof(Bound bound, boolean counted, Question refuted) {
    assertThat(bound.searchedBy() == null).isEqualTo(bound.value() == bound.certified());
    Certificate certificate = bound.certificate();
    if (certificate == null) {
      assertThat(counted).as("counting refutes %s", refuted).isTrue();
    } else {
      assertThat(certificate.alpha()).isLessThanOrEqualTo(refuted.alpha());
      assertThat(certificate.beta()).isLessThanOrEqualTo(refuted.beta());
      assertThat(leastSize(certificate)).isGreaterThan(BigDecimal.valueOf(refuted.maxSize()));
    }
  }

  private BigDecimal leastSize(Certificate certificate) {
    BigDecimal size = BigDecimal.ZERO;
    BigDecimal[] reduced = new BigDecimal[names.size()];
    Arrays.fill(reduced, BigDecimal.ONE);
    for (Certificate.Dual dual : certificate.duals()) {
      Pair pair =
          pairs.stream()
              .filter(p -> p.first() == dual.first() && p.second() == dual.second())
              .findAny()
              .orElseThrow();
      BigDecimal weight = new BigDecimal(dual.weight());
      assertThat(weight).isNotNegative();
      size =
          size.add(
              weight.multiply(
                  BigDecimal.valueOf(demand(pair, certificate.alpha(), certificate.beta()))));
      pair.covering().stream().forEach(j -> reduced[j] = reduced[j].subtract(weight));
    }
    for (int j = 0; j < reduced.length; j++) {
      size = size.add(included.get(j) ? reduced[j] : reduced[j].min(BigDecimal.ZERO));
    }
    return size;
  }

  private int demand(Pair pair, int alpha, int beta) {
    return pair.sameClass()
        ? beta
        : request.capDemand() ? Math.min(alpha, pair.covering().cardinality()) : alpha;
  }

  private static int count(Pair pair, BitSet set) {
    return (int) set.stream().filter(pair.covering()::get).count();
  }

  private IntStream separating() {
    return pairs.stream()
        .filter(pair -> !pair.sameClass())
        .mapToInt(pair -> pair.covering().cardinality());
  }

  private BitSet set(List<String> features) {
    BitSet set = new BitSet();
    features.forEach(name -> set.set(names.indexOf(name)));
    return set;
  }
}
