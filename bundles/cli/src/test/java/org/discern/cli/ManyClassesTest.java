package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Panels of hundreds of classes. */
class ManyClassesTest {
  @TempDir Path folder;

  @Test
  void aPanelWithNoTimeIsValidAndItsReportSmall() throws IOException {
    CommandFixture cli = new CommandFixture(folder);
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("class,a,b,c,d,e,f");
    for (int row = 0; row < 600; row++) {
      table.append("\ntype").append(row / 3);
      new Random(1000L * (row / 3))
          .doubles(6, 0, 9)
          .forEach(mean -> table.append(',').append(mean + random.nextGaussian()));
    }
    cli.write("many.csv", table + "\n");

    cli.run(
        "panel many.csv --class class --size 4 --time-limit 0.001 --output p.json --output p.html");

    assertThat(folder.resolve("p.json")).content().contains("before the panel was tested");
    assertThat(cli.run("verify p.json many.csv").code()).isZero();
    assertThat(folder.resolve("p.html"))
        .content()
        .contains("Of the 200 classes, 100 are shown")
        .hasSizeLessThan(500_000);
  }
}
