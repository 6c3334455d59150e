package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaScriptIT {
  @Test
  void biomeFindsNothing(@TempDir Path folder) {
    assumeTrue(Tools.work("biome", "--version"), "Biome is not on the PATH.");

    assertThat(Tools.run(folder, "cd \"$ROOT\" && biome ci --error-on-warnings").out())
        .containsPattern("Checked [1-9]\\d+ files");
  }
}
