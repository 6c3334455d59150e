package org.discern.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.backend.Row;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SamplePair;
import org.discern.internal.coverage.WorkingSet;

/** A working set that keeps each pair's row, at one bit a feature. */
final class PairRows implements WorkingSet {
  private final CoverageModel model;

  /** Each row demands all that its pair has. */
  private final Map<SamplePair, Row> rows = new LinkedHashMap<>();

  PairRows(CoverageModel model) {
    this.model = model;
  }

  @Override
  public List<SamplePair> add(List<SamplePair> pairs) {
    List<SamplePair> added = new ArrayList<>();
    for (SamplePair pair : pairs) {
      if (!rows.containsKey(pair)) {
        rows.put(pair, fullRow(pair));
        added.add(pair);
      }
    }
    return added;
  }

  @Override
  public List<SamplePair> pairs() {
    return List.copyOf(rows.keySet());
  }

  @Override
  public Row row(SamplePair pair, Demand demand) {
    Row kept = rows.get(pair);
    Row full = kept != null ? kept : fullRow(pair);
    if (model.sameClass(pair)) {
      return full.withDemand(demand.beta());
    }
    return full.withDemand(
        demand.capped() ? Math.min(demand.alpha(), full.demand()) : demand.alpha());
  }

  @Override
  public List<Row> rows(Demand demand) {
    return rows.keySet().stream().map(pair -> row(pair, demand)).toList();
  }

  @Override
  public BitSet forced(BitSet allowed, Demand demand) {
    BitSet forced = new BitSet();
    for (Row row : rows(demand)) {
      BitSet left = row.plus();
      left.and(allowed);
      if (left.cardinality() <= row.demand()) {
        forced.or(left);
      }
    }
    return forced;
  }

  @Override
  public WorkingSet copy() {
    PairRows copy = new PairRows(model);
    copy.rows.putAll(rows);
    return copy;
  }

  private Row fullRow(SamplePair pair) {
    BitSet covering = model.covering(pair);
    return Row.atLeast(covering, covering.cardinality());
  }
}
