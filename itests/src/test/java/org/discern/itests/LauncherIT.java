package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  private final Installation discern = Installation.SHARED;
  @TempDir Path folder;

  @Test
  void runsSeveralTimesAtOnceAndLeavesNothingBehind() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Map<Path, FileTime> before = timesIn(discern.home());
    ProcessBuilder command = discern.command(folder, "select", Tables.small(folder));
    command.environment().put("TMPDIR", temporary.toString());

    for (Process process : List.of(command.start(), command.start(), command.start())) {
      assertThat(Outcome.of(process).expect(0).err()).isEmpty();
    }

    assertThat(temporary).isEmptyDirectory();
    assertThat(timesIn(discern.home())).isEqualTo(before);
  }

  private static Map<Path, FileTime> timesIn(Path root) throws IOException {
    Map<Path, FileTime> times = new HashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }

  @Test
  void runsThroughARelativeLinkWithTheUsersCollector() throws IOException {
    Path link = folder.resolve("link");
    Files.createSymbolicLink(link, folder.toRealPath().relativize(discern.script().toRealPath()));
    ProcessBuilder command = discern.process(folder, link.toString(), "--version");
    command.environment().put("JAVA_OPTS", "-XX:+UseParallelGC -Xlog:gc:stderr");

    Outcome outcome = Outcome.of(command).expect(0);
    Files.delete(link);

    assertThat(outcome.out()).contains(Installation.VERSION);
    assertThat(outcome.err()).contains("Using Parallel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_HOME", "TMPDIR"})
  void namesAVariableThatPointsNowhere(String variable) {
    ProcessBuilder command = discern.command(folder, "--version");
    command.environment().put(variable, folder.resolve("absent").toString());

    assertThat(Outcome.of(command).expect(1).err())
        .contains(variable, "absent")
        .doesNotContain("\tat ");
  }

  @Test
  void readsAndWritesUtf8UnderThePosixLocale() throws IOException {
    Path table = folder.resolve(Tables.small(folder));
    Files.writeString(table, Files.readString(table).replace("left", "TNF-α"));
    // The shell makes and removes the names, since this JVM's own locale may be unable to.
    Files.writeString(
        folder.resolve("run.sh"),
        """
        trap 'rm -f größe.*' EXIT
        mv small.csv größe.csv && "$DISCERN" select größe.csv --output größe.json && test -s größe.json
        """);
    ProcessBuilder command = discern.process(folder, "sh", "run.sh");
    command.environment().put("LC_ALL", "POSIX");

    assertThat(Outcome.of(command).expect(0).out()).contains("größe.csv", "TNF-α");
  }

  @Test
  void archivesItsClassesAndDoesWithoutADamagedArchive() throws IOException, InterruptedException {
    ProcessBuilder command = discern.command(folder, "plugins", "--json");
    command.environment().put("XDG_CACHE_HOME", folder.toString());
    Outcome first = Outcome.of(command).expect(0);
    Path archive = awaitArchive(folder.resolve("discern"));

    command.environment().put("JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    assertThat(Outcome.of(command)).isEqualTo(first);
    assertThat(folder.resolve("classes.log"))
        .content()
        .containsPattern("org.discern.cli\\S+ source: shared objects file");

    Files.delete(archive);
    Files.writeString(archive, "not an archive");
    assertThat(Outcome.of(command)).isEqualTo(first);
  }

  /** The archive is finished when nothing else is left in its folder. */
  private static Path awaitArchive(Path cache) throws InterruptedException {
    while (true) {
      String[] names = cache.toFile().list();
      if (names != null && names.length == 1 && names[0].endsWith(".jsa")) {
        return cache.resolve(names[0]);
      }
      Thread.sleep(100);
    }
  }
}
