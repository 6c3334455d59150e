package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundlesIT {
  @TempDir Path folder;

  /** The launcher runs no command unless every bundle has resolved and started. */
  @Test
  void startsEveryBundleAndRegistersItsPlugins() throws IOException {
    JsonNode plugins = Installation.SHARED.run(folder, "plugins", "--json").expect(0).json();

    assertThat(plugins.get("plugins").findValuesAsText("id"))
        .contains("mdl", "mdl-multi", "median", "none", "dense", "auto", "greedy-swap");
  }

  /** Unit tests have the libraries whole, and so cannot show that a private copy lacks a class. */
  @Test
  void theParquetBundleHoldsAllThatItNeeds() throws IOException {
    Path files = Installation.ROOT.resolve("bundles/import-parquet/src/test/resources");
    for (String name : List.of("snappy", "zstd", "pages")) {
      assertThat(
              Installation.SHARED
                  .run(folder, "inspect", files.resolve(name + ".parquet").toString())
                  .expect(0)
                  .out())
          .contains("4 samples, 2 features");
    }
  }

  @Test
  void shipsNoBundleOfOursThatNoFeatureLists() throws IOException {
    String features =
        Files.readString(
            Installation.SHARED
                .bundle("features")
                .resolveSibling("discern-features-" + Installation.VERSION + "-features.xml"));

    assertThat(ownBundles())
        .isNotEmpty()
        .allSatisfy(
            jar ->
                assertThat(features)
                    .contains("/" + jar.getParent().getParent().getFileName() + "/"));
  }

  @Test
  void exportsOnlyTheContracts() throws IOException {
    Set<Path> exporters = new HashSet<>();
    for (Path bundle : ownBundles()) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        Attributes headers = jar.getManifest().getMainAttributes();
        assertThat(headers.getValue("Bundle-SymbolicName")).startsWith("org.discern.");
        if (headers.getValue("Export-Package") != null) {
          exporters.add(bundle);
          if (!bundle.equals(Installation.SHARED.bundle("api"))) {
            assertThat(headers.getValue("Export-Package").split(",(?=org.discern[a-z.]+;)", -1))
                .allMatch(
                    clause -> !clause.contains(";version") || clause.contains("mandatory:=status"));
          }
        }
      }
    }

    assertThat(exporters)
        .containsExactlyInAnyOrder(
            Stream.of(
                    "api",
                    "internal",
                    "supervision",
                    "report",
                    "commands",
                    "evaluation",
                    "engine",
                    "panel")
                .map(Installation.SHARED::bundle)
                .toArray(Path[]::new));
  }

  private static List<Path> ownBundles() throws IOException {
    try (Stream<Path> files =
        Files.walk(Installation.SHARED.home().resolve("system/org/discern"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
  }

  @Test
  void namesABundleThatIsUnresolvedDamagedOrMissing() throws IOException {
    Installation own = Installation.unpackIn(folder);
    Path jar = own.bundle("import-core");

    writeBundleThatImports(jar, "org.example.absent");
    assertThat(failure(own)).contains("org.example.needy", "org.example.absent");

    writeBundleThatImports(jar, "org.osgi.framework");
    assertThat(failure(own)).contains("org.discern.commands lacks the service", "TableImporter");

    Files.writeString(jar, "not a jar");
    assertThat(failure(own)).contains("cannot install", jar.getFileName().toString());

    Files.delete(jar);
    assertThat(failure(own)).contains(jar.getFileName() + " is missing");
  }

  private String failure(Installation installation) {
    Outcome outcome = installation.run(folder, "plugins").expect(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("discern: ").doesNotContain("\tat ");
    return outcome.err();
  }

  private static void writeBundleThatImports(Path jar, String imported) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "org.example.needy");
    headers.putValue("Import-Package", imported);
    try (OutputStream out = Files.newOutputStream(jar)) {
      new JarOutputStream(out, manifest).close();
    }
  }
}
