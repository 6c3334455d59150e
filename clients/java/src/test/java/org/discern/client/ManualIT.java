package org.discern.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of docs/java.md, in plain Java and as a bundle. */
class ManualIT {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final List<String> PRINTED = List.of("gene080", "gene100");

  @TempDir private Path folder;

  /** Stands for a framework in which the example's bundle is deployed. */
  public static final class Host {
    private Host() {}

    public static void main(String[] arguments) {
      Discern.open(Path.of(arguments[0])).close();
    }
  }

  @BeforeEach
  void compile() throws IOException {
    List<String> words = new ArrayList<>(List.of("-cp", CLASS_PATH, "-d", folder.toString()));
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/java.md")));
    while (example.find()) {
      words.add(
          Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1))
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, words.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void inPlainJava() throws Exception {
    assertThat(run(folder + File.pathSeparator + CLASS_PATH, "Main"))
        .hasSize(3)
        .containsAll(PRINTED);
  }

  @Test
  void asABundle() throws Exception {
    String headers =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: example
        Bundle-Activator: Activator
        Import-Package: org.discern.api.panel,org.discern.api.table,org.osgi.framework
        """;
    Path jar = folder.resolve("example.jar");
    try (JarOutputStream out =
        new JarOutputStream(
            Files.newOutputStream(jar),
            new Manifest(new ByteArrayInputStream(headers.getBytes(UTF_8))))) {
      for (String name : List.of("Activator.class", "Markers.class")) {
        out.putNextEntry(new JarEntry(name));
        Files.copy(folder.resolve(name), out);
      }
    }

    assertThat(run(CLASS_PATH, Host.class.getName(), jar.toString()))
        .hasSize(3)
        .containsAll(PRINTED);
  }

  private static List<String> run(String classPath, String... arguments) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath);
    java.command().addAll(List.of(arguments));
    Process process = java.directory(ROOT.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed.lines().toList();
  }
}
