package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t.csv",
        "dir.json/../t.csv",
        "soft.csv",
        "hard.csv",
        "r.txt",
        "gone/r.json",
        "dir.json",
        "loop.csv"
      })
  void aBadOutputIsRefusedBeforeTheTableIsRead(String name) throws IOException {
    Path table = folder.resolve("t.csv");
    Files.createSymbolicLink(folder.resolve("soft.csv"), Path.of("t.csv"));
    Files.createSymbolicLink(folder.resolve("loop.csv"), Path.of("loop.csv"));
    Files.createLink(folder.resolve("hard.csv"), table);
    Files.createDirectory(folder.resolve("dir.json"));
    cli.beforeReading =
        () -> {
          throw new IllegalStateException("read too early");
        };

    var outcome = cli.run("select t.csv --output good.json --output " + name);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("cannot save to", name);
    assertThat(table).hasContent(CommandFixture.TABLE);
    assertThat(folder.toFile().list()).hasSize(5);
  }

  @Test
  void verifyDoesNotSaveOverTheResult() {
    cli.run("select t.csv --output r.json");
    assertThat(cli.run("verify r.json t.csv --output r.json").code()).isEqualTo(2);
    assertThat(cli.saved("r.json").checksumHolds()).isTrue();
  }

  @Test
  void savingKeepsLinksAndPermissionsAndLeavesNoDraft() throws IOException {
    Path old = Files.createFile(folder.resolve("old.json"));
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
    Files.createSymbolicLink(folder.resolve("link.json"), old);

    var outcome = cli.run("select t.csv --json --output link.json --output r.CSV");

    assertThat(old).hasContent(outcome.out());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-r-----");
    assertThat(Files.readAllLines(folder.resolve("r.CSV"))).contains("p,3.5,,well,0,");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("t.csv", "old.json", "link.json", "r.CSV");
  }

  @Test
  void aFailedSaveLosesNothing() throws IOException {
    Path doomed = Files.createDirectory(folder.resolve("doomed"));
    cli.beforeReading = () -> assertThat(doomed.toFile().delete()).isTrue();

    var outcome = cli.run("select t.csv --json --output doomed/r.json --output r.json");

    Path spare = Path.of(outcome.err().replaceAll("(?s).*saved as (.*) instead.*", "$1"));
    String rescued = Files.readString(spare);
    Files.delete(spare);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(rescued).isEqualTo(outcome.out()).contains("\"k\": 3");
    assertThat(folder.resolve("r.json")).hasContent(rescued);
  }

  @Test
  void aFailedPrintIsAFailureAndStillSaves() throws IOException {
    cli.out = OutputStream.nullOutputStream();
    cli.out.close();
    var outcome = cli.run("select t.csv --output r.json");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("standard output");
    assertThat(cli.saved("r.json").k()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "select t.csv, json csv html",
    "panel t.csv --size 2, json csv html",
    "sweep t.csv, json csv html",
    "evaluate t.csv --folds 2, json csv html",
    "evaluate t.csv --folds 2 --size 1 --size 2, json csv html",
    "alternatives t.csv, json csv",
    "apply set.json t.csv, json csv",
    "apply panel.json t.csv, json csv",
    "discretize t.csv, json csv",
    "discretize t.csv --result set.json, json csv",
    "export t.csv --output also.lp, json csv lp mps",
    "inspect t.csv, json",
    "verify set.json t.csv, json",
    "plugins, json"
  })
  void onlyAnEarlierOutputOfTheSameKindIsReplacedWithoutForce(String command, String extensions)
      throws IOException {
    cli.run("select t.csv --output set.json");
    cli.run("panel t.csv --size 2 --output panel.json");
    for (String extension : extensions.split(" ", -1)) {
      String line = command + " --output out." + extension;
      cli.write("out." + extension, CommandFixture.TABLE);

      assertThat(cli.refusal(line)).contains("would be lost", "--force");
      assertThat(folder.resolve("out." + extension)).hasContent(CommandFixture.TABLE);
      assertThat(cli.run(line + " --force").code()).isZero();
      var again = cli.run(line);
      assertThat(again.code()).as(again.err()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "html"})
  void theOutputOfAnotherCommandIsKept(String extension) {
    cli.run("panel t.csv --size 2 --output p." + extension);
    cli.run("select t.csv --output s." + extension);

    assertThat(cli.refusal("select t.csv --output p." + extension)).contains("--force");
    assertThat(cli.refusal("sweep t.csv --output s." + extension)).contains("--force");
  }

  @Test
  void aFileThatAppearsDuringTheWorkIsKept() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "mine");
    cli.beforeReading =
        () -> assertThat(notes.toFile().renameTo(folder.resolve("r.json").toFile())).isTrue();

    var outcome = cli.run("select t.csv --output r.json");

    Files.delete(Path.of(outcome.err().replaceAll("(?s).*saved as (.*) instead.*", "$1")));
    assertThat(folder.resolve("r.json")).hasContent("mine");
  }
}
