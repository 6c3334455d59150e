package org.discern.itests.karaf;

import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.mavenBundle;
import static org.ops4j.pax.exam.CoreOptions.propagateSystemProperties;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOption;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.ops4j.pax.exam.Option;

/** The containers that a test may ask for. Each is offline, and listens on loopback alone. */
final class Containers {
  private static final Path TARGET = ContainerTest.ROOT.resolve("itests/target");
  private static final Path TEST_BUNDLES = TARGET.resolve("test-bundles");
  private static final String KARAF_VERSION = System.getProperty("karaf.version");
  private static final String MAVEN = "org.ops4j.pax.url.mvn";

  private Containers() {}

  /** Our tarball, as it is shipped. */
  static Option distribution(Class<?> test) {
    return karaf(test, ContainerTest.built(".tar.gz"));
  }

  /** Apache's own release, with nothing of ours in it. */
  static Option stockKaraf(Class<?> test) {
    return composite(
        karaf(test, TARGET.resolve("apache-karaf-" + KARAF_VERSION + ".tar.gz")),
        editConfigurationFilePut("etc/org.apache.karaf.shell.cfg", "sshHost", "127.0.0.1"));
  }

  private static Option karaf(Class<?> test, Path tarball) {
    try {
      Path folder = emptyFolder(TARGET.resolve("exam").resolve(test.getSimpleName()));
      LoopbackRmi.install();
      return composite(
          karafDistributionConfiguration()
              .frameworkUrl(tarball.toUri().toString())
              .karafVersion(KARAF_VERSION)
              .name("Apache Karaf")
              .unpackDirectory(folder.toFile())
              .useDeployFolder(false),
          keepRuntimeFolder(),
          editConfigurationFilePut("etc/custom.properties", "karaf.delay.console", "false"),
          systemTimeout(ContainerTest.PATIENCE.toMillis()),
          configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
          vmOption("-javaagent:" + LoopbackRmi.writeAgent(folder.resolve("loopback.jar"))),
          optionsOfBinKaraf(),
          propagateSystemProperties("discern.root", "discern.version", "discern.data"),
          maven("repositories", TEST_BUNDLES.toUri() + "@id=tests"),
          maven("globalChecksumPolicy", "ignore"),
          maven("localRepository", folder.resolve("repository").toString()),
          testBundle("net.bytebuddy", "byte-buddy"),
          testBundle("org.assertj", "assertj-core"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Jackson's tree model. It needs jackson-core, which comes with discern-core. */
  static Option json() {
    return composite(
        testBundle("com.fasterxml.jackson.core", "jackson-annotations"),
        testBundle("com.fasterxml.jackson.core", "jackson-databind"));
  }

  private static Option optionsOfBinKaraf() {
    String endorsed = "lib/endorsed/org.apache.karaf.specs.%s-" + KARAF_VERSION + ".jar";
    return vmOptions(
        "-Djava.security.manager=allow",
        "--add-reads=java.xml=java.logging",
        "--add-exports=java.base/org.apache.karaf.specs.locator=java.xml,ALL-UNNAMED",
        "--patch-module=java.base=" + endorsed.formatted("locator"),
        "--patch-module=java.xml=" + endorsed.formatted("java.xml"),
        "--add-opens=java.base/java.security=ALL-UNNAMED",
        "--add-opens=java.base/java.net=ALL-UNNAMED",
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "--add-exports=java.base/sun.net.www.protocol.file=ALL-UNNAMED",
        "--add-exports=java.base/sun.net.www.protocol.jar=ALL-UNNAMED",
        // These two shorten the start, and no test asserts a time.
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC");
  }

  private static Option maven(String key, String value) {
    return editConfigurationFilePut("etc/" + MAVEN + ".cfg", MAVEN + "." + key, value);
  }

  /** A dependency of this module that its POM copies to {@code target/test-bundles}. */
  static Option testBundle(String group, String artifact) {
    Path folder = TEST_BUNDLES.resolve(group.replace('.', '/')).resolve(artifact);
    try (Stream<Path> versions = Files.list(folder)) {
      Path version = versions.filter(Files::isDirectory).max(Path::compareTo).orElseThrow();
      return mavenBundle(group, artifact, version.getFileName().toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path emptyFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    return Files.createDirectories(folder);
  }
}
