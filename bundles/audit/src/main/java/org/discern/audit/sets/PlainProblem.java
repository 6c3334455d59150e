package org.discern.audit.sets;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.audit.proof.Pairs;

/** What a request asks of a table: the features that are allowed, and each pair's demand. */
final class PlainProblem implements Pairs {
  private static final int ANY = -1;

  private final Samples samples;
  private final SelectionRequest request;
  private final List<Candidate> allowed;
  private final int[] features;
  private final Levels levels;
  private final int[] batches;

  PlainProblem(Table table, List<Candidate> candidates, SelectionRequest request) {
    Set<String> excluded = Set.copyOf(request.exclude());
    this.samples = table.samples();
    this.request = request;
    this.allowed = candidates.stream().filter(rule -> !excluded.contains(rule.name())).toList();
    this.features = new int[candidates.size()];
    for (int candidate = 0, next = 0; candidate < features.length; candidate++) {
      features[candidate] = excluded.contains(candidates.get(candidate).name()) ? -1 : next++;
    }
    this.levels = Levels.of(table, allowed);
    List<String> names =
        request
            .batch()
            .map(samples.annotations()::get)
            .orElse(Collections.nCopies(samples.size(), ""));
    this.batches = names.stream().mapToInt(names::indexOf).toArray();
  }

  Samples samples() {
    return samples;
  }

  List<Candidate> allowed() {
    return allowed;
  }

  /** Whether two samples are a pair, which those of different batches are not. */
  boolean paired(int first, int second) {
    return batches[first] == batches[second];
  }

  /** Whether an allowed feature joins a pair of one class, or separates one of two. */
  boolean covers(int feature, int first, int second) {
    return sameClass(first, second)
        ? levels.joins(feature, first, second)
        : levels.separates(feature, first, second);
  }

  boolean sameClass(int first, int second) {
    return samples.classOf(first) == samples.classOf(second);
  }

  /** The number of pairs that an allowed feature covers: each sample's with the earlier ones. */
  long pairsCovered(int feature) {
    // How many earlier samples there are by batch, class and level, where ANY stands for all of
    // them.
    Map<List<Integer>, Integer> earlier = new HashMap<>();
    long covered = 0;
    for (int sample = 0; sample < samples.size(); sample++) {
      int level = levels.level(sample, feature);
      if (level != DiscreteFeature.MISSING) {
        int batch = batches[sample];
        int label = samples.classOf(sample);
        int alike = earlier.merge(List.of(batch, label, level), 1, Integer::sum) - 1;
        int ofClass = earlier.merge(List.of(batch, label, ANY), 1, Integer::sum) - 1;
        int ofLevel = earlier.merge(List.of(batch, ANY, level), 1, Integer::sum) - 1;
        int ofBatch = earlier.merge(List.of(batch, ANY, ANY), 1, Integer::sum) - 1;
        covered += alike + (ofBatch - ofClass - ofLevel + alike);
      }
    }
    return covered;
  }

  /** The number of allowed features that separate two samples. */
  int separating(int first, int second) {
    return levels.separating(first, second);
  }

  /** What α demands of a pair of different classes that so many allowed features separate. */
  int demand(int alpha, int separating) {
    return request.capDemand() ? Math.min(alpha, separating) : alpha;
  }

  @Override
  public int features() {
    return allowed.size();
  }

  @Override
  public int feature(int candidate) {
    return features[candidate];
  }

  @Override
  public BitSet included() {
    Set<String> included = Set.copyOf(request.include());
    return where(j -> included.contains(allowed.get(j).name()));
  }

  @Override
  public boolean isPair(int first, int second) {
    return Math.min(first, second) >= 0
        && Math.max(first, second) < samples.size()
        && first != second
        && paired(first, second);
  }

  @Override
  public BitSet covering(int first, int second) {
    return where(j -> covers(j, first, second));
  }

  private BitSet where(IntPredicate test) {
    return IntStream.range(0, features())
        .filter(test)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  @Override
  public int demand(int first, int second, int alpha, int beta) {
    return sameClass(first, second) ? beta : demand(alpha, separating(first, second));
  }

  /** Whether each dual names a pair and has a finite weight that is not negative. */
  boolean isWellFormed(Certificate certificate) {
    return certificate.duals().stream()
        .allMatch(
            dual ->
                isPair(dual.first(), dual.second())
                    && Double.isFinite(dual.weight())
                    && dual.weight() >= 0);
  }

  /**
   * The size below which a well-formed certificate rules out every set, by the formula that {@link
   * Certificate} gives. A double is a decimal of finite length, so nothing is rounded.
   */
  BigDecimal leastSize(Certificate certificate) {
    BigDecimal size = BigDecimal.ZERO;
    BigDecimal[] covered = new BigDecimal[allowed.size()];
    Arrays.fill(covered, BigDecimal.ZERO);
    // Sums are far quicker when all terms have the same number of decimals.
    int decimals =
        certificate.duals().stream()
            .mapToInt(dual -> new BigDecimal(dual.weight()).scale())
            .max()
            .orElse(0);
    for (Certificate.Dual dual : certificate.duals()) {
      int first = dual.first();
      int second = dual.second();
      BigDecimal weight = new BigDecimal(dual.weight()).setScale(decimals);
      int demand = demand(first, second, certificate.alpha(), certificate.beta());
      size = size.add(weight.multiply(BigDecimal.valueOf(demand)));
      for (int j = 0; j < covered.length; j++) {
        if (covers(j, first, second)) {
          covered[j] = covered[j].add(weight);
        }
      }
    }
    Set<String> included = Set.copyOf(request.include());
    for (int j = 0; j < covered.length; j++) {
      BigDecimal reducedCost = BigDecimal.ONE.subtract(covered[j]);
      if (included.contains(allowed.get(j).name()) || reducedCost.signum() < 0) {
        size = size.add(reducedCost);
      }
    }
    return size;
  }
}
