package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that is killed and resumed, and Spark with two executor processes, beside one process. */
class DistributedEvaluationIT {
  private static final String PANELS = "--size 3,6 --repeats 2 --permutations 60";
  private static final String SETS =
      "--alpha 2 --folds 3 --repeats 1 --permutations 12 --discretizer median --work-limit 3000 --method grasp";

  @TempDir private static Path folder;
  private static Installation discern;
  private static Path plugin;

  @BeforeAll
  static void install() throws IOException {
    discern = Installation.unpackIn(folder);
    plugin =
        Files.copy(
            Installation.ROOT.resolve("examples/grasp/target/grasp-1.0.0.jar"),
            folder.resolve("grasp.jar"));
    Files.copy(plugin, discern.home().resolve("deploy/grasp.jar"));
    Files.copy(
        Installation.ROOT.resolve("examples/synthetic-tumours.csv"), folder.resolve("t.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {PANELS, SETS})
  void aKilledRunGoesOnToTheSameResult(String options) throws Exception {
    Path checkpoint = Files.createTempDirectory(folder, "killed");
    String[] words = words(options + " --threads 1 --checkpoint " + checkpoint.getFileName());
    Process first = discern.command(folder, words).start();
    awaitPermutation(checkpoint, first);
    first.destroyForcibly().waitFor();

    Outcome resumed = discern.run(folder, words);

    assertThat(resumed.err()).containsPattern("the checkpoint has \\d+ of");
    assertThat(findings(resumed)).isEqualTo(findings(discern.run(folder, words(options))));
  }

  @ParameterizedTest
  @ValueSource(strings = {PANELS, SETS})
  void sparkGivesTheSameResultThoughAnExecutorIsKilled(String options) throws Exception {
    String home = System.getenv("SPARK_HOME");
    assumeTrue(home != null, "SPARK_HOME does not name an installation of Spark 4.");
    Path checkpoint = Files.createTempDirectory(folder, "spark");
    ProcessBuilder submit =
        discern.process(
            folder,
            home + "/bin/spark-submit",
            "--master=local-cluster[2,1,1024]",
            "--conf=spark.ui.enabled=false",
            "--conf=spark.discern.bundles=" + plugin,
            "--conf=spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -Djava.io.tmpdir="
                + folder,
            "--driver-java-options=-XX:TieredStopAtLevel=1",
            Installation.ROOT
                .resolve("clients/spark/target/discern-spark-" + Installation.VERSION + ".jar")
                .toString());
    submit.command().addAll(List.of(words(options + " --checkpoint " + checkpoint.getFileName())));
    submit
        .environment()
        .putAll(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_SCALA_VERSION", "2.13"));
    Path log = checkpoint.resolve("spark.log");
    Process driver = submit.redirectError(log.toFile()).start();
    try {
      awaitPermutation(checkpoint, driver);
      List<ProcessHandle> executors =
          driver
              .children()
              .filter(child -> child.info().command().orElse("").endsWith("java"))
              .toList();
      assertThat(executors).as(Files.readString(log)).hasSize(2);
      executors.get(0).destroyForcibly();

      Outcome spark = Outcome.of(driver);

      assertThat(log).content().contains("Lost executor");
      assertThat(findings(spark)).isEqualTo(findings(discern.run(folder, words(options))));
    } finally {
      Outcome.end(driver);
    }
  }

  @Test
  void sparkStartsBeforeTheTableIsRead() {
    assumeTrue(
        System.getenv("SPARK_HOME") != null,
        "SPARK_HOME does not name an installation of Spark 4.");
    ProcessBuilder submit =
        discern.process(
            folder,
            System.getenv("SPARK_HOME") + "/bin/spark-submit",
            "--master=local[1]",
            "--conf=spark.ui.enabled=false",
            "--driver-java-options=-XX:TieredStopAtLevel=1",
            Installation.ROOT
                .resolve("clients/spark/target/discern-spark-" + Installation.VERSION + ".jar")
                .toString(),
            "evaluate",
            "absent.csv",
            "--size=2");
    submit.environment().put("SPARK_LOCAL_IP", "127.0.0.1");

    assertThat(Outcome.of(submit).expect(2).err())
        .containsSubsequence("Running Spark version", "absent.csv");
  }

  @Test
  void theSlurmRecipeHoldsOnANamedClusterAndForSomeOfTheParts(@TempDir Path own) {
    Outcome recipe =
        Tools.run(
            own,
            """
        manual="$ROOT/docs/long-runs.md"
        sbatch() { echo "$*" >&2; echo '41;north'; }
        eval "$(grep -E '^(parts=|sbatch )' "$manual")"
        sed -n '/^#!/,/^```/p' "$manual" | sed '$d; s/exec discern/echo/' >evaluate.sbatch
        SLURM_ARRAY_TASK_ID=7 SLURM_ARRAY_TASK_COUNT=2 sh evaluate.sbatch
        """);

    assertThat(recipe.err()).contains("--array=1-50 ", "--dependency=afterany:41 ");
    assertThat(recipe.out()).contains("--part 7/50");
  }

  private static String[] words(String options) {
    return ("evaluate t.csv --json " + options).split(" ", -1);
  }

  private static void awaitPermutation(Path checkpoint, Process process)
      throws InterruptedException {
    while (process.isAlive()
        && Stream.of(checkpoint.toFile().list())
            .noneMatch(name -> name.startsWith("permutation-"))) {
      Thread.sleep(10);
    }
  }

  private static JsonNode findings(Outcome outcome) throws IOException {
    ObjectNode result = (ObjectNode) outcome.expect(0).json();
    assertThat(result.toString()).contains("pValue");
    return result.without(List.of("seconds", "provenance"));
  }
}
