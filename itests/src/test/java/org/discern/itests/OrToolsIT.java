package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The OR-Tools backends and their worker process, as the command runs them. */
@EnabledIf(value = "hasNatives", disabledReason = "This build has no natives for this machine.")
class OrToolsIT {
  private static final String NO_NATIVES = "no OR-Tools natives";

  private final List<ProcessHandle> started = new ArrayList<>();
  @TempDir Path folder;
  private Path temporary;

  static boolean hasNatives() {
    return !Installation.SHARED
        .run(Installation.SHARED.home(), "plugins")
        .out()
        .contains(NO_NATIVES);
  }

  @BeforeEach
  void makeTemporaryFolder() throws IOException {
    temporary = Files.createDirectory(folder.resolve("tmp: 100%"));
  }

  @AfterEach
  void endProcesses() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  @ParameterizedTest
  @CsvSource({"glop, scip", "clp, cp-sat"})
  void provesWhatTheDefaultProvesAndPrintsNothingOfItsOwn(String lp, String mip)
      throws IOException {
    String select =
        "select " + Tables.coinTosses(folder, 12, 20) + " --alpha 2 --method tree --json";
    JsonNode expected = Outcome.of(start(Installation.SHARED, select)).expect(0).json();

    Outcome outcome =
        Outcome.of(start(Installation.SHARED, select + " --lp " + lp + " --mip " + mip)).expect(0);

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.json().findValue("services").findValuesAsText("id")).contains(lp, mip);
    assertThat(outcome.json().get("status").asText()).isEqualTo("optimal");
    for (String key : List.of("k", "beta")) {
      assertThat(outcome.json().get(key)).isNotNull().isEqualTo(expected.get(key));
    }
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aJobOutlivesItsWorkerAndLeavesNothing() throws IOException, InterruptedException {
    Process job = startHardJob();
    ProcessHandle killed = awaitBusyWorker(job);

    killed.destroyForcibly();
    ProcessHandle replacement = awaitBusyWorker(job);
    job.toHandle().destroy();

    Outcome.of(job).expect(130);
    assertThat(List.of(killed, replacement)).noneMatch(ProcessHandle::isAlive);
    assertThat(temporary).isEmptyDirectory();
    assertThat(Files.readString(folder.resolve("best.json"))).doesNotContain("set aside");
    Installation.SHARED.run(folder, "verify", "best.json", "tosses.csv").expect(0);
  }

  @Test
  void aWorkerEndsWhenItsParentIsKilled() throws IOException, InterruptedException {
    Process job = startHardJob();
    ProcessHandle worker = awaitBusyWorker(job);

    job.destroyForcibly();

    // An orphan that nobody reaps stays listed, but has no command.
    while (worker.isAlive() && worker.info().command().isPresent()) {
      Thread.sleep(10);
    }
    assertThat(temporary).isDirectoryNotContaining("glob:**discern-ortools-*");
  }

  @Test
  void withoutNativesThatLoadTheRestWorksAndTheReasonIsGiven() throws IOException {
    Installation own = Installation.unpackIn(folder);
    String select = "select " + Tables.coinTosses(folder, 10, 16) + " --alpha 2";

    changeNatives(own, OrToolsIT::writeUnloadable);
    Outcome unloadable = Outcome.of(start(own, select + " --lp glop --time-limit 5"));
    assertThat(unloadable.out() + unloadable.err()).contains("natives do not load");

    changeNatives(own, Files::delete);
    assertThat(own.run(folder, "plugins").expect(0).out()).contains(NO_NATIVES);
    assertThat(Outcome.of(start(own, select + " --mip scip")).expect(2).err()).contains(NO_NATIVES);
    Outcome.of(start(own, select)).expect(0);
    assertThat(temporary).isEmptyDirectory();
  }

  private interface Change {
    void apply(Path jar) throws IOException;
  }

  private static void changeNatives(Installation own, Change change) throws IOException {
    try (FileSystem bundle = FileSystems.newFileSystem(own.bundle("backend-ortools"));
        DirectoryStream<Path> jars =
            Files.newDirectoryStream(bundle.getPath("payload"), "ortools-*-*.jar")) {
      for (Path jar : jars) {
        change.apply(jar);
      }
    }
  }

  private static void writeUnloadable(Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(System.mapLibraryName("jniortools")));
    }
  }

  private Process startHardJob() throws IOException {
    return start(
        Installation.SHARED,
        "select "
            + Tables.hard(folder)
            + " --alpha 20 --mip scip --time-limit 200 --output best.json");
  }

  private Process start(Installation discern, String line) throws IOException {
    ProcessBuilder command = discern.command(folder, (line + " --threads 1").split(" ", -1));
    command.environment().put("TMPDIR", temporary.toString());
    Process process = command.start();
    started.add(process.toHandle());
    return process;
  }

  /** A worker of the job that was not seen before, and has done more than start. */
  private ProcessHandle awaitBusyWorker(Process job) throws InterruptedException {
    while (true) {
      assertThat(job.isAlive()).as("the job runs").isTrue();
      Optional<ProcessHandle> worker =
          job.children()
              .filter(child -> !started.contains(child))
              .filter(
                  child -> child.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 1500)
              .findFirst();
      if (worker.isPresent()) {
        started.add(worker.get());
        return worker.get();
      }
      Thread.sleep(20);
    }
  }
}
