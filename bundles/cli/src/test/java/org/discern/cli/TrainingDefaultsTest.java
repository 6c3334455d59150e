package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.discern.cli.CommandFixture.at;
import static org.discern.cli.CommandFixture.featureNames;
import static org.discern.cli.CommandFixture.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is normalised, held out together and left out of a training table, with no option. */
class TrainingDefaultsTest {
  @TempDir private Path folder;
  private CommandFixture cli;

  @BeforeEach
  void start() throws IOException {
    cli = new CommandFixture(folder);
  }

  /** Noise, with four all but equal samples of each of 16 donors. */
  private void writeReplicates(String headings, IntFunction<String> lead) throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder(headings + ",class");
    IntStream.range(0, 200).forEach(f -> table.append(",f").append(f));
    double[] donor = {};
    for (int i = 0; i < 64; i++) {
      donor = i % 4 == 0 ? DoubleStream.generate(random::nextGaussian).limit(200).toArray() : donor;
      table.append('\n').append(lead.apply(i)).append(i / 4 % 2 == 0 ? ",ill" : ",well");
      DoubleStream.of(donor)
          .forEach(
              value -> table.append(',').append((float) (value + 0.05 * random.nextGaussian())));
    }
    cli.write("r.csv", table + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "donor", "Patient ID", "subject_no"})
  void replicatesAreHeldOutTogether(String heading) throws IOException {
    writeReplicates(
        heading.isEmpty() ? "sample" : "sample," + heading,
        i -> heading.isEmpty() ? "s" + i / 4 : "s" + i + "," + i / 4 * 7);
    Map<String, Object> panel = cli.json("panel r.csv --size 5");

    assertThat(panel).containsEntry("featuresRead", 200);
    assertThat(at(panel, "heldOut.group")).isEqualTo(heading.isEmpty() ? "name" : heading);
    assertThat(at(panel, "heldOut.beatsChance")).isEqualTo(false);
    assertThat(number(cli.json("evaluate r.csv --size 5"), "balancedAccuracy")).isLessThan(0.75);
    assertThat(
            number(
                cli.json("evaluate r.csv --alpha 1 --cap-demand --repeats 1"), "balancedAccuracy"))
        .isLessThan(0.8);
    assertThat(number(cli.json("panel r.csv --size 5 --group none"), "heldOut.balancedAccuracy"))
        .isGreaterThan(0.95);
  }

  @Test
  void aClassWithOneDonorCannotSpeakForNewDonors() throws IOException {
    writeReplicates("sample,donor", i -> "s" + i + ",D" + (i / 4 % 2 == 0 ? 0 : i / 4));

    assertThat(cli.run("panel r.csv --size 5").out())
        .contains("class ill have one donor", "cannot speak for new donors");
    assertThat(cli.run("evaluate r.csv --size 5").err()).contains("cannot speak for new donors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"panel t.csv --size 6", "select t.csv --alpha 2"})
  void oneStrayLabelCountsAsNoSampleAtAll(String command) throws IOException {
    cli.write("t.csv", Cohort.arrays(1, 45).only(i -> i < 44).csv());
    List<String> without = featureNames(cli.json(command));
    cli.write("t.csv", Cohort.arrays(1, 45).csv().replace("s44,C", "s44,Cx"));

    assertThat(featureNames(cli.json(command + " --output r.json"))).isEqualTo(without);
    assertThat(cli.run(command).err()).contains("s44 (\"Cx\")", "left out");
    assertThat(cli.run("verify r.json t.csv").code()).isZero();
    assertThat(at(cli.json("inspect t.csv"), "classes.Cx")).isEqualTo(1);
    assertThat(at(cli.json("panel t.csv --size 6 --classes A,B,C,Cx"), "classes.Cx")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "extent, none, I II III, false",
    "extent, 0, 1 2 3, false",
    "diagnosis, no, yes, false",
    "mutation, wild, mutant, true",
    "fusion, 0, 1, true",
    "fusion, 0, 2.5 3.25 7.5, true",
    "variant, AA, AG GG, true"
  })
  void whatGivesTheClassAwayIsLeftOutAndATrueMarkerStays(
      String name, String ofWell, String ofIll, boolean stays) throws IOException {
    List<String> steps = List.of(ofIll.split(" ", -1));
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("sample,class,a,b," + name + "\n");
    for (int i = 0; i < 30; i++) {
      table.append(
          "s"
              + i
              + (i % 2 == 0 ? ",ill," : ",well,")
              + random.nextFloat()
              + ","
              + random.nextFloat()
              + ","
              + (i % 2 == 0 ? steps.get(i / 2 % steps.size()) : ofWell)
              + "\n");
    }
    cli.write("t.csv", table.toString());

    assertThat(featureNames(cli.json("panel t.csv --size 1")).contains(name)).isEqualTo(stays);
    assertThat(cli.run("inspect t.csv").err().contains("give the class away")).isEqualTo(!stays);
    assertThat(featureNames(cli.json("panel t.csv --size 1 --keep " + name))).containsExactly(name);
  }

  @Test
  void classesThatDifferOnlyInDepthAreNotToldApartEvenInFractionalCounts() throws IOException {
    Cohort cohort =
        Cohort.cells(1, 120)
            .only(i -> i % 3 == 0)
            .each(count -> 40 * count + (count % 7 == 1 ? 0.37 : 0));
    for (int i = 0; i < 20; i++) {
      cohort.labels.set(i, "deep");
      cohort.rows.set(i, DoubleStream.of(cohort.rows.get(i)).map(count -> 6 * count).toArray());
    }
    cli.write("t.csv", cohort.csv());

    assertThat(at(cli.json("panel t.csv --size 3"), "heldOut.beatsChance")).isEqualTo(false);
    assertThat(at(cli.json("panel t.csv --size 3 --normalize none"), "heldOut.beatsChance"))
        .isEqualTo(true);
  }

  @ParameterizedTest
  @CsvSource({
    "ENSG0000, 1000, true",
    "CD, 1000, true",
    "pixel, 255, false",
    "word, 1000, false",
    "f, 255, false",
    "ENSG0000, 2, false",
    "rs, 2, false",
    "ENSG0000, 1, false"
  })
  void onlySequencingCountsAreNormalised(String prefix, int greatest, boolean normalised)
      throws IOException {
    Cohort cohort = Cohort.cells(1, 30).each(count -> Math.min(greatest, count));
    cohort.features.replaceAll(name -> prefix + Integer.parseInt(name.substring(4)));
    cli.write("t.csv", cohort.csv());
    Map<String, Object> read = cli.json("inspect t.csv");

    assertThat(at(read, "input.assumptions.normalization") != null).isEqualTo(normalised);
    assertThat(at(read, "input.warnings")).isEqualTo(List.of());
  }
}
