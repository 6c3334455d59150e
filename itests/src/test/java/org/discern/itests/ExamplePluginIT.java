package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example heuristic, dropped in deploy/ for bin/discern. */
class ExamplePluginIT {
  private static final Path EXAMPLES = Installation.ROOT.resolve("examples");

  @TempDir Path folder;

  @Test
  void isListedRunsByNameJoinsAutoAndGoesWithItsJar() throws IOException {
    Installation discern = Installation.unpackIn(folder);
    Path jar =
        Files.copy(
            EXAMPLES.resolve("grasp/target/grasp-1.0.0.jar"),
            discern.home().resolve("deploy/grasp.jar"));
    Files.copy(EXAMPLES.resolve("synthetic-tumours.csv"), folder.resolve("t.csv"));
    assertThat(run(discern, "plugins --json").expect(0).json().findValuesAsText("bundle"))
        .contains("org.example.grasp 1.0.0");

    String select = "select t.csv --alpha 3 --threads 1 --json";
    JsonNode alone =
        run(discern, select + " --method grasp --work-limit 200000 --output r.json")
            .expect(0)
            .json();
    assertThat(services(alone)).contains("grasp").doesNotContain("swap", "beam", "core", "tree");
    assertThat(alone.get("k")).isEqualTo(run(discern, select).expect(0).json().get("kLowerBound"));
    run(discern, "verify r.json t.csv").expect(0);

    JsonNode auto =
        run(discern, select + " --discretizer median --work-limit 500000").expect(0).json();
    assertThat(services(auto)).contains("grasp", "swap");

    Files.delete(jar);
    assertThat(run(discern, select + " --method grasp").expect(2).err()).contains("grasp");
  }

  private Outcome run(Installation discern, String line) {
    return discern.run(folder, line.split(" "));
  }

  private static List<String> services(JsonNode result) {
    return result.at("/provenance/services").findValuesAsText("id");
  }
}
