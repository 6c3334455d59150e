package org.discern.itests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Holds licenses/README.md against what the tarball has. */
class LicencesIT {
  private static final Path HOME = Installation.SHARED.home();

  /** A symbol of each optional part that the list says is absent. Several are under the GPL. */
  private static final List<String> ABSENT =
      List.of(
          "glp_create_prob",
          "__gmpz_init",
          "mpfr_init",
          "zpl_read",
          "6papilo",
          "5Ipopt",
          "5CppAD",
          "2mp8internal",
          "sparsenauty",
          "5bliss",
          "6dejavu",
          "METIS_",
          "amd_order",
          "cholmod_");

  @Test
  void listsEveryJarAndNoneThatIsGone() throws IOException {
    List<String> listed = listed("`((?:system|lib)/[^`]+)`");

    assertThat(listed).allSatisfy(path -> assertThat(HOME.resolve(path)).exists());
    assertThat(jars(""))
        .allMatch(jar -> listed.stream().anyMatch(HOME.relativize(jar)::startsWith), "listed");
  }

  @Test
  void listsEachLibraryInsideOurBundlesAndNoneThatIsGone() throws IOException {
    List<String> listed = listed("`([^`]+)`, in the (?:bundle|same)");
    Set<String> found = new HashSet<>();
    for (Path bundle : jars("system/org/discern")) {
      try (ZipFile zip = new ZipFile(bundle.toFile())) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.matches("(?!org/discern/|payload/worker).*\\.(class|jar|so)"))
            .forEach(
                name -> found.add(listed.stream().filter(name::startsWith).findAny().orElse(name)));
      }
    }

    assertThat(found).containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void listsEachNativeLibraryAndThePartsThatItsSymbolsShow() throws IOException {
    List<String> parts = listed("`(lib\\w+: \\w+)`");
    Set<String> found = new HashSet<>();
    try (ZipFile bundle = new ZipFile(Installation.SHARED.bundle("backend-ortools").toFile())) {
      ZipEntry natives = bundle.getEntry("payload/ortools-linux-x86-64.jar");
      assumeTrue(natives != null, "The list is of the natives for Linux on x86-64.");
      try (ZipInputStream in = new ZipInputStream(bundle.getInputStream(natives))) {
        for (ZipEntry file = in.getNextEntry(); file != null; file = in.getNextEntry()) {
          if (file.getName().contains(".so")) {
            String library = file.getName().replaceAll(".*/|\\.so.*|(?<=libabsl)_.*", "");
            String content = new String(in.readAllBytes(), ISO_8859_1);
            found.add(library);
            parts.stream()
                .filter(part -> part.startsWith(library + ": "))
                .filter(part -> content.contains(part.substring(library.length() + 2)))
                .forEach(found::add);
            assertThat(ABSENT).as(library).noneMatch(content::contains);
          }
        }
      }
    }

    assertThat(found).containsExactlyInAnyOrderElementsOf(listed("`(lib\\w+(?:: \\w+)?)`"));
  }

  @Test
  void shipsEachTextThatTheListNamesAndNoOther() throws IOException {
    try (Stream<Path> texts = Files.list(HOME.resolve("licenses/texts"))) {
      assertThat(texts.map(text -> text.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(listed("\\(texts/([^)]+)\\)"));
    }
  }

  @Test
  void eachOfOurBundlesAndTheKarCarryTheLicence() throws IOException {
    assertThat(HOME.resolve("LICENSE")).content().contains("Apache License", "Version 2.0");
    assertThat(HOME.resolve("NOTICE")).content().contains("the Discern contributors");
    for (Path bundle : jars("system/org/discern")) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        assertThat(jar.getManifest().getMainAttributes().getValue("Bundle-License"))
            .contains("Apache-2.0");
        assertThat(jar.getEntry("META-INF/LICENSE")).as("%s", bundle).isNotNull();
      }
    }
    Path kar =
        Installation.ROOT.resolve("distribution/target/discern-" + Installation.VERSION + ".kar");
    try (ZipFile zip = new ZipFile(kar.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("META-INF/LICENSE", "META-INF/licenses/texts/EPL-2.0.txt");
    }
  }

  private static List<String> listed(String regex) throws IOException {
    List<String> found =
        Pattern.compile(regex)
            .matcher(Files.readString(HOME.resolve("licenses/README.md")))
            .results()
            .map(match -> match.group(1))
            .distinct()
            .toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  private static List<Path> jars(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(HOME.resolve(folder))) {
      List<Path> jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
      assertThat(jars).isNotEmpty();
      return jars;
    }
  }
}
