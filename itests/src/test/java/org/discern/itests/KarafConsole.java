package org.discern.itests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** {@code bin/karaf} on a terminal of util-linux's {@code script}, typed to as a user would. */
final class KarafConsole implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final Path screen;
  private int lines;

  KarafConsole(Installation installation, Path folder) throws IOException, InterruptedException {
    screen = Files.createTempFile(folder, "screen", ".txt");
    ProcessBuilder command =
        installation.process(
            folder, "script", "-qefc", "stty rows 50 cols 200; exec \"$KARAF\"", "/dev/null");
    command
        .environment()
        .putAll(
            Map.of(
                "KARAF",
                installation.home().resolve("bin/karaf").toString(),
                "SHELL",
                "/bin/sh",
                "TERM",
                "xterm",
                "EXTRA_JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 -Dkaraf.history=" + folder.resolve("history")));
    process = command.redirectErrorStream(true).redirectOutput(screen.toFile()).start();
    await("@root()");
  }

  /** Types a line, waits for its end, and gives what came on the screen meanwhile. */
  String type(String line) throws IOException, InterruptedException {
    int start = screen().length();
    // Only the running of this gives the mark; its echo does not.
    send(line + "; echo \"${mark:-mark}" + ++lines + "\"");
    await("mark" + lines);
    return screen().substring(start);
  }

  ProcessHandle jvm() {
    return process
        .descendants()
        .filter(child -> child.info().command().orElse("").endsWith("/java"))
        .findFirst()
        .orElseThrow();
  }

  /** Gives the exit code. */
  int shutDown() throws IOException, InterruptedException {
    send("system:shutdown --force");
    return process.waitFor();
  }

  private void send(String line) throws IOException {
    process.getOutputStream().write((line + "\r").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  private void await(String text) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!screen().contains(text)) {
      if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
        close();
        throw new AssertionError("no " + text + " on the screen:\n" + screen());
      }
      Thread.sleep(50);
    }
  }

  private String screen() throws IOException {
    return new String(Files.readAllBytes(screen), UTF_8);
  }

  @Override
  public void close() {
    Outcome.end(process);
  }
}
