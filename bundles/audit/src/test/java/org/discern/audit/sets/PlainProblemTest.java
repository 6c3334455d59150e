package org.discern.audit.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.selection.Certificate;
import org.junit.jupiter.api.Test;

class PlainProblemTest {
  private static final int SAMPLES = 5;
  private static final int FEATURES = 7;

  /** The formula must hold for any weights at all, or a forged certificate could pass. */
  @Test
  void noWeightsRuleOutASetThatExists() {
    SplittableRandom random = new SplittableRandom(1);
    int tight = 0;
    for (int round = 0; round < 2000; round++) {
      String[] columns = new String[FEATURES];
      Arrays.setAll(columns, j -> word(random, "00112?"));
      String labels = word(random, "abc");
      Draft draft = new Draft(labels, columns);
      boolean capped = random.nextBoolean();
      draft.request.capDemand(capped).include(List.of("f0")).exclude(List.of("f1"));
      List<Certificate.Dual> duals = new ArrayList<>();
      for (int first = 0; first < SAMPLES - 1; first++) {
        duals.add(
            new Certificate.Dual(first, random.nextInt(first + 1, SAMPLES), random.nextDouble()));
      }
      Certificate certificate = new Certificate(random.nextInt(1, 4), random.nextInt(2), duals);
      OptionalInt least =
          IntStream.range(0, 1 << FEATURES)
              .filter(set -> (set & 0b11) == 0b01)
              .filter(set -> reaches(set, labels, columns, certificate, capped))
              .map(Integer::bitCount)
              .min();
      if (least.isPresent()) {
        List<Candidate> rules = draft.candidates.stream().map(DiscreteFeature::candidate).toList();
        BigDecimal bound =
            new PlainProblem(draft.table, rules, draft.request.build()).leastSize(certificate);
        assertThat(bound).isLessThanOrEqualTo(BigDecimal.valueOf(least.getAsInt()));
        tight += Math.ceil(bound.doubleValue()) == least.getAsInt() ? 1 : 0;
      }
    }
    assertThat(tight).as("rounds in which the bound was met").isGreaterThan(20);
  }

  private static String word(SplittableRandom random, String letters) {
    return random
        .ints(SAMPLES, 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private static boolean reaches(
      int set, String labels, String[] columns, Certificate demands, boolean capped) {
    for (int a = 0; a < SAMPLES; a++) {
      for (int b = 0; b < a; b++) {
        boolean within = labels.charAt(a) == labels.charAt(b);
        int serving = 0;
        for (int j = 0; j < FEATURES; j++) {
          char x = columns[j].charAt(a);
          char y = columns[j].charAt(b);
          serving |= j != 1 && x != '?' && y != '?' && (x == y) == within ? 1 << j : 0;
        }
        int alpha = capped ? Math.min(demands.alpha(), Integer.bitCount(serving)) : demands.alpha();
        if (Integer.bitCount(serving & set) < (within ? demands.beta() : alpha)) {
          return false;
        }
      }
    }
    return true;
  }
}
