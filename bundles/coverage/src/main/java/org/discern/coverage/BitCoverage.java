package org.discern.coverage;

import java.util.BitSet;
import java.util.List;
import org.discern.api.discretize.DiscreteTable;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.coverage.CoverageModel;
import org.osgi.service.component.annotations.Component;

/** Builds bit-packed coverage models. */
@Component
public final class BitCoverage implements Coverage {
  @Override
  public CoverageModel model(
      DiscreteTable table, List<String> batches, BitSet excluded, int threads) {
    return new BitModel(table, new CanonicalOrder(table, batches, excluded), threads);
  }
}
