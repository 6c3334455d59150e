package org.discern.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** {@code discern serve} in a process of the test's own, on a free port of loopback. */
final class Server implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  final Path folder;
  private final ProcessBuilder command;
  private Process process;
  private volatile URI address;

  Server(Path folder, String... options) throws IOException {
    this(Installation.SHARED, folder, "", options);
  }

  Server(Installation discern, Path folder, String javaOptions, String... options)
      throws IOException {
    this.folder = folder;
    command = discern.command(folder, "serve", "--port", "0", "--data", "data");
    command.command().addAll(List.of(options));
    command.environment().remove("DISCERN_TOKEN");
    command.environment().put("TMPDIR", folder.toString());
    command.environment().merge("JAVA_OPTS", javaOptions, (usual, more) -> usual + " " + more);
    command.redirectError(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
    start();
  }

  void start() throws IOException {
    process = command.start();
    String printed = process.inputReader(UTF_8).readLine();
    assertThat(printed).as(log()).startsWith("http://127.0.0.1:");
    address = URI.create(printed);
  }

  /** As it was printed, with the token. */
  URI address() {
    return address;
  }

  String token() {
    return address.getQuery().substring("token=".length());
  }

  long pid() {
    return process.pid();
  }

  String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  /** A request under /api/, with the token. */
  HttpRequest.Builder request(String method, String path, String body) {
    return HttpRequest.newBuilder(address.resolve("/api/" + path))
        .header("Authorization", "Bearer " + token())
        .method(method, HttpRequest.BodyPublishers.ofString(body));
  }

  static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  static JsonNode json(HttpResponse<String> response, int status) throws IOException {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    return JSON.readTree(response.body());
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return json(send(request("GET", path, "")), 200);
  }

  String upload(String name, String content) throws IOException, InterruptedException {
    return json(
            send(request("POST", "tables?name=" + URLEncoder.encode(name, UTF_8), content)), 201)
        .get("id")
        .asText();
  }

  /** The options are JSON with single quotes. */
  HttpResponse<String> offer(String command, String table, String options)
      throws IOException, InterruptedException {
    String body =
        "{'command': '%s', 'table': '%s', 'options': {%s}}".formatted(command, table, options);
    return send(request("POST", "jobs", body.replace('\'', '"')));
  }

  long submit(String command, String table, String options)
      throws IOException, InterruptedException {
    return json(offer(command, table, options), 201).get("id").asLong();
  }

  /** The job, as the last of its events has it. */
  JsonNode awaitEnd(long job) throws IOException, InterruptedException {
    String events = send(request("GET", "jobs/" + job + "/events", "")).body();
    assertThat(events).contains("event: end\ndata: ");
    return JSON.readTree(events.substring(events.lastIndexOf("\ndata: ") + "\ndata: ".length()));
  }

  JsonNode await(long job, Predicate<JsonNode> wanted) throws IOException, InterruptedException {
    for (JsonNode now = get("jobs/" + job); ; now = get("jobs/" + job)) {
      if (wanted.test(now)) {
        return now;
      }
      assertThat(now.get("state").asText()).as("%s", now).isIn("queued", "running");
      Thread.sleep(50);
    }
  }

  /** As kill -9 does. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** As a service manager does. Returns the exit code. */
  int stop() throws InterruptedException {
    process.destroy();
    return process.waitFor();
  }

  @Override
  public void close() {
    kill();
  }
}
