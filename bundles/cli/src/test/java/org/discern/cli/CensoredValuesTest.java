package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values below or above all measured ones, from the table to each command's output. */
class CensoredValuesTest {
  private static final String WORDS = " --below <LOD --above Undetermined";

  @TempDir Path folder;
  private CommandFixture cli;

  /** Only whether "marker" is measured tells the classes apart. */
  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
    StringBuilder table = new StringBuilder("sample,class,marker,noise\n");
    for (int i = 0; i < 12; i++) {
      String marker = i < 6 ? "" + (5 + i) : i % 2 == 0 ? "-Inf" : "<LOD";
      String noise = new String[] {"-Inf", "3", "Undetermined"}[i % 3];
      table.append("s%d,%s,%s,%s\n".formatted(i, i < 6 ? "on" : "off", marker, noise));
    }
    Files.writeString(folder.resolve("t.csv"), table);
  }

  @Test
  void theRefusalSuggestsTheOptions() {
    var outcome = cli.run("inspect t.csv");

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("\"<LOD\"", "--below", "--above");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mdl", "none", "mdl --differences"})
  void anOnOffMarkerIsChosenAndVerified(String discretizer) {
    var selected =
        cli.run(
            "select t.csv --alpha 1 --output r.json --output r.csv --output r.html --discretizer "
                + discretizer
                + WORDS);

    assertThat(selected.code()).as(selected.err()).isZero();
    assertThat(cli.saved("r.json").selection().chosen().features())
        .singleElement()
        .satisfies(
            feature -> {
              assertThat(feature.candidate().name()).isEqualTo("marker");
              assertThat(feature.candidate().cuts().get(0)).isEqualTo(2.5);
            });
    for (String saved : new String[] {"r.json", "r.csv", "r.html"}) {
      assertThat(folder.resolve(saved)).content().doesNotContain("Infinity", "NaN");
    }
    assertThat(cli.run("verify r.json t.csv").code()).isZero();
  }

  @Test
  void applyTakesOverTheWords() throws IOException {
    cli.run("select t.csv --output r.json" + WORDS);
    Files.writeString(folder.resolve("new.csv"), "sample,marker\na,<LOD\nb,4.9\nc,Undetermined\n");
    var applied = cli.run("apply r.json new.csv --output calls.csv");

    assertThat(applied.code()).as(applied.err()).isZero();
    assertThat(folder.resolve("calls.csv"))
        .content()
        .containsPattern("(?s)a,[^\n]*off.*b,[^\n]*on.*c,[^\n]*on");
  }

  @Test
  void crossValidationFindsTheMarkerInEachFold() {
    var outcome = cli.run("evaluate t.csv --folds 3 --repeats 1 --differences --json" + WORDS);

    assertThat(outcome.out())
        .as(outcome.err())
        .containsPattern("\"balancedAccuracy\": ?1\\b")
        .doesNotContain("Infinity");
  }
}
