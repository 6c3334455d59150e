package org.discern.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.discretize.Discretizer;
import org.discern.api.panel.Panel;
import org.discern.api.panel.PanelFeature;
import org.discern.api.panel.PanelJob;
import org.discern.api.panel.PanelRequest;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.internal.report.Results;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscernIT {
  private static final String TEMPORARY = "java.io.tmpdir";

  @TempDir Path folder;
  @TempDir Path temporary;
  private final String usualTemporary = System.getProperty(TEMPORARY);
  private Set<Thread> threads;

  /** A third party's plug-in. */
  public static final class Sign implements Discretizer {
    @Override
    public String id() {
      return "sign";
    }

    @Override
    public String description() {
      return "One cut at 0";
    }

    @Override
    public double[] cuts(double[] values, int[] classes, int classCount) {
      return new double[] {0};
    }
  }

  @BeforeEach
  void noteTheThreads() {
    System.setProperty(TEMPORARY, temporary.toString());
    threads = Thread.getAllStackTraces().keySet();
  }

  @AfterEach
  void leavesNoThreadAndNoFile() throws InterruptedException {
    System.setProperty(TEMPORARY, usualTemporary);
    for (Thread thread : newThreads()) {
      thread.join(10_000);
    }
    assertThat(newThreads()).isEmpty();
    assertThat(temporary).isEmptyDirectory();
  }

  private Set<Thread> newThreads() {
    Set<Thread> found = new HashSet<>(Thread.getAllStackTraces().keySet());
    found.removeAll(threads);
    found.removeIf(thread -> thread.getName().startsWith("junit"));
    return found;
  }

  /** Only f0 and f1 differ between the classes, by the shift. */
  private static Table table(int features, double shift) {
    Random random = new Random(1);
    double[][] rows = new double[40][features];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < features; column++) {
        rows[row][column] = random.nextGaussian() + (column < 2 ? (row % 2 - 0.5) * shift : 0);
      }
    }
    return Tables.dense(
        rows,
        IntStream.range(0, features).mapToObj(column -> "f" + column).toList(),
        IntStream.range(0, rows.length).mapToObj(row -> row % 2 == 0 ? "a" : "b").toList());
  }

  @Test
  void selectsClassifiesAndSaves() throws IOException, InterruptedException {
    Table table = table(30, 8);
    try (Discern discern = Discern.open()) {
      Panel panel = discern.panels().submit(table, PanelRequest.builder(2).build()).result();
      Selection set = discern.selector().submit(table, SelectionRequest.builder().build()).result();

      assertThat(panel.features()).extracting(PanelFeature::name).containsOnly("f0", "f1");
      assertThat(discern.panels().classify(panel, table, false).predicted(1)).contains("b");
      assertThat(set.optimal()).isTrue();
      assertThat(newThreads()).isNotEmpty().allMatch(Thread::isDaemon);

      for (String format : List.of(".csv", ".html", ".json")) {
        discern.save(panel, ReadOptions.NONE, folder.resolve("panel" + format));
        discern.save(set, ReadOptions.NONE, folder.resolve("set" + format));
        assertThat(folder.resolve("panel" + format)).content().contains("f1");
        assertThat(folder.resolve("set" + format)).content().contains("f1");
      }
      assertThat(discern.service(Results.class).read(folder.resolve("panel.json")).featureNames())
          .containsOnly("f0", "f1");
      assertThatThrownBy(() -> discern.save(panel, ReadOptions.NONE, folder.resolve("panel.txt")))
          .hasMessageContaining(".json, .csv or .html");
      assertThatThrownBy(() -> discern.service(Runnable.class))
          .hasMessageContaining("java.lang.Runnable");
    }
  }

  @Test
  void twoAreOpenAtOnceEachWithItsOwnPlugins() throws IOException, InterruptedException {
    Table table = table(5, 8);
    SelectionRequest signs = SelectionRequest.builder().discretizer("sign").build();
    try (Discern with = Discern.open(plugin("org.discern.api,org.discern.api.discretize"))) {
      try (Discern without = Discern.open()) {
        assertThatThrownBy(() -> without.selector().submit(table, signs))
            .isInstanceOf(DiscernException.class)
            .hasMessageContaining("sign");
      }

      assertThat(with.selector().submit(table, signs).result().candidates()).isEqualTo(5);
    }
  }

  @Test
  void refusesABundleThatDoesNotStart() throws IOException {
    Path needy = plugin("org.example.absent");

    assertThatThrownBy(() -> Discern.open(needy))
        .isInstanceOf(DiscernException.class)
        .hasMessageContainingAll("sign.jar", "org.example.absent");
    assertThatThrownBy(() -> Discern.open(folder.resolve("absent.jar")))
        .hasMessageContaining("no such file");
  }

  @Test
  void closingEndsARunningJobEvenOnAnInterruptedThread() throws InterruptedException {
    Discern discern = Discern.open();
    PanelRequest endless = PanelRequest.builder(30).gap(0).timeLimit(Duration.ofHours(1)).build();
    PanelJob job = discern.panels().submit(table(2000, 0), endless);
    assertThat(job.await(Duration.ofMillis(300))).isFalse();

    Thread.currentThread().interrupt();
    discern.close();
    discern.close();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(job.await(Duration.ZERO)).isTrue();
    assertThatIllegalStateException().isThrownBy(discern::panels).withMessageContaining("closed");
  }

  private Path plugin(String imports) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
    manifest.getMainAttributes().putValue("Bundle-SymbolicName", "org.example.sign");
    manifest.getMainAttributes().putValue("Import-Package", imports);
    manifest.getMainAttributes().putValue("Service-Component", "sign.xml");
    String component =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="sign">
          <implementation class="%s"/><service><provide interface="%s"/></service>
        </scr:component>
        """
            .formatted(Sign.class.getName(), Discretizer.class.getName());
    String entry = Sign.class.getName().replace('.', '/') + ".class";
    Path jar = folder.resolve("sign.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = Sign.class.getResourceAsStream("/" + entry)) {
      out.putNextEntry(new JarEntry(entry));
      code.transferTo(out);
      out.putNextEntry(new JarEntry("sign.xml"));
      out.write(component.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }
}
