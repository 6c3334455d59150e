package org.discern.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.discern.api.panel.PanelRequest;
import org.discern.internal.command.Completion;
import org.discern.panel.result.SavedPanel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Features by gene symbol, by pattern and from files; and files of costs. */
class FeatureListsTest {
  private static final String TABLE = "genes.tsv --labels sheet.csv ";

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
    PanelTables.writeWithSymbols(folder);
  }

  private void write(String name, String content) throws IOException {
    Files.writeString(folder.resolve(name), content);
  }

  private PanelRequest panel(String options) {
    var outcome = cli.run("panel " + TABLE + options + " --output p.json");
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return ((SavedPanel) cli.services().read(folder.resolve("p.json"))).panel().request();
  }

  private String refusal(String options) {
    var outcome = cli.run("panel " + TABLE + "--size 3 " + options);
    assertThat(outcome.code()).isEqualTo(2);
    return outcome.err();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p1\na,b\n#7",
        "\ufeff# ordered\r\n\r\n  CD3E # T cells\r\n\"a,b\"\r\n#7\r\n",
        "Gene Symbol\n'p1'\na,b\n#7\np1\n",
        "\"\",\"x\"\n\"1\",\"p1\"\n\"2\",\"a,b\"\n\"3\",\"#7\"\n",
        "rank\tgene\tnote\n1\tCD3E\tp2\n2\ta,b\t\n\t\t\n3\t#7\tx; y\n",
        "p1,\"a,b\",#7\n"
      })
  void aListIsReadAsEditorsAndSpreadsheetsSaveIt(String content) throws IOException {
    write("list.txt", content);

    assertThat(panel("--score @list.txt").score()).containsExactly("p1", "a,b", "#7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CD3E p2  p5", "p1; p2|p5", "['p1', 'p2', 'p5']", "p1 p2\np5"})
  void namesMayHaveAnySeparator(String content) throws IOException {
    write("list.txt", content);

    assertThat(panel("--score @list.txt").score()).containsExactly("p1", "p2", "p5");
  }

  @Test
  void whereNamesHaveBlanksAnAbsentOneExcludesNoneOfItsWords() throws IOException {
    write("t.csv", "id,class,age,body mass\ns1,x,1,5\ns2,x,2,7\ns3,y,8,6\ns4,y,9,8\n");
    write("list.txt", "age squared");

    assertThat(cli.run("panel t.csv --size 1 --exclude @list.txt --output p.json").code()).isZero();
    assertThat(cli.services().read(folder.resolve("p.json")).featureNames()).containsExactly("age");
  }

  @Test
  void aListMayBeInUtf16() throws IOException {
    Files.writeString(folder.resolve("list.txt"), "p1\r\np2\r\n", UTF_16);

    assertThat(panel("--include p5,@list.txt --add 1").include()).containsExactly("p5", "p1", "p2");
  }

  @ParameterizedTest
  @CsvSource({
    "panel --size 3, old.json",
    "panel --size 3, old.csv",
    "select --alpha 1 --discretizer none --cap-demand, old.json",
    "select --alpha 1 --discretizer none --cap-demand, old.csv"
  })
  void aSavedResultIsAList(String command, String file) {
    cli.run(command + " " + TABLE + "--include =y,a\\,b --output old.json --output old.csv");
    List<String> old = cli.services().read(folder.resolve("old.json")).featureNames();

    PanelRequest request = panel("--include @" + file + " --add 1");

    assertThat(request.include()).contains("=y", "a,b").isEqualTo(old);
    assertThat(request.size()).isEqualTo(old.size() + 1);
  }

  @Test
  void aFeaturesOwnNameWinsOverAFile() throws IOException {
    write("x", "p1\n");

    assertThat(panel("--size 2 --include @x").include()).containsExactly("@x");
    assertThat(panel("--size 2 --include @./x").include()).containsExactly("p1");
    cli.run("select " + TABLE + "--discretizer none --cap-demand --include @x --output r.json");
    assertThat(cli.saved("r.json").selection().request().include()).containsExactly("@x");
  }

  @Test
  void aSymbolStandsForItsFeatures() {
    assertThat(panel("--size 3 --exclude TP53").exclude()).containsExactly("p3", "p4");
    assertThat(panel("--size 3 --exclude TP53 --include p4").exclude()).containsExactly("p3");
    assertThat(refusal("--include TP53")).contains("--include TP53", "2 features: p3, p4");
  }

  @Test
  void symbolsAreShownInEveryMedium() {
    var outcome =
        cli.run("panel " + TABLE + "--size 3 --output p.json --output p.csv --output p.html");

    assertThat(outcome.out()).containsPattern("p1 +CD3E +B");
    assertThat(folder.resolve("p.json")).content().contains("\"symbol\": \"CD3E\"");
    assertThat(folder.resolve("p.csv")).content().contains(",CD3E");
    assertThat(folder.resolve("p.html")).content().contains("CD3E (p1)</text>", "<td>CD3E</td>");
  }

  @Test
  void aListThatMakesNoSenseIsRefused() throws IOException {
    write("empty.txt", "# none yet\nname\n");
    write("typo.txt", "CD3F\np2\n");
    write("ragged.csv", "rank,name\n1,p1\n2\n");
    write("book.xlsx", "PK\3\4\0\0");

    assertThat(refusal("--include @nope.txt")).contains("--include @nope.txt: there is no file");
    assertThat(refusal("--exclude @empty.txt")).contains("holds no names");
    assertThat(refusal("--score @typo.txt")).contains("CD3F");
    assertThat(refusal("--include @ragged.csv")).contains("ragged.csv, line 3");
    assertThat(refusal("--include @book.xlsx")).contains("not plain text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--include @in.csv", "--exclude @in.csv", "--score @in.csv", "--costs in.csv"})
  void noOutputReplacesAList(String option) throws IOException {
    write("in.csv", "p1,1\n");

    assertThat(refusal(option + " --output in.csv")).contains("would be lost");
    assertThat(folder.resolve("in.csv")).hasContent("p1,1\n");
  }

  @Test
  void selectExcludesByPatternAndFromAFileAndIsVerifiedWithoutIt() throws IOException {
    write("out.txt", "#7\n");
    String options = "--alpha 1 --cap-demand --include p5 --exclude @out.txt --output r.json";
    assertThat(cli.run("select " + TABLE + options + " --exclude-pattern ^(MT-|@)").code())
        .isZero();
    Files.delete(folder.resolve("out.txt"));

    // The discretizer drops #7 and @x, which are noise.
    assertThat(cli.saved("r.json").selection().request().exclude())
        .containsExactly("#7", "p0", "@x");
    assertThat(cli.saved("r.json").featureNames()).contains("p5").doesNotContain("p0");
    assertThat(cli.run("verify r.json genes.tsv").code()).isZero();
  }

  @Test
  void aPatternOfSelectTakesTheDifferencesTooAndWarnsIfItMatchesNothing() {
    cli.run("select t.csv --differences --exclude-pattern ^q --output r.json");

    assertThat(cli.saved("r.json").selection().request().exclude())
        .containsExactly("q", "p-q", "q-r,s", "q-noise");
    assertThat(cli.run("sweep t.csv --exclude-pattern ^MT-").err()).contains("matches no name");
    assertThat(cli.run("select t.csv --exclude-pattern [").err()).contains("no regular expression");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TP53,2.5\np4,0\n*,1",
        "\ufeffgene;price\r\n\"TP53\";2,5\r\np4;0\r\n*;1\r\n",
        "# in euros\np4\t0\nTP53\t25e-1 # a quote\n\n*\t1\n"
      })
  void costsAreReadByNameAndBySymbol(String content) throws IOException {
    write("costs.txt", content);

    assertThat(panel("--size 3 --costs costs.txt --budget 3").costs())
        .isEqualTo(Map.of("p3", 2.5, "p4", 0.0, "*", 1.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p2,-1 | negative cost",
        "p2,cheap | is not a number",
        "p2,NaN | is not a number",
        "p2 | expected a name and a cost",
        "p2,1,5 | expected a name and a cost",
        "p2;1,000 | thousands or decimals",
        "p1,2 | another cost"
      })
  void aBadCostIsRefusedByItsLine(String line, String reason) throws IOException {
    write("costs.txt", "p1,1\n\n" + line + "\n*,1\n");

    assertThat(refusal("--costs costs.txt --budget 3"))
        .contains("--costs costs.txt, line 3", reason);
  }

  @Test
  void theTabKeyOffersFilesAfterAnAtSign() {
    assertThat(cli.commands().complete(List.of("panel", "t.csv", "--include"), "@ge"))
        .isEqualTo(new Completion("@", Map.of(), true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"panel --add 1", "select --alpha 1 --discretizer none --cap-demand"})
  void absentGenesAreNamedAndPassedOverUnlessTypedIntoInclude(String command) throws IOException {
    write("base.txt", "p1\nGONE1\n");
    write("other.txt", "GONE1\nGONE2\n");
    String start = command + " " + TABLE;

    var outcome = cli.run(start + "--include @base.txt --exclude p2,GONE2 --output r.json");

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.err()).containsOnlyOnce("GONE1").containsOnlyOnce("GONE2");
    assertThat(folder.resolve("r.json")).content().contains("feature: GONE1.", "feature: GONE2.");
    assertThat(cli.services().read(folder.resolve("r.json")).featureNames())
        .contains("p1")
        .doesNotContain("p2");
    assertThat(cli.run("verify r.json genes.tsv").code()).isZero();
    assertThat(cli.refusal(start + "--include p1,GONE1")).contains("GONE1");
    assertThat(cli.refusal(start + "--include @other.txt")).contains("GONE1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"panel --size 1", "select", "evaluate --folds 2", "evaluate --folds 2 --size 1"})
  void aBacktrackingPatternIsRefused(String command) throws IOException {
    write("slow.csv", CommandFixture.TABLE.replace("noise", "a".repeat(60) + "!"));

    assertThat(cli.refusal(command + " slow.csv --time-limit 0.05 --exclude-pattern ^(.*a){20}$"))
        .contains("--exclude-pattern", "takes too long");
  }

  @Test
  void verifyGivesUpOnABacktrackingPattern() throws IOException {
    write("slow.csv", CommandFixture.TABLE.replace("noise", "a".repeat(60) + "!"));
    cli.run("panel slow.csv --size 1 --exclude-pattern ZZZ --output p.json");
    write("p.json", Files.readString(folder.resolve("p.json")).replace("ZZZ", "^(.*a){20}$"));

    var outcome = cli.run("verify p.json slow.csv");

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains("takes too long");
  }
}
