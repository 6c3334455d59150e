package org.discern.itests.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.Test;

/** A third party's panel heuristic, as a jar that comes into {@code deploy} and leaves it. */
public class PanelPluginIT extends ContainerTest {
  private static final String HEURISTIC = "org.discern.itests.karaf.ThirdPartyHeuristic";

  @Test
  public void aDeployedHeuristicIsUsedAndAJobSurvivesItsRemoval() throws Exception {
    Path jar = Files.move(pack(), home().resolve("deploy/third-party.jar"));
    await("the plug-in", () -> discern("plugins").contains("third-party"));

    JsonNode helped = json(panel(3));
    assertThat(helped.get("heuristics").findValuesAsText("id"))
        .containsExactly("greedy-swap", "third-party");
    assertThat(helped.get("heuristics").toString()).contains("org.example.third");
    assertThat(helped.get("warnings")).isEmpty();

    CompletableFuture<String> job =
        CompletableFuture.supplyAsync(() -> panel(ThirdPartyHeuristic.ENDLESS_SIZE));
    await("its turn", PanelPluginIT::isSearching);
    Files.delete(jar);
    JsonNode survivor = json(job.get());

    assertThat(survivor.get("warnings"))
        .singleElement()
        .asString()
        .contains("third-party went away during the job");
    JsonNode plain = json(panel(ThirdPartyHeuristic.ENDLESS_SIZE));
    assertThat(plain.get("heuristics").findValuesAsText("id")).containsExactly("greedy-swap");
    assertThat(survivor.get("features")).isEqualTo(plain.get("features"));
    assertThat(survivor.get("heldOut")).isEqualTo(plain.get("heldOut"));
  }

  private String panel(int size) {
    return discern(
        "panel",
        EXAMPLE.toString(),
        "--size=" + size,
        "--time-limit=" + PATIENCE.toSeconds(),
        "--json");
  }

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  private static boolean isSearching() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().equals(HEURISTIC));
  }

  private static Path pack() throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "org.example.third");
    headers.putValue("Import-Package", "org.discern.api,org.discern.api.panel");
    headers.putValue("Service-Component", "OSGI-INF/third.xml");
    String entry = HEURISTIC.replace('.', '/') + ".class";
    Path jar = home().resolve("data/tmp/third-party.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code =
            Files.newInputStream(ROOT.resolve("itests/target/test-classes").resolve(entry))) {
      out.putNextEntry(new JarEntry(entry));
      code.transferTo(out);
      out.putNextEntry(new JarEntry("OSGI-INF/third.xml"));
      out.write(
          """
          <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="third">
            <implementation class="%s"/>
            <service><provide interface="org.discern.api.panel.PanelHeuristic"/></service>
          </scr:component>
          """
              .formatted(HEURISTIC)
              .getBytes(UTF_8));
    }
    return jar;
  }
}
