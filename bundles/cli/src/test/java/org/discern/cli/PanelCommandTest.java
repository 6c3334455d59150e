package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.discern.panel.report.PanelReports;
import org.discern.panel.result.SavedPanel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PanelCommandTest {
  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
    write("g.csv", PanelTables.plain(1, 0, 0));
    write("studies.csv", PanelTables.plain(1, 0, 20));
    write("costs.csv", "g0,5\n*,1\n");
  }

  private void write(String name, String content) throws IOException {
    Files.writeString(folder.resolve(name), content);
  }

  private String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private CommandFixture.Outcome succeed(String line) {
    var outcome = cli.run(line);
    assertThat(outcome.code()).as(outcome.out() + outcome.err()).isZero();
    return outcome;
  }

  private SavedPanel saved(String name) {
    return (SavedPanel) cli.services().read(folder.resolve(name));
  }

  @Test
  void findsTheMarkersAndSaysWhatTheProofCovers() throws IOException {
    String out = succeed("panel g.csv --size 3 --gap 0 --output p.json --output p.csv").out();

    assertThat(saved("p.json").featureNames()).containsExactlyInAnyOrder("g0", "g1", "g2");
    assertThat(out)
        .contains(
            "The panel is optimal: it has the least loss of all panels of 3 features among the 10 allowed features.",
            "60 of 60 samples",
            "separates 100% of the pairs",
            "Held out   balanced accuracy 1.000 (95% interval")
        .containsPattern("(?m)^g1 +B +5 of 5 +0\\.\\d+ +g");
    assertThat(text("p.json"))
        .contains("\"format\": 3", "\"kind\": \"panel\"", "\"k\": 3", "\"status\": \"optimal\"");
    assertThat(text("p.csv")).startsWith("name,highIn,cut,").contains("\ng1,B,").hasLineCount(4);
  }

  @Test
  void aPoorListIsScoredAsItStandsAndNeverCalledOptimal() {
    String out = succeed("panel g.csv --score g3,g4,g9 --gap 0 --output p.json").out();

    SavedPanel list = saved("p.json");
    assertThat(list.featureNames()).containsExactlyInAnyOrder("g3", "g4", "g9");
    assertThat(list.status()).isEqualTo("feasible");
    int tenths = (int) (1000 * (1 - list.gap()));
    assertThat(out)
        .contains("The list has at least " + tenths / 10 + "." + tenths % 10 + "% of the greatest")
        .doesNotContain("optimal");
  }

  @Test
  void aPanelOfAllFeaturesSaysThatItHasNoSubstitutes() {
    assertThat(succeed("panel g.csv --size 10").out()).contains("No substitutes are listed");
    assertThat(succeed("panel g.csv --size 9").out()).doesNotContain("No substitutes");
  }

  @Test
  void theBoundNamesEveryCondition() {
    String out =
        succeed(
                "panel studies.csv --size 4 --include g9 --exclude g8 --exclude-pattern 7$ --costs costs.csv --budget 6 --min-per-class 1 --batch study")
            .out();

    assertThat(out)
        .contains(
            "panels of at most 4 features among the 8 allowed features, given --include g9, --exclude g8, --exclude-pattern '7$', --budget 6, --min-per-class 1 and --batch study.",
            "at a cost of 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g.csv --size 3",
        "g.csv --size 2 --differences --gap 0 --seed 7",
        "g.csv --score g8,g9 --work-limit 100000",
        "g.csv --include g9 --add 3 --exclude-pattern 1 --costs costs.csv --budget 6.5",
        "studies.csv --size 4 --batch study --min-per-class 1",
        "odd.csv --size 3"
      })
  void aSavedPanelReadsBackWholeIsVerifiedAndItsPageRepeatsIt(String arguments) throws IOException {
    write(
        "odd.csv",
        "class,colour,gaps,ends\nA,red,,-Inf\nA,red,,1\nB,blue,1,2\nB,red,2,Inf\nC,green,3,4\nC,green,5,4\n");
    succeed("panel " + arguments + " --output p.json --output p.html");

    SavedPanel saved = saved("p.json");
    StringWriter again = new StringWriter();
    PanelReports.panel(saved.run()).json(again);
    assertThat(again.toString()).isEqualTo(text("p.json"));
    assertThat(saved.checksumHolds()).isTrue();
    succeed("verify p.json " + arguments.split(" ", 2)[0]);

    String page = text("p.html");
    String command = page.substring(page.indexOf("discern panel<"), page.indexOf("</code>"));
    assertThat(page).doesNotContain("NaN");
    succeed(command.replaceAll("discern |</?span>", "") + " --output again.json");
    assertThat(saved("again.json").panel().features()).isEqualTo(saved.panel().features());
  }

  @Test
  void aWrongLabelIsNamedInEveryMedium() throws IOException {
    write("g.csv", text("g.csv").replace("\ns3,A", "\ns3,B"));

    assertThat(succeed("panel g.csv --score g0,g1,g2 --output p.json --output p.html").out())
        .contains("s3 is labelled B but looks like A", "B as A (1 of 21)");
    assertThat(text("p.json"))
        .contains("{\"name\": \"s3\", \"class\": \"B\", \"looksLike\": \"A\"");
    assertThat(text("p.html")).contains("<td>s3</td><td>B</td><td>A</td>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--size 0 | --size must be at least 1",
        "--size 2 --gap 1 | --gap must be",
        "--add 2 | --add needs a panel to add to",
        "--add 2 --size 3 --include g0 | both give the size",
        "--size 1 --include g0,g1 | --include",
        "--size 2 --include nope | nope",
        "--size 2 --costs costs.csv --budget 0.5 | --budget",
        "--size 2 --exclude-pattern ( | --exclude-pattern"
      })
  void badInputIsAUsageError(String options, String message) {
    var outcome = cli.run("panel g.csv " + options);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void applyGivesEachSampleAClassAndProbabilities() throws IOException {
    succeed("panel g.csv --size 3 --output p.json");
    write("new.csv", "sample,g2,g0,g1\nn1,10,10,18\nn2,18,10,10\nn3,,,\n");

    assertThat(succeed("apply p.json new.csv --output out.csv --output out.json").out())
        .containsPattern("n1 +B +[01]\\.\\d{3}")
        .containsPattern("n3 +- +- +3 of 3 missing");
    List<String> lines = text("out.csv").lines().toList();
    assertThat(lines.get(0))
        .isEqualTo(
            "sample,class,probability,known,actual,probability.A,probability.B,probability.C,unlike");
    String[] second = lines.get(2).split(",", -1);
    assertThat(second).startsWith("n2", "C", second[7]);
    assertThat(Arrays.stream(second, 5, 8).mapToDouble(Double::parseDouble).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(lines.get(3)).isEqualTo("n3,,,0,,,,,0");
    assertThat(text("out.json")).contains("\"probabilities\": {\"A\": ");
  }

  @Test
  void applyReadsThePanelsBatchesWhereTheTableHasThem() throws IOException {
    succeed("panel studies.csv --size 3 --batch study --output p.json");
    write("site.csv", text("studies.csv").replace("study", "site"));
    String known = succeed("apply p.json studies.csv --output known.csv").out();
    succeed("apply p.json site.csv --batch site --output renamed.csv");
    assertThat(cli.refusal("apply p.json site.csv")).contains("several batches, name their column");

    assertThat(known).contains("60 of 60", "10 features");
    assertThat(text("renamed.csv")).isEqualTo(text("known.csv"));
    assertThat(cli.run("apply p.json site.csv --batch nope").err())
        .contains("no batches in \"nope\"");
  }

  @Test
  void aResultOfTheWrongKindIsRefused() {
    succeed("panel g.csv --size 3 --output p.json");

    var outcome = cli.run("discretize g.csv --result p.json");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("p.json is a panel");
  }

  @Test
  void anEditedPanelIsNeitherAppliedNorVerified() throws IOException {
    succeed("panel g.csv --size 3 --output p.json");
    write("edited.json", text("p.json").replace("\"k\": 3", "\"k\": 2"));
    write("cut.json", text("p.json").replace("\"weights\": [", "\"weights\": [1, "));
    write("later.json", text("p.json").replace("\"format\": 3", "\"format\": 4"));

    assertThat(cli.run("apply edited.json g.csv").err()).contains("checksum", "run panel again");
    assertThat(cli.run("verify edited.json g.csv").code()).isEqualTo(1);
    assertThat(cli.run("verify cut.json g.csv").out()).contains("classifier.terms[0].weights");
    assertThat(cli.run("apply later.json g.csv").err()).contains("newer release");
  }

  @Test
  void aBackgroundPanelIsShownAlsoAfterARestart() throws IOException {
    cli.inShell = true;
    assertThat(cli.run("panel g.csv --size 1 --include nope --background").code()).isEqualTo(2);
    assertThat(succeed("panel g.csv --size 3 --costs costs.csv --budget 9 --background").out())
        .isEqualTo("1\n");
    String shown = succeed("result 1 --output p.json").out();

    assertThat(text("p.json")).isEqualTo(text("jobs/1.json"));
    assertThat(cli.run("result 1 --output costs.csv").err()).contains("would be lost");
    succeed("verify p.json g.csv");
    cli = new CommandFixture(folder);
    cli.inShell = true;
    assertThat(succeed("result 1").out()).isEqualTo(shown);
    assertThat(succeed("jobs").out()).containsPattern("1 +done .*g.csv.*loss");
  }

  @ParameterizedTest
  @CsvSource({
    "g.csv --alpha 3, 3",
    "clash.csv, 3",
    "hard.csv --discretizer none --work-limit 1, 4"
  })
  void selectPointsToPanelWhenItFindsNoSetOfThatSize(String arguments, int code)
      throws IOException {
    write("clash.csv", CommandFixture.TABLE + "s9,1,9,0,5,well\n");
    cli.writeHardTable();
    var outcome = cli.run("select " + arguments + " --max-features 2");

    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.err()).contains("discern panel TABLE --size 2");
    assertThat(cli.run("select clash.csv").err()).doesNotContain("panel");
  }
}
