package org.discern.itests.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.support.parsing.DefaultParser;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.BundleException;
import org.osgi.service.cm.ConfigurationAdmin;

/** The discern: commands, and the example heuristic through them. */
public class ShellIT extends ContainerTest {
  private static final String ENDLESS =
      "discern:select hard.csv --discretizer none --alpha 8 --threads 1 --time-limit 600";

  private Path folder;

  @Before
  public void makeAFolder() throws IOException {
    folder = Files.createTempDirectory(home().resolve("data/tmp"), "my tables");
    Files.copy(EXAMPLE, folder.resolve("t.csv"));
    // Noise at a small alpha: a set is found at once, and a proof is out of reach.
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder table = new StringBuilder("class");
    IntStream.range(0, 400).forEach(feature -> table.append(",f").append(feature));
    for (int sample = 0; sample < 120; sample++) {
      table.append(sample % 2 == 0 ? "\nA" : "\nB");
      random.ints(400, 0, 2).forEach(level -> table.append(',').append(level));
    }
    Files.writeString(folder.resolve("hard.csv"), table + "\n");
    shell("discern:use");
  }

  @Test
  public void theMainJobRunsInTheSessionsFolderAndThroughPipes() throws IOException {
    assertThat(here("discern:select t.csv --alpha 3 --threads 1 --output 'my result.json'"))
        .contains("proved");
    assertThat(json("discern:verify 'my result.json' t.csv").get("verified").asBoolean()).isTrue();
    assertThat(here("discern:plugins | grep ojalgo")).contains("ojalgo").doesNotContain("mdl");
    here("discern:inspect t.csv --json > seen.json");
    assertThat(folder.resolve("seen.json")).content().contains("\"samples\": 60");
  }

  @Test
  public void aSetIsSweptValidatedAndApplied() throws IOException {
    assertThat(json("discern:sweep t.csv --to 2").get("points")).hasSize(2);
    JsonNode evaluation = json("discern:evaluate t.csv --repeats 1 --permutations 1");
    assertThat(evaluation.get("balancedAccuracy").asDouble()).isGreaterThan(0.8);
    here("discern:select t.csv --alpha 2 --output r.json");
    assertThat(json("discern:apply r.json t.csv").get("correct").asInt()).isEqualTo(60);
    assertThat(completions("discern:evaluate t.csv --perm")).containsExactly("--permutations");
  }

  @Test
  public void aPanelIsFoundInTheBackgroundAndApplied() throws IOException {
    Files.writeString(folder.resolve("genes.txt"), "gene001\n");
    String id =
        here("job = (discern:panel t.csv --include @genes.txt --add 4 --background); echo $job")
            .strip();

    JsonNode panel = json("discern:result " + id + " --output p.json --output p.html");
    assertThat(panel.get("k").asInt()).isEqualTo(5);
    assertThat(folder.resolve("p.html")).content(UTF_8).contains("gene001", "dot-plot");
    assertThat(shell("discern:jobs")).containsPattern("(?m)^" + id + " +done .* t.csv .*loss");
    assertThat(json("discern:verify p.json t.csv").get("verified").asBoolean()).isTrue();
    assertThat(json("discern:apply p.json t.csv").get("correct").asInt()).isGreaterThan(55);
    assertThat(completions("discern:panel t.csv --min"))
        .containsExactly("--min-expression", "--min-per-class");
  }

  @Test
  public void helpComesFromTheCommandLinesDefinitions() {
    assertThat(shell("discern:select --help"))
        .contains("Usage: discern:select", "--alpha", "--background");
  }

  @Test
  public void aFailingCommandStopsAScript() throws IOException {
    Files.writeString(folder.resolve("script"), "discern:select t.csv --alpha 999\necho went on\n");
    ShellSession.Reply reply =
        tryShell(inFolder("source '" + folder.resolve("script").toUri() + "'"));
    assertThat(reply.failure()).hasMessageContaining("exit code 3");
    assertThat(reply.err()).contains("999");
    assertThat(reply.out()).doesNotContain("went on");
    assertThat(tryShell("discern:select $unset").failure()).hasMessageContaining("not set");
  }

  @Test
  public void anEscapeInANameIsSpelledOut() throws IOException {
    Files.writeString(folder.resolve("odd.csv"), "class,x\u001b[2J\na,1\nb,2\n");
    assertThat(here("discern:select odd.csv --discretizer none"))
        .contains("x\\u001b[2J")
        .doesNotContain("\u001b");
  }

  @Test
  public void ctrlCKeepsTheBestSet() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Session session = session(out);
        Terminal terminal =
            new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream())) {
      session.put(".jline.terminal", terminal);
      FutureTask<Object> command =
          new FutureTask<>(() -> session.execute(ENDLESS + " --output r.json"));
      new Thread(command).start();
      awaitASet();
      terminal.raise(Terminal.Signal.INT);
      assertThat(command)
          .failsWithin(PATIENCE)
          .withThrowableThat()
          .withMessageContaining("exit code 130");
      assertThat(terminal.handle(Terminal.Signal.INT, Terminal.SignalHandler.SIG_DFL))
          .as("the handler is given back")
          .isSameAs(Terminal.SignalHandler.SIG_DFL);
    }
    assertThat(out.toString(UTF_8)).contains("interrupted", "not proved");
    assertThat(json("discern:verify r.json hard.csv").get("verified").asBoolean()).isTrue();
  }

  @Test
  public void aBackgroundJobOutlivesItsSessionAndIsCancelledWithItsSet() throws IOException {
    String id = here("job = (" + ENDLESS + " --background); echo $job").strip();
    awaitASet();
    assertThat(shell("discern:jobs")).containsPattern("(?m)^" + id + " +running .* hard.csv");
    assertThat(completions("discern:cancel ")).containsExactly(id);
    assertThat(json("discern:cancel " + id).at("/jobs/0/status").asText()).isEqualTo("cancelled");
    JsonNode result =
        json("discern:result " + id + " --output r.json --output r.csv --output r.html");
    assertThat(folder.resolve("r.html")).content(UTF_8).contains("The run was interrupted", "<svg");
    assertThat(Files.readAllLines(folder.resolve("r.csv"))).hasSize(1 + result.get("k").asInt());
    assertThat(json("discern:verify r.json hard.csv").get("verified").asBoolean()).isTrue();
  }

  @Test
  public void useSetsTheDefaultOfTheNextJob() throws IOException {
    assertThat(tryShell("discern:use discretizer nope").err()).contains("nope", "median");
    try {
      JsonNode result = json("discern:use discretizer median > used.txt; discern:discretize t.csv");
      assertThat(result.get("discretizer").asText()).isEqualTo("median");
      assertThat(
              service(ConfigurationAdmin.class)
                  .getConfiguration("org.discern", "?")
                  .getProperties()
                  .get("discretizer"))
          .isEqualTo("median");
      assertThat(shell("discern:use")).containsPattern("discretizer +configuration +median");
      await(
          "the change in etc",
          () -> textOf(home().resolve("etc/org.discern.cfg")).contains("= median"));
    } finally {
      shell("discern:use discretizer --reset");
    }
    assertThat(json("discern:discretize t.csv").get("discretizer").asText()).isEqualTo("mdl");
  }

  @Test
  public void theNextJobGetsTheConfiguredDiscretizerAndBackends() throws IOException {
    String select = "discern:select t.csv --alpha 3 --threads 1 --work-limit 50000";
    try {
      shell("discern:use discretizer mdl-multi; discern:use mip ojalgo");
      shell("config:property-set --pid org.discern lp commons-math");
      await("the change", () -> shell("discern:plugins").contains("* commons-math"));
      assertThat(servicesOf(json(select + " --method full-mip")))
          .contains("mdl-multi", "commons-math", "ojalgo")
          .doesNotContain("mdl", "dense");
    } finally {
      shell("discern:use discretizer --reset; discern:use mip --reset; discern:use lp --reset");
    }
    assertThat(servicesOf(json(select)))
        .contains("mdl", "dense")
        .doesNotContain("mdl-multi", "commons-math", "ojalgo");
  }

  @Test
  public void aSavedResultIsReadBackAfterTheEngineRestarts() throws Exception {
    String id = here("discern:select t.csv --alpha 3 --background").strip();
    JsonNode before = json("discern:result " + id);

    bundle("org.discern.engine").stop();
    bundle("org.discern.engine").start();

    assertThat(shell("discern:jobs")).containsPattern("(?m)^" + id + " +done .* t.csv");
    assertThat(json("discern:result " + id + " --output r.json")).isEqualTo(before);
    assertThat(json("discern:verify r.json t.csv").get("verified").asBoolean()).isTrue();
  }

  @Test
  public void tabOffersNamesOptionsFilesAndTheIdsOfTheMoment() throws BundleException {
    assertThat(completions("discern:sel")).containsExactly("discern:select");
    assertThat(completions("discern:select t.csv --max")).containsExactly("--max-features");
    assertThat(completions("discern:select ")).containsExactly("hard.csv", "t.csv");
    assertThat(completions("discern:select t.csv --lp=oj")).containsExactly("--lp=ojalgo");
    bundle("org.discern.backend.ojalgo").stop();
    try {
      assertThat(completions("discern:use lp ")).contains("dense").doesNotContain("ojalgo");
    } finally {
      bundle("org.discern.backend.ojalgo").start();
    }
  }

  @Test
  public void theExampleHeuristicIsDeployedUsedAndRemoved() throws IOException {
    String select = "discern:select t.csv --alpha 3 --threads 1 --work-limit 50000 --method grasp";
    Path deployed =
        Files.copy(
            ROOT.resolve("examples/grasp/target/grasp-1.0.0.jar"),
            home().resolve("deploy/grasp.jar"));
    try {
      // By its description, since its bundle is named there before it has started.
      await("grasp", () -> shell("discern:plugins").contains("Builds sets greedily"));
      assertThat(completions("discern:select --method gr")).containsExactly("grasp");
      assertThat(servicesOf(json(select + " --output r.json")))
          .contains("grasp")
          .doesNotContain("swap", "beam", "core", "tree");
      assertThat(json("discern:verify r.json t.csv").get("verified").asBoolean()).isTrue();
      assertThat(servicesOf(json(ENDLESS + " --work-limit 1000000"))).contains("grasp", "swap");
    } finally {
      Files.delete(deployed);
    }
    await("grasp to go", () -> !shell("discern:plugins").contains("grasp"));
    assertThat(tryShell(inFolder(select)).failure()).hasMessageContaining("exit code 2");
  }

  private static List<String> servicesOf(JsonNode result) {
    return result.at("/provenance/services").findValuesAsText("id");
  }

  private void awaitASet() {
    FeatureSelector selector = service(FeatureSelector.class);
    await(
        "a set",
        () ->
            selector.jobs().stream()
                .filter(job -> job.state() == Job.State.RUNNING)
                .map(Job::progress)
                .anyMatch(now -> now.phase() == Phase.SIZE && now.best().isPresent()));
  }

  /** What the commands' completers offer at the end of a line. */
  private List<String> completions(String line) {
    List<Candidate> candidates = new ArrayList<>();
    try (Session session = session(OutputStream.nullOutputStream())) {
      for (Command command : session.getRegistry().getCommands()) {
        if (command.getScope().equals("discern")) {
          command
              .getCompleter(false)
              .completeCandidates(
                  session, new DefaultParser().parse(session, line, line.length()), candidates);
        }
      }
    }
    return candidates.stream().map(Candidate::value).toList();
  }

  private Session session(OutputStream out) {
    PrintStream both = new PrintStream(out, true, UTF_8);
    Session session =
        service(SessionFactory.class).create(InputStream.nullInputStream(), both, both);
    session.currentDir(folder);
    return session;
  }

  private JsonNode json(String line) throws IOException {
    return new ObjectMapper().readTree(here(line + " --json"));
  }

  private String here(String line) {
    return shell(inFolder(line));
  }

  private String inFolder(String line) {
    return "cd " + quoted(folder) + "; " + line;
  }

  private static String textOf(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException notYet) {
      return "";
    }
  }
}
