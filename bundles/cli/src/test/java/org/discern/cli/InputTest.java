package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sample sheets, annotations and standard input, from the command line to the saved result. */
class InputTest {
  private static final String SHEET = "sample,class\nf,well\ne,well\nd,well\nc,ill\nb,ill\na,ill\n";

  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
    Files.writeString(
        folder.resolve("genes.csv"),
        "probe,symbol,a,b,c,d,e,f\np1,TP53,1,2,3,7,8,9\np2,MYC,1,2,1,2,1,2\n");
    Files.writeString(folder.resolve("sheet.csv"), SHEET);
  }

  @Test
  void symbolsReachEachResult() throws IOException {
    var outcome =
        cli.run(
            "select genes.csv --labels sheet.csv --output r.json --output r.csv --output r.html");

    assertThat(outcome.out()).as(outcome.err()).contains("TP53");
    for (String saved : List.of("r.json", "r.csv", "r.html")) {
      assertThat(folder.resolve(saved)).content().contains("TP53");
    }
  }

  @Test
  void verifyFindsTheSampleSheetAndChecksIt() throws IOException {
    cli.run("select genes.csv --labels sheet.csv --output r.json");
    assertThat(cli.run("verify r.json genes.csv").code()).isZero();

    Path moved = Files.createDirectory(folder.resolve("moved"));
    Files.move(folder.resolve("sheet.csv"), moved.resolve("sheet.csv"));
    Files.copy(folder.resolve("genes.csv"), moved.resolve("genes.csv"));
    assertThat(cli.run("verify r.json moved/genes.csv").code()).isZero();
    assertThat(cli.run("verify r.json genes.csv").err()).contains("Name it with --labels");

    Files.writeString(folder.resolve("other.csv"), SHEET + "g,ill\n");
    var changed = cli.run("verify r.json genes.csv --labels other.csv");
    assertThat(changed.code()).isEqualTo(1);
    assertThat(changed.out()).contains("The sample sheet is not the result's");
  }

  @Test
  void noOutputReplacesTheSampleSheet() {
    var outcome = cli.run("select genes.csv --labels sheet.csv --output sheet.csv");

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("would be lost");
    assertThat(folder.resolve("sheet.csv")).hasContent(SHEET);
  }

  @Test
  void applyFindsTheOrientationByTheResultsFeatures() throws IOException {
    cli.run("select genes.csv --labels sheet.csv --output r.json");
    Files.writeString(folder.resolve("new.csv"), "id,x,y\np1,0,10\n");

    assertThat(cli.run("apply r.json new.csv").out())
        .containsPattern("x +ill")
        .containsPattern("y +well");
  }

  @Test
  void applyKeepsTheCodesForMissingValues() throws IOException {
    cli.run("select genes.csv --labels sheet.csv --missing -9 --output r.json");
    Files.writeString(folder.resolve("coded.csv"), "id,x,y\np1,-9,10\n");

    assertThat(cli.run("apply r.json coded.csv").out())
        .containsPattern("y +well")
        .doesNotContainPattern("x +ill");
  }

  @Test
  void aHyphenIsStandardInput() {
    cli.in = new ByteArrayInputStream(CommandFixture.TABLE.getBytes(StandardCharsets.UTF_8));

    assertThat(cli.run("select - --output r.json").out()).contains("standard input");
    assertThat(cli.run("verify r.json t.csv").code()).isZero();
  }

  @Test
  void newSamplesAreScoredByTheColumnThatWasGuessedInTraining() throws IOException {
    cli.write("arms.csv", CommandFixture.TABLE.replace("class", "arm (2020)"));
    cli.run("panel arms.csv --size 1 --output p.json");

    assertThat(cli.json("apply p.json arms.csv")).containsEntry("correct", 8);
    assertThat(cli.json("apply p.json t.csv")).containsEntry("correct", 8);
  }
}
