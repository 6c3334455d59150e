package org.discern.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.discern.api.Budget;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.delimited.DelimitedReader;
import org.discern.discretization.MdlDiscretizer;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.Test;

class ExampleTableTest {
  private static final Path EXAMPLE = Path.of("../../examples/synthetic-tumours.csv");

  @Test
  void isWhatItsGeneratorMakes() throws IOException {
    assertThat(Files.readAllLines(EXAMPLE)).isEqualTo(SyntheticTumours.csv().lines().toList());
  }

  @Test
  void leavesTheSolverARealChoice() {
    Table table =
        new WhiteboardImporter(List.of(new DelimitedReader())).read(EXAMPLE, ReadOptions.NONE);
    List<DiscreteFeature> candidates =
        new ParallelFilter()
            .fit(table, new MdlDiscretizer(), false, 1, Budget.unlimited())
            .features();

    assertThat(table.missing()).isBetween(5L, 50L);
    assertThat(candidates).hasSizeBetween(24, 60);
    Samples samples = table.samples();
    for (int a = 0; a < samples.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (samples.classOf(a) != samples.classOf(b)) {
          assertThat(separating(candidates, a, b)).isGreaterThanOrEqualTo(5);
        }
      }
    }
  }

  private static long separating(List<DiscreteFeature> candidates, int a, int b) {
    return candidates.stream()
        .filter(each -> each.level(a) != DiscreteFeature.MISSING)
        .filter(each -> each.level(b) != DiscreteFeature.MISSING)
        .filter(each -> each.level(a) != each.level(b))
        .count();
  }
}
