package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The server's page in Chromium. Its screenshots stay in {@code target}. */
@EnabledIf(
    value = "org.discern.itests.BrowserIT#hasChromium",
    disabledReason = "Chromium is not installed. Put it on the PATH, or name it in CHROMIUM.")
class WebPageIT {
  private static final String MARKUP = "<img src=x onerror=console.error(1)>";

  private static Path folder;
  private static Server server;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    folder = Files.createDirectory(Installation.SHARED.home().resolveSibling("page"));
    server = new Server(folder);
    browser = new Browser(Browser.find().orElseThrow(), folder.resolve("profile"), folder);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    browser.close();
  }

  @AfterEach
  void nothingCameFromElsewhereAndNoScriptFailed() {
    assertThat(browser.requests)
        .allMatch(url -> url.startsWith("data:") || url.contains(server.address().getAuthority()));
    // Chromium logs each refusal, such as that of a file that cannot be read.
    assertThat(browser.complaints).allMatch(line -> line.contains("status of 422"));
  }

  @Test
  void fromAnUploadToTheReportAndTheClassesOfANewFile() throws Exception {
    Path example = Installation.ROOT.resolve("examples/synthetic-tumours.csv");
    browser.open(server.address(), 1100);
    browser.awaitText("main", "Jobs");
    assertThat(browser.evaluate("location.search").asText()).isEmpty();

    browser.chooseFile("#table", example);
    browser.awaitText("#read", "benign (32), malignant (28)");
    browser.focus("[name=size]");
    browser.press("Enter");
    assertThat(browser.awaitFrame("The sizes that were tried")).contains("allows for that choice");
    browser.focus("[name=size]");
    browser.type("4");
    browser.press("Enter");
    browser.awaitText("#line", "discern panel synthetic-tumours.csv --size 4");
    assertThat(browser.awaitFrame("gene080")).contains("greatest possible fall in loss");
    browser.screenshot("#job", folder.resolve("report.png"));

    browser.focus("[data-format=html]");
    browser.press("Enter");
    browser.awaitDownload();
    assertThat(
            folder.resolve(
                "discern-job-" + browser.evaluate("location.hash.slice(1)").asText() + ".html"))
        .content()
        .contains("gene080");

    String panel = browser.evaluate("location.hash").asText();
    browser.chooseFile(
        "#new",
        Files.writeString(
            folder.resolve("new.csv"), Files.readString(example).replace("S01,", MARKUP + ",")));
    browser.awaitText("#result", "Balanced accuracy");
    assertThat(browser.texts("#result td")).hasSize(240).startsWith(MARKUP);
    browser.screenshot("#job", folder.resolve("classes.png"));

    browser.focus("[aria-label=\"Show job " + panel.substring(1) + "\"]");
    browser.press("Enter");
    browser.awaitFrame("gene080");
    browser.focus("#validate");
    browser.press("Enter");
    browser.awaitFrame("t-test");
  }

  @Test
  void aRefusedFileShowsItsReasonAndCanBeCorrectedOnANarrowScreen() throws Exception {
    browser.open(server.address(), 360);
    browser.awaitText("main", "Jobs");

    browser.chooseFile(
        "#table", Files.writeString(folder.resolve(MARKUP + ".csv"), "id,class,a\ns1,x,1\ns2,y\n"));
    browser.awaitText("#refusal", MARKUP + ".csv, line 3: this row has 2 cells");
    browser.screenshot("main", folder.resolve("refusal.png"));

    String tosses =
        Files.readString(folder.resolve(Tables.hard(folder))).replaceFirst("class", "arm");
    browser.chooseFile("#table", Files.writeString(folder.resolve("arms.csv"), tosses));
    browser.awaitText("#refusal", "not clear where the classes are");
    browser.focus("[name=class]");
    browser.type("arm");
    browser.press("Enter");
    browser.awaitText("#read", "arm (as asked)");

    browser.evaluate("document.querySelector('[value=select]').click()");
    browser.evaluate("document.querySelector('[name=discretizer]').value = 'none'");
    browser.focus("[name=alpha]");
    browser.type("3");
    browser.press("Enter");
    browser.awaitText("#measures", "Best k");
    browser.screenshot("#job", folder.resolve("running.png"));
    assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(360);
    browser.focus("#cancel");
    browser.press("Enter");
    browser.awaitFrame("arms.csv");
  }
}
