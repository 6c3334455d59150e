package org.discern.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.karaf.shell.api.console.Candidate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileNameCompleterTest {
  @TempDir Path folder;

  @BeforeEach
  void fill() throws IOException {
    Files.createDirectory(folder.resolve("my data"));
    Files.createFile(folder.resolve("my data/run (2)$.csv"));
    Files.createFile(folder.resolve("table.csv"));
    Files.createFile(folder.resolve(".hidden"));
  }

  @Test
  void aFolderIsLeftOpenAndAHiddenFileNeedsItsDot() {
    assertThat(FileNameCompleter.completing(folder, "", ""))
        .extracting(Candidate::complete)
        .containsExactly(false, true);
    assertThat(values("")).containsExactly("my\\ data/", "table.csv");
    assertThat(values(".")).containsExactly(".hidden");
  }

  @Test
  void whatTheShellWouldReadIsEscaped() {
    assertThat(values("my\\ data/r")).containsExactly("my\\ data/run\\ \\(2\\)\\$.csv");
  }

  @Test
  void withinQuotesTheQuoteIsClosedInstead() {
    assertThat(values("'my d")).containsExactly("'my data/");
    assertThat(values("'my data/r")).containsExactly("'my data/run (2)$.csv'");
    assertThat(values("\"my data/r")).containsExactly("\"my data/run (2)\\$.csv\"");
  }

  @Test
  void aFolderThatIsNotThereOffersNothing() {
    assertThat(values("absent/")).isEmpty();
    assertThat(values("table.csv/")).isEmpty();
  }

  private List<String> values(String typed) {
    return FileNameCompleter.completing(folder, "", typed).stream().map(Candidate::value).toList();
  }
}
