package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Headless Chromium, driven by its DevTools protocol through a pipe, so that no port is opened. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Each address that a page has asked for. */
  final List<String> requests = new ArrayList<>();

  /** Each uncaught exception and each message to the console. */
  final List<String> complaints = new ArrayList<>();

  private final Process process;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private String session = "";
  private int lastId;

  /** The program that CHROMIUM names, or else one on the PATH. */
  static Optional<Path> find() {
    return Optional.ofNullable(System.getenv("CHROMIUM"))
        .map(Path::of)
        .or(
            () ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .flatMap(
                        folder ->
                            Stream.of("chromium", "google-chrome")
                                .map(name -> Path.of(folder, name)))
                    .filter(Files::isExecutable)
                    .findFirst());
  }

  Browser(Path program, Path profile, Path downloads) throws IOException, InterruptedException {
    // Chromium reads descriptor 3 and writes 4. As root it will not start with its sandbox.
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                "[ $(id -u) != 0 ] || set -- \"$@\" --no-sandbox; exec \"$@\" 3<&0 4>&1 >&2",
                "sh",
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-pipe",
                "--user-data-dir=" + profile)
            .redirectError(profile.resolveSibling("chromium.log").toFile())
            .start();
    Thread reader = new Thread(this::readMessages);
    reader.setDaemon(true);
    reader.start();
    call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString(), "eventsEnabled", true));
    newTab();
  }

  /** Opens a tab, which all further calls are for. The others stay as they are. */
  void newTab() throws IOException, InterruptedException {
    session = "";
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  void open(Path page, int width) throws IOException, InterruptedException {
    open(page.toUri(), width);
  }

  void open(URI page, int width) throws IOException, InterruptedException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    events.clear();
    call("Page.navigate", Map.of("url", page.toString()));
    await(event -> event.path("method").asText().equals("Page.loadEventFired"));
  }

  JsonNode evaluate(String expression) throws IOException, InterruptedException {
    JsonNode reply =
        call(
            "Runtime.evaluate",
            Map.of(
                "expression",
                expression,
                "returnByValue",
                true,
                "awaitPromise",
                true,
                "userGesture",
                true));
    assertThat(reply.has("exceptionDetails")).as(reply.toString()).isFalse();
    return reply.at("/result/value");
  }

  List<String> texts(String selector) throws IOException, InterruptedException {
    return evaluate(
            "[...document.querySelectorAll('"
                + selector
                + "')].map(element => element.textContent)")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  void focus(String selector) throws IOException, InterruptedException {
    evaluate("document.querySelector('" + selector + "').focus()");
  }

  void type(String text) throws IOException, InterruptedException {
    call("Input.insertText", Map.of("text", text));
  }

  void press(String key) throws IOException, InterruptedException {
    int code = Map.of("Tab", 9, "Enter", 13, " ", 32, "ArrowDown", 40).getOrDefault(key, 0);
    String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
    for (String type : List.of("keyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          Map.of("type", type, "key", key, "windowsVirtualKeyCode", code, "text", text));
    }
  }

  /** Of the window as it is scrolled. */
  void screenshot(Path file) throws IOException, InterruptedException {
    Files.write(
        file,
        Base64.getDecoder().decode(call("Page.captureScreenshot", Map.of()).get("data").asText()));
  }

  void awaitDownload() throws IOException, InterruptedException {
    await(event -> event.at("/params/state").asText().equals("completed"));
    events.clear();
  }

  JsonNode call(String method, Map<String, Object> parameters)
      throws IOException, InterruptedException {
    int id = ++lastId;
    Map<String, Object> message =
        new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    process
        .getOutputStream()
        .write((JSON.writeValueAsString(message) + "\0").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    JsonNode reply = await(event -> event.path("id").asInt() == id);
    assertThat(reply.has("error")).as(reply.toString()).isFalse();
    return reply.get("result");
  }

  /** Takes the first message of this kind. */
  JsonNode await(Predicate<JsonNode> wanted) throws IOException, InterruptedException {
    while (events.stream().noneMatch(wanted)) {
      String message = messages.take();
      assertThat(message).as("Chromium has ended; see chromium.log").isNotEmpty();
      JsonNode event = JSON.readTree(message);
      events.add(event);
      switch (event.path("method").asText()) {
        case "Network.requestWillBeSent" -> requests.add(event.at("/params/request/url").asText());
        case "Log.entryAdded", "Runtime.exceptionThrown", "Runtime.consoleAPICalled" ->
            complaints.add(message);
        default -> {}
      }
    }
    JsonNode found = events.stream().filter(wanted).findFirst().orElseThrow();
    events.remove(found);
    return found;
  }

  /** An empty message marks the end. */
  private void readMessages() {
    try (Scanner pipe = new Scanner(process.getInputStream(), StandardCharsets.UTF_8)) {
      pipe.useDelimiter("\0").forEachRemaining(messages::add);
    }
    messages.add("");
  }

  /** Chromium ends when its pipe closes. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    Outcome.end(process);
  }
}
