package org.discern.audit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.discern.api.discretize.Candidate;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;

/** What a request asks of a table: the features that are allowed, and each pair's demand. */
final class Problem {
  private final Samples samples;
  private final SelectionRequest request;
  private final List<Candidate> allowed;
  private final Levels levels;

  Problem(Table table, List<Candidate> candidates, SelectionRequest request) {
    Set<String> excluded = Set.copyOf(request.exclude());
    this.samples = table.samples();
    this.request = request;
    this.allowed = candidates.stream().filter(rule -> !excluded.contains(rule.name())).toList();
    this.levels = Levels.of(table, allowed);
  }

  Samples samples() {
    return samples;
  }

  boolean sameClass(int first, int second) {
    return samples.classOf(first) == samples.classOf(second);
  }

  /** The number of allowed features that separate two samples. */
  int separating(int first, int second) {
    return levels.separating(first, second);
  }

  /** What α demands of a pair of different classes that so many allowed features separate. */
  int demand(int alpha, int separating) {
    return request.capDemand() ? Math.min(alpha, separating) : alpha;
  }

  /** Whether each dual names two samples and has a finite weight that is not negative. */
  boolean isWellFormed(Certificate certificate) {
    return certificate.duals().stream()
        .allMatch(
            dual ->
                Math.min(dual.first(), dual.second()) >= 0
                    && Math.max(dual.first(), dual.second()) < samples.size()
                    && dual.first() != dual.second()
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
      boolean within = sameClass(first, second);
      BigDecimal weight = new BigDecimal(dual.weight()).setScale(decimals);
      int demand =
          within ? certificate.beta() : demand(certificate.alpha(), separating(first, second));
      size = size.add(weight.multiply(BigDecimal.valueOf(demand)));
      for (int j = 0; j < covered.length; j++) {
        if (within ? levels.joins(j, first, second) : levels.separates(j, first, second)) {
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
