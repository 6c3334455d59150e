package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages say, from real runs. */
class HtmlReportTest {
  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void sitDown() throws IOException {
    cli = new CommandFixture(folder);
    // Within a site, x alone separates the classes. Across the sites it does not.
    Files.writeString(
        folder.resolve("it's.csv"),
        """
        sample,x,y,"z,\tw",site,class
        s1,0,0,0,north,ill
        s2,0,1,0,north,ill
        s3,1,0,1,north,well
        s4,1,1,1,north,well
        s5,1,0,0,south,ill
        s6,1,1,0,south,ill
        s7,0,0,1,south,well
        s8,0,1,1,south,well
        -9,0,1,1,south,ill
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select t.csv --max-features 2 --differences --include r,s --exclude p --beta 1 --seed -3",
        "select t.csv --method paper --pool-size 3 --alpha 9 --cap-demand --work-limit 1000 --time-limit 7.5",
        "select it's.csv --discretizer none --class class --batch site --drop-samples=-9 --exclude z,\tw",
        "select it's.csv --discretizer none --class class --classes ill,well --exact-classes --ignore y --ignore site --missing x --missing -1 --drop-samples s5,s6,s7,s8,-9 --delimiter comma",
        "sweep t.csv --from 1 --to 3 --step 2",
        "sweep t.csv --alpha 2",
        "evaluate it's.csv --discretizer none --drop-samples=-9 --group site --folds 2 --repeats 2 --permutations 3"
      })
  void theCommandShownAsksForTheSameAgain(String line) throws IOException {
    String first = command(page(line + " --output first.json"));
    var shell =
        new ProcessBuilder(
                "bash",
                "-c",
                "discern() { printf '%s\\0' \"$@\"; }; "
                    + first
                    + " --output second.json --output r.html")
            .start();
    String words = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    var again = cli.run(List.of(words.split("\0")));
    assertThat(again.code()).as(first + again.err()).isZero();
    assertThat(provenance("second.json")).isEqualTo(provenance("first.json"));
    assertThat(command(text())).isEqualTo(first);
  }

  @Test
  void aSelectionOpensWithItsFinding() throws IOException {
    assertThat(page("select t.csv"))
        .containsSubsequence(
            "3 of 4 features tell ill from well in these 8 samples",
            "k = 3 proved",
            "no smaller set reaches this α, among the 3 candidates.",
            "no evidence about new samples",
            "(16 pairs), and in at least 3",
            "(12 pairs), and in at most 0",
            "k − β = 0",
            "Substitutes",
            "Methods");
  }

  @Test
  void differencesAreNotCountedAgainstTheFeaturesRead() throws IOException {
    assertThat(page("select t.csv --differences"))
        .containsPattern("(\\d+) of \\d+ candidates tell")
        .doesNotContain("of 4 features");
  }

  @Test
  void aProbeIsShownWithItsSymbolAndDescription() throws IOException {
    Files.writeString(
        folder.resolve("g.csv"),
        "probe,symbol,description,a,b,c,d\n1_at,TP53,tumour protein,1,1,2,2\n2_at,EGFR,receptor,2,2,1,1\n");
    Files.writeString(folder.resolve("sheet.csv"), "sample,class\na,ill\nb,ill\nc,well\nd,well\n");
    assertThat(page("select g.csv --labels sheet.csv --discretizer none"))
        .contains("TP53 (1_at)", "tumour protein", "sheet.csv");
  }

  @Test
  void aSetThatIsNotTheOnlyOneSaysSo() throws IOException {
    assertThat(page("select t.csv --alpha 1"))
        .contains("a substitute for 1 of the features", "Could be replaced by");
    assertThat(page("select t.csv")).doesNotContain("Other sets do as well");
  }

  @Test
  void aGapIsNotCalledProved() throws IOException {
    cli.writeHardTable();
    assertThat(page("select hard.csv --discretizer none --alpha 8 --work-limit 20000"))
        .contains("A smaller set may exist", "not proved the least", "How far the search got")
        .doesNotContain("no smaller set", "is optimal");
  }

  @Test
  void onlyThePairsOfOneBatchAreCounted() throws IOException {
    assertThat(page("select it's.csv --discretizer none --batch site --drop-samples=-9"))
        .contains(
            "Only samples with the same site",
            "(8 pairs), and in at least 2",
            "(4 pairs)",
            "after leaving out -9");
  }

  @Test
  void aPairThatNothingSeparatesIsAdmitted() throws IOException {
    assertThat(page("select it's.csv --discretizer none --alpha 1 --cap-demand"))
        .contains("may not differ in any", "at least 0, which is below α")
        .doesNotContain("tell ill from well");
  }

  @Test
  void aSweepNamesTheAlphasWithNoSet() throws IOException {
    assertThat(page("sweep t.csv --max-features 2 --to 3"))
        .contains(
            "1 feature tells ill from well at α = 1, and 2 do at α = 2",
            "No set meets the demands at α = 3");
  }

  @Test
  void anEvaluationGivesItsScoreOrSaysThatItHasNone() throws IOException {
    assertThat(page("evaluate t.csv --folds 4 --repeats 2"))
        .contains("balanced accuracy is 100.0%, against 50.0%", "Of 16 predictions, 16 are right");
    assertThat(cli.run("evaluate t.csv --folds 4 --repeats 1 --alpha 9 --output r.html").code())
        .isEqualTo(3);
    assertThat(text())
        .contains("No fold found a set", "no answer in 4 of 4 folds", "Why no answer");
  }

  private String page(String line) throws IOException {
    var outcome = cli.run(line + " --output r.html");
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return text();
  }

  private String text() throws IOException {
    return Files.readString(folder.resolve("r.html"))
        .replaceAll("<[^>]*>", "")
        .replace("&#x3D;", "=")
        .replace("&#39;", "'");
  }

  private static String command(String page) {
    return page.lines().filter(line -> line.startsWith("discern ")).findFirst().orElseThrow();
  }

  private String provenance(String name) throws IOException {
    String json = Files.readString(folder.resolve(name));
    return json.substring(json.indexOf("\"readOptions\""), json.indexOf("\"versions\""));
  }
}
