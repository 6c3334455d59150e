package org.discern.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;

class ValueOrderTest {
  @Test
  void aSharedOrderGivesWhatSortingThePartGives() {
    Random random = new Random(1);
    double[] some = {
      0, -0.0, 1, 2, 2.5, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY
    };
    for (int trial = 0; trial < 200; trial++) {
      double[] values = random.ints(40, 0, some.length).mapToDouble(i -> some[i]).toArray();
      Table whole =
          new Table(
              Samples.of(
                  Collections.nCopies(40, "s"),
                  random.ints(40, 0, 3).mapToObj(c -> "c" + c).toList()),
              List.of(Feature.numeric("f", values)),
              Origin.named("test"));
      int[] rows = IntStream.range(0, 40).filter(row -> random.nextInt(4) > 0).toArray();
      Table part = whole.select(rows);
      SortedColumn sorted = new SortedColumn(part.samples());
      SortedColumn arranged = new SortedColumn(part.samples());

      sorted.sort(part.features().get(0).values());
      arranged.arrange(
          part.features().get(0).values(), new ValueOrder(whole).ofPart(rows).apply(0));

      assertThat(arranged.values()).isEqualTo(sorted.values());
      assertThat(arranged.classes()).isEqualTo(sorted.classes());
    }
  }
}
