package org.discern.itests.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.logLevel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.junit.Before;
import org.junit.Test;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.karaf.options.LogLevelOption;
import org.osgi.framework.FrameworkUtil;

/** The feature discern-web, and jobs that outlast the bundles that run them. */
public class WebIT extends ContainerTest {
  private static final String TOKEN = "for-this-test";

  private final ObjectMapper json = new ObjectMapper();

  @Override
  protected Option[] container() {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String http = "etc/org.apache.felix.http.cfg";
      return new Option[] {
        Containers.distribution(getClass()),
        Containers.json(),
        logLevel(LogLevelOption.LogLevel.INFO),
        editConfigurationFilePut(http, "org.apache.felix.http.host", "127.0.0.1"),
        editConfigurationFilePut(http, "org.osgi.service.http.port", "" + free.getLocalPort()),
        editConfigurationFilePut("etc/system.properties", "discern.port", "" + free.getLocalPort()),
        editConfigurationFilePut("etc/org.discern.web.cfg", "token", TOKEN)
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Before
  public void install() {
    shell("feature:install --no-auto-refresh discern-web");
    await("the server", () -> call("GET", "health", "").has("status"));
  }

  @Test
  public void aJobFromHttpSurvivesTheSwapOfItsBackend() throws Exception {
    Semaphore entered = new Semaphore(0);
    Semaphore swapped = new Semaphore(0);
    // It holds the job in its first round, so that the swap comes in mid-job on any machine.
    var holding =
        context.registerService(
            Heuristic.class,
            new Heuristic() {
              @Override
              public String id() {
                return "holding";
              }

              @Override
              public String description() {
                return "Waits for the test";
              }

              @Override
              public int share() {
                return 16;
              }

              @Override
              public void search(Search search) {
                entered.release();
                swapped.acquireUninterruptibly();
              }
            },
            FrameworkUtil.asDictionary(Map.of("service.ranking", 1000)));
    // Noise, whose LP bound is too weak to end the job before the heuristics have their turn.
    Random random = new Random(1);
    StringBuilder noise = new StringBuilder("sample,class");
    for (int j = 0; j < 40; j++) {
      noise.append(",f").append(j);
    }
    for (int i = 0; i < 24; i++) {
      noise.append("\ns").append(i).append(i % 2 == 0 ? ",even" : ",odd");
      random.ints(40, 0, 2).forEach(toss -> noise.append(toss == 0 ? ",off" : ",on"));
    }
    Files.writeString(home().resolve("data/tmp/t.csv"), noise);
    String table = call("POST", "tables?name=t.csv", noise.toString()).get("id").asText();
    String body =
        "{\"command\": \"select\", \"table\": \"%s\", \"options\": {\"alpha\": 2, \"threads\": 1, \"timeLimit\": 900}}";
    String job = "jobs/" + call("POST", "jobs", body.formatted(table)).get("id");

    await("the first round", entered::tryAcquire);
    bundle("org.discern.backend.dense").stop();
    assertThat(call("GET", "plugins", "").get("failedBundles").toString())
        .contains("org.discern.backend.dense", "stopped");
    swapped.release(Integer.MAX_VALUE);
    await("the end", () -> call("GET", job, "").get("state").asText().equals("done"));
    holding.unregister();
    bundle("org.discern.backend.dense").start();

    JsonNode result = call("GET", job + "/result", "");
    JsonNode expected = json.readTree(discern("select", "t.csv", "--alpha", "2", "--json"));
    for (String key : List.of("k", "beta", "status")) {
      assertThat(result.get(key)).isEqualTo(expected.get(key));
    }
    assertThat(result.at("/provenance/services").findValuesAsText("id"))
        .contains("dense")
        .containsAnyOf("glop", "clp");
    Files.writeString(home().resolve("data/tmp/swapped.json"), text("GET", job + "/result", ""));
    discern("verify", "swapped.json", "t.csv");
    await("the log", () -> log().contains("(select t.csv) is done"));
    assertThat(log())
        .contains("(select t.csv) starts", "lp dense has gone", "heuristic holding has come");
  }

  @Test
  public void aShellsJobRunsAgainAfterItsBundleRestartsThoughItsTableIsGone() throws Exception {
    Path table = Files.copy(EXAMPLE, home().resolve("data/tmp/gone.csv"));
    String id =
        shell(
                "discern:panel "
                    + quoted(table)
                    + " --size 30 --differences --gap 0 --time-limit 900 --background")
            .strip();
    Files.delete(table);

    bundle("org.discern.panel").stop();
    bundle("org.discern.panel").start();

    await("its bound", () -> call("GET", "jobs/" + id, "").path("numbers").has("bound"));
    shell("discern:cancel " + id);
    assertThat(shell("discern:result " + id)).contains(table.toString(), "30 features");
    await("the log", () -> log().contains("gone.csv) is queued again"));
  }

  @Test
  public void aBundleThatStopsTakesAwayOnlyItsOwnCommands() throws Exception {
    String table = quoted(EXAMPLE);
    String saved = quoted(home().resolve("data/tmp/own.json"));
    shell("discern:panel " + table + " --size 2 --output " + saved);
    Map<String, String> lines =
        Map.of(
            "panel", "discern:panel " + table + " --size 2",
            "engine", "discern:select " + table + " --alpha 1",
            "audit", "discern:verify " + saved + " " + table,
            "evaluation", "discern:apply " + saved + " " + table);
    String upload = call("POST", "tables?name=t.csv", Files.readString(EXAMPLE)).get("id").asText();
    for (String stopped : List.of("panel", "engine", "audit", "evaluation")) {
      bundle("org.discern." + stopped).stop();
      for (Map.Entry<String, String> line : lines.entrySet()) {
        // Only its own bundle can read a saved panel.
        if (line.getKey().equals(stopped)
            || (stopped.equals("panel") && line.getValue().contains(saved))) {
          assertThat(tryShell(line.getValue()).err())
              .contains("bundle:start org.discern." + stopped);
        } else {
          shell(line.getValue());
        }
      }
      String asked =
          stopped.equals("panel")
              ? "\"select\", \"options\": {\"alpha\": 1}"
              : "\"panel\", \"options\": {\"size\": 2}";
      String job =
          "jobs/"
              + call("POST", "jobs", "{\"table\": \"" + upload + "\", \"command\": " + asked + "}")
                  .get("id");
      await(
          "a job without " + stopped,
          () -> call("GET", job, "").get("state").asText().equals("done"));
      bundle("org.discern." + stopped).start();
      shell(lines.get(stopped));
    }
  }

  private static String log() {
    try {
      return Files.readString(home().resolve("data/log/karaf.log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An empty object while the server is not there. */
  private JsonNode call(String method, String path, String body) {
    try {
      return json.readTree(text(method, path, body));
    } catch (IOException down) {
      return json.createObjectNode();
    }
  }

  private static String text(String method, String path, String body) throws IOException {
    URI route =
        URI.create("http://127.0.0.1:" + System.getProperty("discern.port") + "/api/" + path);
    HttpURLConnection connection = (HttpURLConnection) route.toURL().openConnection();
    connection.setRequestMethod(method);
    connection.setRequestProperty("Authorization", "Bearer " + TOKEN);
    connection.setRequestProperty("Accept", "application/json");
    if (!body.isEmpty()) {
      connection.setDoOutput(true);
      connection.getOutputStream().write(body.getBytes(UTF_8));
    }
    return new String(connection.getInputStream().readAllBytes(), UTF_8);
  }
}
