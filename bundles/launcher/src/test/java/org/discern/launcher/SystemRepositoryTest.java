package org.discern.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.discern.launcher.framework.LaunchException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemRepositoryTest {
  @TempDir Path root;

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private SystemRepository repository(String features) throws IOException {
    write(
        "org/discern/discern-features/1/discern-features-1-features.xml",
        "<features>" + features + "</features>");
    return new SystemRepository(root, "1");
  }

  @Test
  void listsEachBundleOnceThroughNestedFeatures() throws IOException, LaunchException {
    Path plain = write("a/b/plain/2/plain-2.jar", "");
    Path classified = write("a/native/3/native-3-linux.jar", "");
    SystemRepository repository =
        repository(
            """
            <repository>mvn:a/elsewhere/1/xml/features</repository>
            <feature name="top">
              <!-- Karaf's own. -->
              <feature>scr</feature>
              <bundle start-level="30"> mvn:a.b/plain/2 </bundle>
              <conditional><condition>shell</condition><bundle>mvn:a/shell/1</bundle></conditional>
              <feature>inner</feature>
            </feature>
            <feature name="inner">
              <feature>top</feature>
              <bundle>mvn:a.b/plain/2</bundle>
              <bundle>mvn:a/native/3/jar/linux</bundle>
            </feature>
            <feature name="optional"><bundle>mvn:a/heavy/1</bundle></feature>
            """);

    assertThat(repository.bundlesOf("top")).containsExactly(plain, classified);
  }

  @Test
  void refusesABundleThatOnlyKarafCouldInstall() throws IOException {
    SystemRepository repository =
        repository("<feature name='top'><bundle>wrap:mvn:a/b/1</bundle></feature>");

    assertThatThrownBy(() -> repository.bundlesOf("top"))
        .isInstanceOf(LaunchException.class)
        .hasMessageContaining("wrap:mvn:a/b/1");
  }
}
