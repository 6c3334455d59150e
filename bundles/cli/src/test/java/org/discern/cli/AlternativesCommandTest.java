package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlternativesCommandTest {
  @TempDir Path folder;

  @Test
  void listsEverySetAndSaysThatItHas() throws IOException {
    CommandFixture cli = new CommandFixture(folder);
    var outcome =
        cli.run("alternatives t.csv --alpha 2 --include p --output a.json --output a.csv");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out())
        .contains("2 sets of 2 features. The list is complete", "Common     p", "1 of 2");
    assertThat(Files.readString(folder.resolve("a.json")))
        .contains(
            "[\"p\", \"q\"]",
            "[\"p\", \"r,s\"]",
            "\"common\": [\"p\"]",
            "\"complete\": true",
            "\"betas\": [2, 2]");
    assertThat(Files.readString(folder.resolve("a.csv")))
        .startsWith("name,sets,essential,set1,set2\np,2,1,1,1\n");
  }

  @Test
  void aShortListDoesNotPassItsCommonFeaturesOffAsEssential() throws IOException {
    CommandFixture cli = new CommandFixture(folder);
    assertThat(cli.run("alternatives t.csv --alpha 2 --count 2").out())
        .contains(
            "There are more, but none with a beta above 2",
            "too, among the 3 candidates: 0",
            "So far")
        .doesNotContain("complete");
    assertThat(cli.run("alternatives t.csv --count 0").code()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper --pool-size 2", "full-mip"})
  void aMethodsResultPassesVerify(String method) throws IOException {
    CommandFixture cli = new CommandFixture(folder);
    assertThat(cli.run("select t.csv --max-features 2 --output r.json --method " + method).code())
        .isZero();
    assertThat(cli.run("verify r.json t.csv").code()).isZero();
    assertThat(cli.saved("r.json").selection().figures().get("poolSets"))
        .isEqualTo(method.startsWith("paper") ? Double.valueOf(2) : null);
  }
}
