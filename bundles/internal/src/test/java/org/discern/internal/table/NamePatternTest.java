package org.discern.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.junit.jupiter.api.Test;

class NamePatternTest {
  @Test
  void theExampleTakesRibosomalProteinsAndLeavesTheKinases() {
    List<String> unwanted =
        List.of(
            "MT-CO1", "RPL3", "RPL7A", "RPL13A", "RPL22L1", "RPL39L", "RPLP0", "RPLP2", "RPSA",
            "RPS4X", "RPS4Y1", "RPS6", "RPS27A", "RPS27L");
    List<String> wanted =
        List.of(
            "RPS6KA1",
            "RPS6KA6",
            "RPS6KB1",
            "RPS6KC1",
            "RPS6KL1",
            "RPS19BP1",
            "MTOR",
            "MRPL3",
            "RPA1");

    assertThat(matches(NamePattern.EXAMPLE, unwanted, Budget.unlimited()))
        .containsExactlyElementsOf(unwanted);
    assertThat(matches(NamePattern.EXAMPLE, wanted, Budget.unlimited())).isEmpty();
  }

  @Test
  void aPlainPatternWithLookaroundNeedsNoTime() {
    assertThat(matches("^RPS(?!6K)", List.of("RPS6", "RPS6KA1"), Budget.of(Duration.ZERO, 0)))
        .containsExactly("RPS6");
  }

  @Test
  void aCancellationEndsTheMatch() {
    Budget budget = Budget.unlimited();
    budget.cancel();

    assertThatThrownBy(() -> matches("^(.*a){20}$", List.of("a".repeat(60) + "!"), budget))
        .isInstanceOfSatisfying(
            DiscernException.class,
            e -> assertThat(e.kind()).isEqualTo(DiscernException.Kind.CANCELLED));
  }

  private static Set<String> matches(String regex, List<String> names, Budget budget) {
    return NamePattern.matches(
        regex, names.stream().map(name -> Feature.numeric(name, new double[1])).toList(), budget);
  }
}
