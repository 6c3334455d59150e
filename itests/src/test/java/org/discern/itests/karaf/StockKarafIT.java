package org.discern.itests.karaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.karaf.features.Feature;
import org.apache.karaf.features.FeaturesService;
import org.discern.itests.Listeners;
import org.junit.Test;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;

/** The KAR in Apache's own Karaf, which has no repository to fall back on. */
public class StockKarafIT extends ContainerTest {
  /** What each feature adds to the core's plug-ins. */
  private static final Map<String, List<String>> PLUGINS =
      Map.ofEntries(
          Map.entry("discern-core", List.of()),
          Map.entry("discern-shell", List.of()),
          Map.entry("discern-formats", List.of("gct")),
          Map.entry("discern-xlsx", List.of("xlsx")),
          Map.entry("discern-ortools", List.of("scip")),
          Map.entry("discern-ojalgo", List.of("ojalgo")),
          Map.entry("discern-commons-math", List.of("commons-math")),
          Map.entry("discern-cells", List.of("hdf5")),
          Map.entry("discern-parquet", List.of("parquet")),
          Map.entry("discern-web", List.of()),
          Map.entry(
              "discern-all",
              List.of("gct", "xlsx", "scip", "ojalgo", "commons-math", "hdf5", "parquet")));

  @Override
  protected Option[] container() {
    return new Option[] {
      Containers.stockKaraf(getClass()),
      editConfigurationFilePut(
          "etc/org.apache.felix.http.cfg", "org.apache.felix.http.host", "127.0.0.1"),
      editConfigurationFilePut("etc/org.apache.felix.http.cfg", "org.osgi.service.http.port", "0")
    };
  }

  @Test
  public void installsEachFeatureAlone() throws Exception {
    shell("kar:install --no-start " + built(".kar").toUri());
    shell("feature:uninstall discern-all");
    assertThat(Arrays.stream(service(FeaturesService.class).listFeatures()))
        .filteredOn(feature -> feature.getName().startsWith("discern-") && !feature.isHidden())
        .extracting(Feature::getName)
        .containsExactlyInAnyOrderElementsOf(PLUGINS.keySet());

    for (String feature : PLUGINS.keySet()) {
      assertThat(ourBundles()).isEmpty();
      shell("feature:install " + feature);

      assertThat(ourBundles()).as(feature).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
      String plugins = discern("plugins", "--json");
      assertThat(plugins).as(feature).contains("\"dense\"", "\"mdl\"", "\"paper\"");
      assertThat(PLUGINS.get("discern-all"))
          .filteredOn(id -> plugins.contains('"' + id + '"'))
          .as(feature)
          .containsExactlyElementsOf(PLUGINS.get(feature));
      shell("feature:uninstall " + feature);
    }
    shell("kar:uninstall discern-" + VERSION);
  }

  @Test
  public void runsTheMainJobOnceTheKarIsDroppedInDeploy() throws IOException {
    Path copy = Files.copy(built(".kar"), home().resolve("data/tmp/discern.kar"));
    Path kar = Files.move(copy, home().resolve("deploy/discern.kar"));
    await("discern-all", () -> shell("kar:list").contains("discern") && isAllStarted());

    runTheMainJob("--lp", "commons-math", "--mip", "ojalgo");

    Files.delete(kar);
    await("the KAR to go", () -> ourBundles().isEmpty() && !shell("kar:list").contains("discern"));
  }

  @Test
  public void paxExamListensOnLoopbackAlone() throws IOException {
    assumeTrue("the system does not list sockets", Listeners.canBeListed());
    ProcessHandle container = ProcessHandle.current();

    for (ProcessHandle jvm : List.of(container, container.parent().orElseThrow())) {
      assertThat(Listeners.of(jvm)).isNotEmpty().allMatch(InetAddress::isLoopbackAddress);
    }
  }

  private boolean isAllStarted() {
    return shell("feature:list --installed").contains("discern-all")
        && ourBundles().stream().allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
  }

  private List<Bundle> ourBundles() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> bundle.getLocation().startsWith("mvn:org.discern/"))
        .toList();
  }
}
