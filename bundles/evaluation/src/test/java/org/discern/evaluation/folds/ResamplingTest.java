package org.discern.evaluation.folds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.table.Samples;
import org.discern.evaluation.result.Protocol;
import org.junit.jupiter.api.Test;

class ResamplingTest {
  @Test
  void holdsEachSampleOutOnceAndSpreadsEveryClassEvenly() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Samples samples =
          Tables.samples(
              "a".repeat(random.nextInt(8, 40))
                  + "b".repeat(random.nextInt(2, 9))
                  + "c".repeat(random.nextInt(4)));
      int folds = random.nextInt(2, 10);
      List<Split> splits = resampling(samples, folds).splits(samples);

      assertThat(splits).hasSize(2 * folds).noneMatch(split -> split.heldOut().isEmpty());
      assertThat(splits.subList(0, folds).stream().flatMap(split -> split.heldOut().stream()))
          .hasSize(samples.size())
          .doesNotHaveDuplicates();
      samples
          .classSizes()
          .forEach(
              (name, size) ->
                  assertThat(splits)
                      .allSatisfy(
                          split ->
                              assertThat(split.heldOut())
                                  .filteredOn(row -> name.equals(samples.label(row)))
                                  .hasSizeBetween(size / folds, (size + folds - 1) / folds)));
    }
  }

  @Test
  void neverSplitsAGroupAndStillStratifies() {
    Samples samples = grouped("aabbababaaabbbab", "1122334455566678");
    List<String> groups = samples.groups().values();
    List<Split> splits = resampling(samples, 3).splits(samples);

    for (Split split : splits) {
      Set<String> held = split.heldOut().stream().map(groups::get).collect(Collectors.toSet());
      assertThat(groups).filteredOn(held::contains).hasSameSizeAs(split.heldOut());
      assertThat(split.heldOut()).extracting(samples::label).contains("a", "b");
    }
  }

  @Test
  void aPermutationKeepsGroupsOfOneClassSoAndShufflesWithinTheOthers() {
    Resampling resampling = resampling(grouped("aabbbab", "1122233"), 2);

    assertThat(
            IntStream.rangeClosed(1, 50)
                .mapToObj(number -> word(resampling.permuted(number)))
                .distinct())
        .containsExactlyInAnyOrder("aabbbab", "aabbbba", "bbaaaab", "bbaaaba");
  }

  @Test
  void aPermutationStaysWithinEachBatch() {
    Samples samples =
        Tables.samples("aabbb").withAnnotation("run", List.of("1", "1", "1", "2", "2"));
    Resampling resampling =
        new Resampling(
            Tables.of(samples), 1, Optional.of("run"), new Protocol(2, 1, 0, Optional.empty()));

    assertThat(
            IntStream.rangeClosed(1, 50)
                .mapToObj(number -> word(resampling.permuted(number)))
                .distinct())
        .containsExactlyInAnyOrder("aabbb", "ababb", "baabb");
  }

  @Test
  void aGroupThatSpansBatchesTradesOnlyWithItsLikeWhateverTheOrderOfItsRows() {
    // Patients 1 and 2 are in both runs, 3 and 4 in the first, 5 and 6 in the second.
    for (String runs : List.of("12121122", "21121122", "21211122")) {
      Samples samples =
          grouped("aabbabab", "11223456").withAnnotation("run", List.of(runs.split("")));
      Resampling resampling =
          new Resampling(
              Tables.of(samples),
              1,
              Optional.of("run"),
              new Protocol(2, 1, 0, Optional.of("patient")));

      assertThat(
              IntStream.rangeClosed(1, 200)
                  .mapToObj(number -> word(resampling.permuted(number)))
                  .distinct())
          .as(runs)
          .hasSize(8)
          .allMatch(word -> word.matches("(aabb|bbaa)(ab|ba)(ab|ba)"));
    }
  }

  @Test
  void saysWhatTooFewSamplesMean() {
    Resampling resampling = resampling(Tables.samples("aabbc"), 10);

    assertThat(resampling.protocol).isEqualTo(new Protocol(5, 1, 0, Optional.empty()));
    assertThat(String.join("", resampling.warnings))
        .contains("only one sample for the class c", "5 folds");
    assertThat(resampling(grouped("aabb", "1123"), 2).warnings)
        .anyMatch(warning -> warning.contains("class a have one patient"));
    assertThatThrownBy(() -> resampling(Tables.samples("abb"), 2))
        .hasMessageContaining("only one sample for the class a");
  }

  private static Samples grouped(String classes, String groups) {
    return Tables.samples(classes)
        .withGroups(
            new Samples.Groups(
                "patient",
                groups.chars().mapToObj(group -> Character.toString(group).strip()).toList()));
  }

  private static Resampling resampling(Samples samples, int folds) {
    return new Resampling(
        Tables.of(samples), 1, Optional.empty(), new Protocol(folds, 2, 0, Optional.empty()));
  }

  private static String word(Samples samples) {
    return IntStream.range(0, samples.size())
        .mapToObj(samples::label)
        .collect(Collectors.joining());
  }
}
