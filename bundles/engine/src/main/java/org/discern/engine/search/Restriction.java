package org.discern.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.Row;
import org.discern.engine.problem.BitSets;

/** A question over some of the features, as an integer program with a column for each of those. */
final class Restriction {
  /** Whether an answer is wanted more than a proof. */
  final boolean seeking;

  private final ReducedQuestion target;
  private final BitSet in;
  private final int[] open;

  Restriction(ReducedQuestion target, BitSet in, BitSet free, boolean seeking) {
    this.seeking = seeking;
    this.target = target;
    this.in = BitSets.copy(in);
    this.in.or(target.required);
    open = free.stream().filter(j -> target.free.get(j) && !this.in.get(j)).toArray();
  }

  /** Whether only safe reductions were made, so that no answer here means no answer at all. */
  boolean complete() {
    return in.equals(target.required) && open.length == target.free.cardinality();
  }

  /** The operations that building a request takes. */
  long cost(int rows) {
    return 10_000L + rows * (300L + 2L * open.length);
  }

  MipRequest request(List<Row> rows) {
    long slack = (long) target.question.maxSize() - in.cardinality();
    MipRequest request =
        MipRequest.of(LinearProgram.covering(open.length, narrow(rows)))
            .withCutoff(slack)
            .withGoodEnough(slack);
    return seeking ? request.withSeeking() : request;
  }

  /** Rows over the open features, without those that the fixed ones already meet. */
  List<Row> narrow(List<Row> rows) {
    List<Row> narrowed = new ArrayList<>();
    for (Row row : rows) {
      BitSet covering = row.plus();
      long[] wide = covering.toLongArray();
      covering.and(in);
      int lacking = row.demand() - covering.cardinality();
      if (lacking > 0) {
        narrowed.add(Row.atLeast(openBits(wide), lacking));
      }
    }
    return narrowed;
  }

  int feature(int column) {
    return open[column];
  }

  BitSet set(int[] values) {
    BitSet set = BitSets.copy(in);
    IntStream.range(0, open.length).filter(j -> values[j] > 0).forEach(j -> set.set(open[j]));
    return set;
  }

  private BitSet openBits(long[] wide) {
    long[] words = new long[(open.length + 63) / 64];
    for (int j = 0; j < open.length && open[j] >> 6 < wide.length; j++) {
      words[j >> 6] |= (wide[open[j] >> 6] >>> open[j] & 1) << j;
    }
    return BitSet.valueOf(words);
  }
}
