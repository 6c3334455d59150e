package org.discern.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTTP API and its guards, on one server with small limits. */
class ServerIT {
  private static final String HARD = "'alpha': 3, 'discretizer': 'none', 'threads': 1";

  @TempDir private static Path folder;
  private static Server server;
  private static String example;
  private static String table;
  private static String hard;

  @BeforeAll
  static void start() throws Exception {
    server =
        new Server(
            folder,
            "--set=uploadMegabytes=1",
            "--set=diskMegabytes=3",
            "--set=runningJobs=1",
            "--set=queuedJobs=1",
            "--set=jobSeconds=600",
            "--set=hosts=lab.example");
    example = Files.readString(Installation.ROOT.resolve("examples/synthetic-tumours.csv"));
    Files.writeString(folder.resolve("t.csv"), example);
    table = server.upload("t.csv", example);
    hard = server.upload("hard.csv", Files.readString(folder.resolve(Tables.hard(folder))));
  }

  @AfterAll
  static void stop() throws InterruptedException {
    assertThat(server.stop()).isZero();
  }

  @Test
  void aJobGivesWhatItsCommandLineGivesInEachFormat() throws Exception {
    String list = server.upload("my genes.txt", "gene001\n");
    Files.writeString(folder.resolve("my genes.txt"), "gene001\n");
    long job =
        server.submit(
            "panel",
            table,
            "'size': 4, 'include': ['@%s'], 'minPerClass': 1, 'gap': null".formatted(list));

    JsonNode ended = server.awaitEnd(job);

    String line = ended.get("commandLine").asText();
    assertThat(line)
        .isEqualTo("discern panel t.csv --size 4 --include '@my genes.txt' --min-per-class 1");
    assertThat(ended.get("k").asInt()).isEqualTo(4);
    JsonNode expected =
        Outcome.of(
                Installation.SHARED.process(
                    folder,
                    "sh",
                    "-c",
                    line.replaceFirst("discern", "\"\\$DISCERN\"") + " --json --output p.csv"))
            .expect(0)
            .json();
    JsonNode result = server.get("jobs/" + job + "/result");
    for (String key : List.of("/features", "/loss", "/provenance/input", "/provenance/options")) {
      assertThat(result.at(key).isMissingNode()).as(key).isFalse();
      assertThat(result.at(key)).isEqualTo(expected.at(key));
    }
    assertThat(result(job, "text/csv").body()).isEqualTo(Files.readString(folder.resolve("p.csv")));
    assertThat(result(job, "text/csv;q=0.5, text/html").body()).startsWith("<!DOCTYPE html>");
    long applied = server.submit("apply", table, "'result': " + job);
    server.awaitEnd(applied);
    assertThat(result(applied, "text/csv").body()).hasLineCount(61);
    assertThat(result(applied, "text/html").body()).startsWith("<!DOCTYPE html>");
    assertThat(result(applied, "image/png").statusCode()).isEqualTo(406);
    assertThat(server.log())
        .contains(
            "Job " + job + " (panel t.csv) starts",
            "Job " + job + " (panel t.csv) is done",
            "lp dense is there");
  }

  @Test
  void theOpenApiDocumentHoldsForEachRoute() throws Exception {
    JsonNode document = server.get("openapi.json");
    OpenApi openApi = new OpenApi(document);
    long job = server.submit("select", table, "'alpha': 1");
    server.awaitEnd(job);
    String body = "{\"command\": \"inspect\", \"table\": \"" + table + "\"}";
    int routes = 0;
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      for (String method : List.of("GET", "POST", "PUT", "DELETE")) {
        JsonNode operation = path.getValue().path(method.toLowerCase(Locale.ROOT));
        String id = path.getKey().contains("tables") ? server.upload("gone", "a") : "" + job;
        String route = path.getKey().replace("/api/", "").replace("{id}", id) + "?name=x";
        HttpResponse<String> answer = Server.send(server.request(method, route, body));
        if (operation.isMissingNode()) {
          assertThat(answer.statusCode()).as(method + " " + route).isEqualTo(405);
          continue;
        }
        routes++;
        assertThat(answer.statusCode()).as(answer.body()).isLessThan(300);
        openApi.assertDescribes(operation, answer);
        HttpResponse<String> stranger =
            Server.send(
                server
                    .request(method, route, body)
                    .setHeader("Authorization", "Bearer " + server.token() + "0"));
        assertThat(stranger.statusCode())
            .as(route)
            .isEqualTo(operation.has("security") ? 200 : 401);
        openApi.assertDescribes(operation, stranger);
      }
    }
    assertThat(routes).isEqualTo(12);
    String help = Installation.SHARED.run(folder, "panel", "--help").out();
    JsonNode panel =
        document
            .at("/components/schemas/Submission/oneOf")
            .valueStream()
            .filter(each -> each.get("title").asText().equals("panel"))
            .findAny()
            .orElseThrow();
    assertThat(
            Pattern.compile("(?m)^ {2,6}(--[a-z-]+)")
                .matcher(help)
                .results()
                .map(found -> found.group(1)))
        .filteredOn(
            option ->
                !Set.of("--force", "--json", "--output", "--stack-trace", "--version")
                    .contains(option))
        .containsExactlyInAnyOrderElementsOf(
            panel.at("/properties/options").findValuesAsText("title"));
  }

  @Test
  void itListensOnLoopbackAndChecksHostAndOrigin() throws Exception {
    String own = "127.0.0.1:" + server.address().getPort();

    assertThat(status("Host: " + own + "\r\nOrigin: http://" + own)).isEqualTo(200);
    assertThat(status("Host: lab.example\r\nOrigin: https://lab.example")).isEqualTo(200);
    assertThat(status("Host: rebound.example")).isEqualTo(403);
    assertThat(status("Host: localhost.rebound.example")).isEqualTo(403);
    assertThat(status("Host: " + own + "\r\nOrigin: http://other.example")).isEqualTo(403);
    assertThat(status("Host: " + own + "\r\nOrigin: null")).isEqualTo(403);
    assertThat(Files.getPosixFilePermissions(folder.resolve("data/token")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assumeTrue(Listeners.canBeListed(), "The system does not list sockets.");
    assertThat(Listeners.of(ProcessHandle.of(server.pid()).orElseThrow()))
        .hasSize(1)
        .allMatch(InetAddress::isLoopbackAddress);
  }

  private static int status(String headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
      String request =
          "GET /api/jobs HTTP/1.1\r\n"
              + headers
              + "\r\nAuthorization: Bearer "
              + server.token()
              + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }
  }

  @Test
  void noOptionCanNameAPathOnTheServer() throws Exception {
    String own = Files.writeString(folder.resolve("own.txt"), "gene001\n").toString();

    assertThat(server.offer("inspect", own, "").statusCode()).isEqualTo(400);
    assertThat(server.offer("inspect", "../token", "").statusCode()).isEqualTo(400);
    for (String option : List.of("labels", "costs", "output", "checkpoint")) {
      assertThat(
              server
                  .offer("evaluate", table, "'size': 2, '%s': '%s'".formatted(option, own))
                  .statusCode())
          .as(option)
          .isEqualTo(400);
    }
    assertThat(server.offer("apply", table, "'result': '%s'".formatted(own)).statusCode())
        .isEqualTo(400);
    assertThat(server.offer("serve", table, "").statusCode()).isEqualTo(400);
    for (String list : List.of("@" + own, "gene002,@own.txt", "@../../../../../../own.txt")) {
      assertThat(
              server
                  .awaitEnd(
                      server.submit("panel", table, "'size': 2, 'include': '%s'".formatted(list)))
                  .get("problem")
                  .asText())
          .contains("no other can be read");
    }
  }

  @Test
  void aNameStaysTextAndAFaultShowsNoPathOfTheServer() throws Exception {
    String upload = server.upload("../../<b>\r\nJob 99 starts\u202e.csv", "a,b\n1\n");

    long job = server.submit("inspect", upload, "");

    assertThat(server.awaitEnd(job).get("table").asText()).startsWith("<b>  Job 99");
    HttpResponse<String> refusal = result(job, "*/*");
    assertThat(Server.json(refusal, 422).get("detail").asText())
        .startsWith("<b>")
        .doesNotContain(folder.toString());
    assertThat(refusal.headers().firstValue("Content-Type")).contains("application/problem+json");
    assertThat(server.log()).contains("\\u202e").doesNotContain("\u202e", "\nJob 99");
  }

  @Test
  void wrongOptionsAreRefusedAtOnce() throws Exception {
    Map<String, String> refusals =
        Map.of(
            "'size': 0", "--size must be at least 1",
            "'size': 'many'", "is not a whole number",
            "'size': [1, 2]", "takes one value",
            "'sise': 2", "has no option 'sise'",
            "'size': 2, 'add': 1", "--add",
            "'size': 2, 'timeLimit': 601", "at most 600",
            "'size': 2, 'threads': 100000", "on this server",
            "'size", "no JSON object");
    for (Map.Entry<String, String> refusal : refusals.entrySet()) {
      assertThat(
              Server.json(server.offer("panel", table, refusal.getKey()), 400)
                  .get("detail")
                  .asText())
          .contains(refusal.getValue());
    }
  }

  @Test
  void aFullQueueGives429AndACancelledJobKeepsItsBestSet() throws Exception {
    long running = server.submit("select", hard, HARD);
    long waiting = server.submit("select", hard, HARD);
    server.await(running, job -> job.path("k").asInt(1000) < 100);

    HttpResponse<String> refused = server.offer("select", hard, HARD);

    assertThat(Server.json(refused, 429).get("detail").asText()).contains("queuedJobs");
    assertThat(refused.headers().firstValue("Retry-After")).isPresent();
    assertThat(result(running, "*/*").statusCode()).isEqualTo(409);
    assertThat(
            Server.json(Server.send(server.request("DELETE", "jobs/" + waiting, "")), 200)
                .get("state")
                .asText())
        .isEqualTo("failed");
    Server.send(server.request("DELETE", "jobs/" + running, ""));
    server.awaitEnd(running);
    assertThat(server.get("jobs/" + running + "/result").get("ending").asText())
        .isEqualTo("cancelled");
  }

  @Test
  void uploadsAreLimitedInSizeInSumAndInAge() throws Exception {
    byte[] large = new byte[(1 << 20) + 1];
    HttpRequest.Builder unannounced =
        server
            .request("POST", "tables?name=x", "")
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)));
    assertThat(Server.json(Server.send(unannounced), 413).get("detail").asText()).contains("1 MB");

    String megabyte = "x".repeat(1 << 20);
    List<String> held = List.of(server.upload("1", megabyte), server.upload("2", megabyte));
    assertThat(
            Server.json(Server.send(server.request("POST", "tables?name=3", megabyte)), 507)
                .get("detail")
                .asText())
        .contains("diskMegabytes");

    for (String id : held) {
      Files.setLastModifiedTime(
          folder.resolve("data/tables/" + id + "/name"),
          FileTime.from(Instant.now().minus(Duration.ofDays(8))));
    }
    assertThat(Server.json(server.offer("inspect", held.get(0), ""), 400).get("detail").asText())
        .contains("168 hours");
    assertThat(
            Server.send(server.request("DELETE", "tables/" + server.upload("3", megabyte), ""))
                .statusCode())
        .isEqualTo(204);
    assertThat(folder.resolve("data/tables/" + held.get(0))).doesNotExist();
  }

  @Test
  void aSecondServerOnTheSamePortOrFolderIsRefused() {
    assertThat(
            Installation.SHARED
                .run(folder, "serve", "--port", "" + server.address().getPort())
                .expect(2)
                .err())
        .contains("cannot listen");
    assertThat(
            Installation.SHARED
                .run(folder, "serve", "--port", "0", "--data", "data")
                .expect(2)
                .err())
        .contains("another server");
  }

  @Test
  void acceptIsWeighedByItsNarrowestRangeAndHeadIsAnswered() throws Exception {
    long job = server.submit("panel", table, "'size': 2");
    server.awaitEnd(job);
    Map<String, String> types =
        Map.of(
            "text/*", "text/csv",
            "text/*, text/csv;q=0", "text/html",
            "*/*, application/json;q=0.1", "text/csv",
            "TEXT/HTML; charset=utf-8; Q=0.9, text/csv;q=0.8", "text/html",
            "text/html;x=\"a,text/csv\";q=0.2, application/*;q=0.3", "application/json",
            "text/html, text/csv", "text/html",
            "image/png, */*;q=0", "application/problem+json");
    for (Map.Entry<String, String> type : types.entrySet()) {
      assertThat(result(job, type.getKey()).headers().firstValue("Content-Type").orElseThrow())
          .as(type.getKey())
          .startsWith(type.getValue());
    }
    for (String path : List.of("health", "jobs/" + job + "/result", "jobs/" + job + "/events")) {
      HttpResponse<String> head = Server.send(server.request("HEAD", path, ""));
      assertThat(head.statusCode()).as(path).isEqualTo(200);
      assertThat(head.body()).isEmpty();
    }
    long applied = server.submit("apply", table, "'result': " + job);
    server.awaitEnd(applied);
    assertThat(result(applied, "application/xml, text/csv;q=0.1").body()).hasLineCount(61);
  }

  @Test
  void stalledClientsLeaveTheHealthCheckAnswered(@TempDir Path own) throws Exception {
    List<Socket> stalled = new ArrayList<>();
    try (Server busy = new Server(own)) {
      String id = busy.upload("hard.csv", Files.readString(own.resolve(Tables.hard(own))));
      String events = "GET /api/jobs/" + busy.submit("select", id, HARD) + "/events";
      String body = "Content-Length: 100\r\nExpect: 100-continue\r\n";

      assertThat(stall(busy, 100, events, "", stalled)).containsOnly(200);
      assertThat(stall(busy, 110, "POST /api/tables?name=x", body, stalled)).containsOnly(100, 429);
      assertThat(busy.get("jobs").get("jobs")).hasSize(1);
      assertThat(stall(busy, 110, "POST /api/jobs", body, stalled)).containsOnly(100, 429);
      assertThat(busy.get("health").get("status").asText()).isEqualTo("up");
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  /** Opens requests and leaves them open. Returns the first status of each. */
  private static List<Integer> stall(
      Server busy, int count, String route, String headers, List<Socket> open) throws IOException {
    String request =
        route
            + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
            + busy.token()
            + "\r\n"
            + headers
            + "\r\n";
    List<Integer> statuses = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), busy.address().getPort());
      open.add(socket);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      statuses.add(
          Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9)));
    }
    return statuses;
  }

  @Test
  void healthFailsWhileTheDisksShareIsFull(@TempDir Path own) throws Exception {
    try (Server small = new Server(own, "--set=diskMegabytes=1")) {
      String id = small.upload("x", "x".repeat(1 << 20));

      assertThat(small.offer("inspect", id, "").statusCode()).isEqualTo(507);
      assertThat(
              Server.json(Server.send(small.request("GET", "health", "")), 503)
                  .get("detail")
                  .asText())
          .contains("diskMegabytes");
      Server.send(small.request("DELETE", "tables/" + id, ""));
      assertThat(small.get("health").get("status").asText()).isEqualTo("up");
    }
  }

  @Test
  void anUploadIsForItsOwnerAlone() throws IOException {
    for (String path : List.of("", table, table + "/content", table + "/name")) {
      assertThat(
              PosixFilePermissions.toString(
                  Files.getPosixFilePermissions(folder.resolve("data/tables/" + path))))
          .as(path)
          .endsWith("------");
    }
  }

  @Test
  void theManualsUploadReachesTheServerWithAFileOfAnySize(@TempDir Path own) throws IOException {
    assumeTrue(Tools.work("curl", "--version"), "curl is absent.");
    String upload =
        "auth='Authorization: Bearer %s' api=%s; export no_proxy='*'; eval \"$(grep '^curl.*tables?name' \"$ROOT/docs/server.md\")\""
            .formatted(server.token(), server.address().resolve("/api"));
    Files.writeString(own.resolve("table.csv"), "a,b\n");
    assertThat(Tools.run(own, upload).out()).contains("\"id\"", "table.csv");

    try (RandomAccessFile sparse = new RandomAccessFile(own.resolve("table.csv").toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }

    assertThat(Tools.run(own, upload).out()).contains("uploadMegabytes");
  }

  private static HttpResponse<String> result(long job, String accept)
      throws IOException, InterruptedException {
    return Server.send(
        server.request("GET", "jobs/" + job + "/result", "").header("Accept", accept));
  }
}
