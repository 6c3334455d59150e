package org.discern.ortools;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.discern.ortools.wire.WorkerFolder;

/** The jars in this bundle that a worker needs on one platform, and the command that runs them. */
final class WorkerJars {
  private static final List<String> CLASS_PATH =
      List.of("worker.jar", "ortools-java.jar", "protobuf-java.jar");

  /** A worker leaves no file even if it crashes, and its Java code is too brief to optimise. */
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-XX:-UsePerfData",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:MaxRAMPercentage=50",
          "-Xms16m",
          "--enable-native-access=ALL-UNNAMED");

  private final String platform;

  /** For a platform, given as the system properties os.name and os.arch give it. */
  WorkerJars(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT);
    platform =
        (name.startsWith("mac") ? "darwin" : name.startsWith("windows") ? "win32" : name)
            + "-"
            + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }

  static WorkerJars ofThisMachine() {
    return new WorkerJars(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  Optional<String> problem() {
    return WorkerJars.class.getResource(resource(natives())) != null
        ? Optional.empty()
        : Optional.of(
            "this build has no OR-Tools natives for "
                + platform
                + "; on Linux, macOS or Windows, build Discern on this machine or with -Pall-platforms");
  }

  /** Copies the jars into an empty folder, and gives the command that starts a worker there. */
  ProcessBuilder installIn(Path folder) throws IOException {
    for (String jar : CLASS_PATH) {
      copy(jar, folder.resolve(jar));
    }
    copy(natives(), folder.resolve(WorkerFolder.NATIVES));
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(JVM_OPTIONS);
    words.addAll(
        List.of(
            "-cp",
            String.join(File.pathSeparator, CLASS_PATH),
            "org.discern.ortools.worker.WorkerProgram"));
    ProcessBuilder command =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    // These are meant for the parent. Its agent or its collector would keep a worker from starting.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(command.environment()::remove);
    return command;
  }

  private String natives() {
    return "ortools-" + platform + ".jar";
  }

  private static String resource(String jar) {
    return "/payload/" + jar;
  }

  private static void copy(String jar, Path target) throws IOException {
    try (InputStream in = WorkerJars.class.getResourceAsStream(resource(jar))) {
      if (in == null) {
        throw new FileNotFoundException("the bundle lacks " + jar);
      }
      Files.copy(in, target);
    }
  }
}
