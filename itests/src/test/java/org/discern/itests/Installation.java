package org.discern.itests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The tarball, unpacked under a name that trips careless quoting and URL decoding. */
record Installation(Path home) {
  static final Path ROOT = Path.of(System.getProperty("discern.root"));
  static final String VERSION = System.getProperty("discern.version");

  /** For the tests that change nothing in it. */
  static final Installation SHARED = unpackShared();

  private static Installation unpackShared() {
    Path scratch = Path.of(System.getProperty("discern.scratch"));
    Outcome.of(new ProcessBuilder("rm", "-rf", scratch.toString())).expect(0);
    try {
      return unpackIn(scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Installation unpackIn(Path folder) throws IOException {
    return unpackAs(folder.resolve("my tools+50%20"));
  }

  static Installation unpackAs(Path home) throws IOException {
    Files.createDirectories(home);
    Path tarball = ROOT.resolve("distribution/target/discern-" + VERSION + ".tar.gz");
    Outcome.of(
            new ProcessBuilder("tar", "-xzf", tarball.toString(), "--strip-components=1")
                .directory(home.toFile()))
        .expect(0);
    return new Installation(home);
  }

  Path script() {
    return home.resolve("bin/discern");
  }

  Path bundle(String name) {
    return home.resolve(
        "system/org/discern/discern-%1$s/%2$s/discern-%1$s-%2$s.jar".formatted(name, VERSION));
  }

  Outcome run(Path directory, String... arguments) {
    return Outcome.of(command(directory, arguments));
  }

  ProcessBuilder command(Path directory, String... arguments) {
    ProcessBuilder command = process(directory, script().toString());
    command.command().addAll(List.of(arguments));
    return command;
  }

  /** A process with the tests' own JVM, none of the user's options, and no cache folder. */
  ProcessBuilder process(Path directory, String... words) {
    ProcessBuilder process = new ProcessBuilder(words).directory(directory.toFile());
    Map<String, String> environment = process.environment();
    List.of(
            "HOME",
            "XDG_CACHE_HOME",
            "JAVA_OPTS",
            "JAVA_TOOL_OPTIONS",
            "JDK_JAVA_OPTIONS",
            "_JAVA_OPTIONS")
        .forEach(environment::remove);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    // No test asserts a time, and the optimising compiler would take half of each short run.
    environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.put("DISCERN", script().toString());
    return process;
  }
}
