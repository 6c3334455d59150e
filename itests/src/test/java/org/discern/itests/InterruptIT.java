package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptIT {
  /** A job in the background of a script inherits an ignored SIGINT, which a JVM cannot undo. */
  private static final String WITH_SIGINT = "exec env --default-signal=INT ";

  private final Installation discern = Installation.SHARED;
  private final List<Process> started = new ArrayList<>();
  @TempDir Path folder;
  private Path temporary;

  @BeforeEach
  void needsATerminal() throws IOException {
    temporary = Files.createDirectory(folder.resolve("tmp"));
    assumeTrue(
        Outcome.of(start("script -qec true /dev/null")).exitCode() == 0,
        "The script of util-linux or the env of GNU coreutils is absent.");
  }

  @AfterEach
  void endProcesses() {
    started.forEach(Outcome::end);
  }

  private Process start(String line) throws IOException {
    ProcessBuilder command = discern.process(folder, "sh", "-c", WITH_SIGINT + line);
    command
        .environment()
        .putAll(Map.of("TMPDIR", temporary.toString(), "SHELL", "/bin/sh", "TERM", "xterm"));
    Process process = command.start();
    started.add(process);
    return process;
  }

  private Process startOnTerminal(int columns, String arguments) throws IOException {
    return start(
        "script -qefc 'stty rows 24 cols "
            + columns
            + "; exec \"$DISCERN\" "
            + arguments
            + "' /dev/null");
  }

  private static void send(String signal, ProcessHandle process) {
    Outcome.of(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()));
  }

  private static void awaitText(Process process, String pattern) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (!Pattern.compile(pattern).matcher(seen).find()) {
      int next = process.getInputStream().read();
      assertThat(next).as("more output after %s", seen).isNotNegative();
      seen.append((char) next);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalPrintsAndSavesTheBestSet(String signal) throws IOException {
    String table = Tables.hard(folder);
    Process terminal =
        startOnTerminal(
            100, "select " + table + " --alpha 3 --time-limit 200 --output best.json >out.txt");
    awaitText(terminal, "Least k: best \\d+,.*Ctrl-C keeps the best so far");

    send(signal, terminal.children().findFirst().orElseThrow());

    Outcome.of(terminal).expect(130);
    JsonNode result = new ObjectMapper().readTree(folder.resolve("best.json").toFile());
    assertThat(result.get("status").asText()).isEqualTo("cancelled");
    assertThat(folder.resolve("out.txt"))
        .content()
        .contains(result.get("features").findValuesAsText("name"))
        .doesNotContain("\r");
    assertThat(temporary).isEmptyDirectory();
    discern.run(folder, "verify", "best.json", table).expect(0);
  }

  @Test
  void aSecondSignalEndsACommandThatCannotFinish() throws IOException, InterruptedException {
    // Nobody reads the result, which is more than a pipe holds.
    Process process =
        start("\"$DISCERN\" select " + Tables.hard(folder) + " --json --work-limit 100000");
    awaitText(process, "\\{");

    do {
      send("INT", process.toHandle());
    } while (!process.waitFor(200, TimeUnit.MILLISECONDS));

    assertThat(process.exitValue()).isEqualTo(130);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aTerminalGetsALongListCutShort() throws IOException {
    String arguments = "select " + Tables.hard(folder) + " --work-limit 100000";

    String onTerminal =
        Outcome.of(startOnTerminal(100, arguments + " 2>/dev/null")).expect(0).out();
    String inPipe = discern.run(folder, arguments.split(" ")).expect(0).out();

    assertThat(onTerminal.lines().count()).isLessThan(60);
    assertThat(inPipe.lines().count()).isGreaterThan(300);
  }
}
