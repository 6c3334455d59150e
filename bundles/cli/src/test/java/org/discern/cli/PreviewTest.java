package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
  @TempDir Path folder;
  private CommandFixture cli;

  @BeforeEach
  void open() throws IOException {
    cli = new CommandFixture(folder);
    Files.writeString(
        folder.resolve("t.csv"),
        """
        sample,arm,site,donor,scan_date,g1
        s1,a,north,d1,2020-01-01,1.5
        s2,a,south,d1,2020-01-02,2.5
        s3,b,north,d2,2020-01-03,3.5
        s4,b,south,d2,2020-01-04,4.5
        """);
  }

  @Test
  void eachColumnHasItsUse() {
    var outcome = cli.run("inspect t.csv --class arm --ignore site --preview");

    assertThat(outcome.code()).isZero();
    assertThat(outcome.out().replaceAll(" +", " "))
        .contains(
            "arm class a, a, b, b",
            "site left out: as asked",
            "donor group",
            "scan_date left out: dates",
            "g1 feature 1.5, 2.5");
  }

  @Test
  void aRefusedTableStillShowsItsColumns() {
    var outcome = cli.run("inspect t.csv --preview --json");

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out())
        .contains("\"refusal\": ", "t.csv: it is not clear", "\"levels\": [\"north\", \"south\"]");
  }
}
