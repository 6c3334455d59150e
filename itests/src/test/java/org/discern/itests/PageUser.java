package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a user does on the server's page. Screenshots stay in the folder. */
final class PageUser implements AutoCloseable {
  static final String NEEDS_CHROMIUM =
      "Chromium is not installed. Put it on the PATH, or name it in CHROMIUM.";
  static final Path EXAMPLE = Installation.ROOT.resolve("examples/synthetic-tumours.csv");

  /** In tries, which only a failing test uses up. */
  private static final int PATIENCE = 1500;

  /** What is shown, in the page or else in its report. */
  private static final String FIND =
      """
      ((selector, text) => [document, document.querySelector('discern-report')?.shadowRoot]
        .flatMap(root => [...root?.querySelectorAll(selector) ?? []])
        .filter(each => each.checkVisibility() && (each.innerText ?? '').includes(text)))(%s, %s)""";

  final Path folder;
  final Server server;
  final Browser browser;

  PageUser(String name) throws IOException, InterruptedException {
    folder = Files.createDirectory(Installation.SHARED.home().resolveSibling(name));
    server = new Server(folder);
    browser = new Browser(Browser.find().orElseThrow(), folder.resolve("profile"), folder);
  }

  /** In a new tab, where an upload whose name starts with "slow" waits for {@link #release}. */
  void arrive(int width) throws IOException, InterruptedException {
    browser.evaluate("location.replace('about:blank')");
    browser.newTab();
    browser.call("Fetch.enable", Map.of("patterns", List.of(Map.of("urlPattern", "*name=slow*"))));
    browser.open(server.address(), width);
    see("#example", "");
  }

  /** Waits for a slow upload to begin, and returns what lets it go on. */
  String held() throws IOException, InterruptedException {
    return browser
        .await(event -> event.path("method").asText().equals("Fetch.requestPaused"))
        .at("/params/requestId")
        .asText();
  }

  void release(String upload) throws IOException, InterruptedException {
    browser.call("Fetch.continueRequest", Map.of("requestId", upload));
  }

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private static String find(String selector, String text) {
    return FIND.formatted(TextNode.valueOf(selector), TextNode.valueOf(text));
  }

  void until(String condition) throws IOException, InterruptedException {
    for (int tries = 0; !browser.evaluate("Boolean(" + condition + ")").asBoolean(); tries++) {
      if (tries == PATIENCE) {
        throw new AssertionError(
            "%s in %s%n%s"
                .formatted(
                    condition, browser.evaluate("document.body.innerText"), browser.complaints));
      }
      Thread.sleep(40);
    }
  }

  /** Waits until an element is shown with this text in it, and returns all its text. */
  String see(String selector, String text) throws IOException, InterruptedException {
    until(find(selector, text) + ".length");
    return browser.evaluate(find(selector, text) + "[0]?.innerText").asText();
  }

  boolean sees(String selector, String text) throws IOException, InterruptedException {
    return browser.evaluate(find(selector, text) + ".length").asInt() > 0;
  }

  /** The middle of an element, which is brought into view. */
  private Map<String, Object> at(String selector, String text, Map<String, Object> more)
      throws IOException, InterruptedException {
    until("!document.querySelector('[aria-busy=true]')");
    see(selector, text);
    JsonNode box =
        browser.evaluate(
            "(it => (it.scrollIntoView({block: 'center'}), it.getBoundingClientRect().toJSON()))("
                + find(selector, text)
                + "[0])");
    Map<String, Object> event = new HashMap<>(more);
    event.put("x", box.get("x").asDouble() + box.get("width").asDouble() / 2);
    event.put("y", box.get("y").asDouble() + box.get("height").asDouble() / 2);
    return event;
  }

  void click(String selector, String text, int times) throws IOException, InterruptedException {
    Map<String, Object> event = at(selector, text, Map.of("button", "left"));
    for (int count = 1; count <= times; count++) {
      for (String type : List.of("mousePressed", "mouseReleased")) {
        event.putAll(Map.of("type", type, "clickCount", count));
        browser.call("Input.dispatchMouseEvent", event);
      }
    }
  }

  /** On the button, link or label with this text. */
  void click(String text) throws IOException, InterruptedException {
    click("button:not([aria-disabled=true]), a, label", text, 1);
  }

  void drop(String selector, Path... files) throws IOException, InterruptedException {
    Map<String, Object> event =
        at(
            selector,
            "",
            Map.of(
                "data",
                Map.of("items", List.of(), "files", names(files), "dragOperationsMask", 1)));
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      event.put("type", type);
      browser.call("Input.dispatchDragEvent", event);
    }
  }

  void choose(String slot, Path... files) throws IOException, InterruptedException {
    String selector = "[data-slot=" + slot + "] input";
    see(selector, "");
    JsonNode input =
        browser.call("Runtime.evaluate", Map.of("expression", find(selector, "") + "[0]"));
    browser.call(
        "DOM.setFileInputFiles",
        Map.of("objectId", input.at("/result/objectId").asText(), "files", names(files)));
  }

  private static List<String> names(Path... files) {
    return Stream.of(files).map(Path::toString).toList();
  }

  /** From a list, which must offer it. */
  void pick(String name, String value) throws IOException, InterruptedException {
    String list = "document.querySelector('select[name=" + name + "]')";
    until(list + "?.querySelector('[value=\"" + value + "\"]')");
    browser.evaluate(
        "%s.value = '%s'; %1$s.dispatchEvent(new Event('change'))".formatted(list, value));
  }

  void type(String name, String text) throws IOException, InterruptedException {
    see("[name=" + name + "]", "");
    browser.evaluate(
        "(it => (it.focus(), it.select()))(" + find("[name=" + name + "]", "") + "[0])");
    browser.type(text);
  }

  /** Presses a button that starts a job, and returns the job's number once it is shown. */
  long start(String button) throws IOException, InterruptedException {
    String before = browser.evaluate("location.hash").asText();
    click(button);
    until("location.hash !== '" + before + "'");
    return shownJob();
  }

  long shownJob() throws IOException, InterruptedException {
    until("/\\d/.test(location.hash)");
    long job = Long.parseLong(browser.evaluate("location.hash.slice(1)").asText());
    see("h1", job + ". ");
    return job;
  }

  JsonNode result(long job) throws IOException, InterruptedException {
    see(".state", "Done");
    return server.get("jobs/" + job + "/result");
  }

  /** Keeps a picture of the window, which must need no scrolling sideways. */
  void look(String name) throws IOException, InterruptedException {
    browser.screenshot(folder.resolve(name + ".png"));
    assertThat(browser.evaluate("document.documentElement.scrollWidth - innerWidth").asInt())
        .isNotPositive();
  }

  void assertNothingCameFromElsewhereAndNoScriptFailed() {
    assertThat(browser.requests)
        .allMatch(url -> url.startsWith("data:") || url.contains("://127.0.0.1:"));
    // Chromium logs each refusal, and each request to a server that is down.
    assertThat(browser.complaints).allMatch(line -> line.contains("Failed to load resource"));
  }

  @Override
  public void close() throws IOException {
    server.close();
    browser.close();
  }
}
