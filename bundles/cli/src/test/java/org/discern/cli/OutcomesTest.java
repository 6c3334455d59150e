package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Panels for a number and for survival, from a file to a second cohort. */
class OutcomesTest {
  private final Path folder;
  private final CommandFixture cli;

  OutcomesTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = new CommandFixture(folder);
    cohort("first.csv", 1, 1, 1);
    cohort("second.csv", 2, 1, 1);
  }

  /**
   * The outcomes follow g0, g1 and the age, which g2 mirrors. The genes are multiplied by the unit.
   */
  private void cohort(String name, long seed, double signal, double unit) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("sample,yield,months,relapse,age,sex");
    IntStream.range(0, 60).forEach(gene -> text.append(",g").append(gene));
    for (int i = 0; i < 150; i++) {
      double[] genes = DoubleStream.generate(random::nextGaussian).limit(60).toArray();
      double age = random.nextGaussian();
      genes[2] = age + 0.05 * genes[2];
      double risk = signal * (genes[0] - genes[1] + 1.5 * age);
      double time = 20 * random.nextExponential() / Math.exp(risk);
      text.append(
          String.format(
              Locale.ROOT,
              "\ns%d,%.3f,%.0f,%d,%.1f,%s",
              i,
              50 + 10 * risk + 5 * random.nextGaussian(),
              Math.min(60, time),
              time < 60 ? 1 : 0,
              55 + 10 * age,
              i % 2 == 0 ? "f" : "m"));
      DoubleStream.of(genes)
          .forEach(value -> text.append(String.format(Locale.ROOT, ",%.3f", unit * (8 + value))));
    }
    cli.write(name, text + "\n");
  }

  private static final String NUMBER = " --outcome yield --ignore months --ignore relapse";
  private static final String SURVIVAL = " --time months --event relapse --ignore yield";

  @ParameterizedTest
  @CsvSource({"'" + NUMBER + "', rSquared, 0.85", "'" + SURVIVAL + "', concordance, 0.78"})
  void featuresAreChosenForWhatTheyAddAndHoldInASecondCohort(
      String outcome, String figure, double least) throws IOException {
    assertThat(
            CommandFixture.featureNames(
                cli.json("panel first.csv --size 3 --exclude age" + outcome)))
        .containsExactlyInAnyOrder("g0", "g1", "g2");

    Map<String, Object> panel =
        cli.json(
            "panel first.csv --size 2 --adjust age,sex --output p.json --output p.html" + outcome);
    assertThat(CommandFixture.featureNames(panel)).containsExactlyInAnyOrder("g0", "g1");
    assertThat(CommandFixture.number(panel, "heldOut." + figure + ".value"))
        .isGreaterThan(least)
        .isGreaterThan(CommandFixture.number(panel, "heldOut.covariatesAlone.value") + 0.05);
    assertThat(cli.run("verify p.json first.csv").out()).contains("Verified");

    cohort("tenfold.csv", 2, 1, 10);
    for (String table : List.of("second.csv", "tenfold.csv")) {
      assertThat(
              CommandFixture.number(
                  cli.json("apply p.json " + table + " --output a.html"),
                  "figures." + figure + ".value"))
          .as(table)
          .isGreaterThan(least);
      assertThat(folder.resolve("a.html")).content().contains("<svg");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'" + NUMBER + "', rSquared, -0.3, 0.02",
    "'" + SURVIVAL + "', concordance, 0.45, 0.55"
  })
  void noiseScoresAsChanceThoughTheSizeIsChosen(
      String outcome, String figure, double low, double high) throws IOException {
    double mean = 0;
    for (int seed = 0; seed < 6; seed++) {
      cohort("noise.csv", seed, 0, 1);
      Map<String, Object> panel = cli.json("panel noise.csv" + outcome);
      assertThat(CommandFixture.at(panel, "heldOut.beatsChance")).isEqualTo(false);
      mean += CommandFixture.number(panel, "heldOut." + figure + ".value") / 6;
    }
    assertThat(mean).isBetween(low, high);
  }

  @ParameterizedTest
  @ValueSource(strings = {NUMBER, SURVIVAL})
  void theFormulaGivesTheNumberOfApply(String outcome) throws IOException {
    cli.json("panel first.csv --size 4 --adjust age,sex --output p.json --output p.csv" + outcome);
    Map<String, Object> applied = cli.json("apply p.json second.csv");
    List<String> lines = Files.readAllLines(folder.resolve("second.csv"));
    List<String> heads = List.of(lines.get(0).split(",", -1));
    for (int row = 1; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      double score = 0;
      for (String line : Files.readAllLines(folder.resolve("p.csv")).subList(1, 8)) {
        String[] term = line.split(",", -1);
        String cell = term[1].equals("intercept") ? "1" : cells[heads.indexOf(term[0])];
        double value = term[2].isEmpty() ? Double.parseDouble(cell) : term[2].equals(cell) ? 1 : 0;
        score +=
            Double.parseDouble(term[3])
                * (term[4].isEmpty()
                    ? value
                    : Math.max(
                        Double.parseDouble(term[4]), Math.min(Double.parseDouble(term[5]), value)));
      }
      assertThat(CommandFixture.number(applied, "predictions." + (row - 1) + ".prediction"))
          .isCloseTo(score, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?m)^(s3,[^,]*),\\d+ | $1,-4 | s3 has -4 in months, but a time cannot be negative",
        "(?m)^(s\\d+,[^,]*,\\d+),0, | $1,2, | relapse holds 1",
        "(?m)^(s\\d+,[^,]*,\\d+),1, | $1,0, | relapse has no events",
        "(?m)^(s\\d+,[^,]*),\\d+ | $1,7 | months is constant"
      })
  void aBadOutcomeIsRefused(String pattern, String replacement, String message) throws IOException {
    cli.write(
        "bad.csv", Files.readString(folder.resolve("first.csv")).replaceAll(pattern, replacement));
    assertThat(cli.refusal("panel bad.csv --size 2" + SURVIVAL)).contains(message);
  }

  @Test
  void otherCodesWorkOnceTheyAreNamed() throws IOException {
    cli.write(
        "words.csv",
        Files.readString(folder.resolve("first.csv"))
            .replaceAll("(?m)^(s\\d+,[^,]*,\\d+),1,", "$1,dead,"));
    assertThat(cli.json("panel words.csv --size 2 --event-code dead" + SURVIVAL).get("model"))
        .isEqualTo(cli.json("panel first.csv --size 2" + SURVIVAL).get("model"));
  }

  @Test
  void aCovariateMustBeInTheNewTableAndSelectIsForClasses() throws IOException {
    cli.json("panel first.csv --size 2 --adjust age --output p.json" + NUMBER);
    cli.write(
        "ageless.csv",
        Files.readString(folder.resolve("second.csv")).replaceFirst(",age,", ",weight,"));
    assertThat(cli.refusal("apply p.json ageless.csv")).contains("has no column age");
    assertThat(cli.refusal("select first.csv --outcome yield"))
        .contains("is for classes", "discern panel");
  }

  @ParameterizedTest
  @CsvSource({"'" + NUMBER + "', rSquared", "'" + SURVIVAL + "', concordance"})
  void evaluateComparesSizes(String outcome, String figure) throws IOException {
    String asked =
        "evaluate first.csv --adjust age --size 1,2,10 --folds 4 --output e.html --output e.csv --output e.json"
            + outcome;
    Map<String, Object> found = cli.json(asked);
    assertThat(CommandFixture.number(found, "recommendedSize")).isEqualTo(2);
    assertThat(CommandFixture.number(found, "heldOut.folds")).isEqualTo(4);
    assertThat(CommandFixture.featureNames(found)).containsExactly("g0", "g1");
    assertThat(CommandFixture.number(found, "sizes.0.score.value"))
        .isGreaterThan(CommandFixture.number(found, "heldOut.covariatesAlone.value"))
        .isLessThan(CommandFixture.number(found, "sizes.1.score.value"));
    assertThat(folder.resolve("e.csv")).content().contains("size," + figure + ",low,high");
    assertThat(folder.resolve("e.html")).content().contains("<svg");

    cohort("first.csv", 1, 0, 1);
    assertThat(CommandFixture.at(cli.json(asked), "heldOut.beatsChance")).isEqualTo(false);
  }

  @Test
  void oneRepeatOfEvaluateIsThePanelsOwnScore() throws IOException {
    assertThat(
            CommandFixture.at(
                cli.json("evaluate first.csv --repeats 1" + SURVIVAL), "heldOut.concordance"))
        .isEqualTo(
            CommandFixture.at(cli.json("panel first.csv" + SURVIVAL), "heldOut.concordance"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evaluate first.csv --permutations 9",
        "evaluate first.csv --checkpoint kept",
        "panel first.csv --positive 1"
      })
  void optionsForClassesAreRefused(String command) {
    assertThat(cli.refusal(command + SURVIVAL)).contains("is for classes");
  }
}
