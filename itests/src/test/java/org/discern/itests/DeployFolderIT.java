package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

class DeployFolderIT {
  private static final String NAME = "Bundle-SymbolicName";

  @TempDir Path folder;

  /** Behaves as its bundle's name says. */
  public static final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) throws InterruptedException {
      switch (context.getBundle().getSymbolicName()) {
        case "throws" -> throw new AssertionError("planted");
        case "hangs" -> Thread.sleep(Long.MAX_VALUE);
        default -> System.out.println(context.getBundle().getSymbolicName() + " has started");
      }
    }

    @Override
    public void stop(BundleContext context) {}
  }

  @Test
  void startsTheSoundJarsAndWarnsOfEachBrokenOne() throws IOException {
    Installation own = Installation.unpackIn(folder);
    Path deploy = own.home().resolve("deploy");
    String usual = own.run(folder, "plugins").expect(0).out();
    Files.writeString(deploy.resolve("damaged.jar"), "not a jar");
    Files.copy(own.bundle("engine"), deploy.resolve("duplicate.jar"));
    write(deploy.resolve("hangs.jar"), activated("hangs", ""));
    write(deploy.resolve("needy.jar"), activated("needy", ",org.example.absent"));
    write(deploy.resolve("plain.jar"), Map.of());
    write(deploy.resolve("sound.jar"), activated("sound", ",org.discern.api,org.example.library"));
    write(deploy.resolve("throws.jar"), activated("throws", ""));
    write(deploy.resolve("z.jar"), Map.of(NAME, "z", "Export-Package", "org.example.library"));

    Outcome outcome = own.run(folder, "plugins").expect(0);

    assertThat(outcome.out()).isEqualTo(usual);
    assertThat(outcome.err().lines())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).isEqualTo("sound has started"),
            line -> assertThat(line).contains("warning", "damaged.jar", "cannot be installed"),
            line -> assertThat(line).contains("warning", "duplicate.jar", "not unique"),
            line -> assertThat(line).contains("warning", "hangs.jar", "has not started"),
            line -> assertThat(line).contains("warning", "needy.jar", "org.example.absent"),
            line -> assertThat(line).contains("warning", "plain.jar", "no OSGi bundle"),
            line -> assertThat(line).contains("warning", "throws.jar", "planted"));
  }

  @Test
  void pluginsSaysWhyABundleOffersNoService() throws IOException {
    Installation own = Installation.unpackIn(folder);
    Path deploy = own.home().resolve("deploy");
    String api = ",org.discern.api.search";
    write(deploy.resolve("needy.jar"), activated("needy", api + ",org.example.absent"));
    write(deploy.resolve("silent.jar"), activated("silent", api));
    write(deploy.resolve("throws.jar"), activated("throws", api));
    Map<String, String> lost = new HashMap<>(activated("lost", api));
    lost.put("Service-Component", "OSGI-INF/absent.xml");
    write(deploy.resolve("lost.jar"), lost);

    assertThat(
            own.run(folder, "plugins", "--json")
                .expect(0)
                .json()
                .get("failedBundles")
                .findValuesAsText("problem"))
        .satisfiesExactly(
            problem -> assertThat(problem).contains("missing or malformed"),
            problem -> assertThat(problem).contains("not resolved", "org.example.absent"),
            problem -> assertThat(problem).contains("registers no service"),
            problem -> assertThat(problem).contains("failed to start"));
  }

  private static Map<String, String> activated(String name, String imports) {
    return Map.of(
        NAME,
        name,
        "Bundle-Activator",
        Activator.class.getName(),
        "Import-Package",
        "org.osgi.framework" + imports);
  }

  private static void write(Path jar, Map<String, String> headers) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    if (!headers.isEmpty()) {
      manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
    }
    headers.forEach(manifest.getMainAttributes()::putValue);
    String entry = Activator.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = Activator.class.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new JarEntry(entry));
      code.transferTo(out);
    }
  }
}
