package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The HTML reports in one Chromium, used from the keyboard. */
@EnabledIf(
    value = "hasChromium",
    disabledReason = "Chromium is not installed. Put it on the PATH, or name it in CHROMIUM.")
class BrowserIT {
  private static final int WIDE = 1200;
  private static final int NARROW = 360;
  private static final int FEATURES = 70;
  private static final String MARKUP =
      "</script></svg><img src=x onerror=console.error(1)>{{x}}&lt;";
  private static final String NAMES = "#features tbody td:first-child";

  private static Path folder;
  private static Browser browser;

  static boolean hasChromium() {
    return Browser.find().isPresent();
  }

  @BeforeAll
  static void start() throws Exception {
    folder = Files.createDirectory(Installation.SHARED.home().resolveSibling("browser"));
    // Feature j has its cut at 5j + 0.5, and each separates the classes, so select takes them all.
    StringBuilder table = new StringBuilder("sample,class," + MARKUP);
    IntStream.range(1, FEATURES).forEach(feature -> table.append(",g" + feature));
    for (int sample = 0; sample < 12; sample++) {
      table.append("\n" + MARKUP + sample + "," + (sample % 2 == 0 ? "<b>ill" : "well"));
      for (int feature = 0; feature < FEATURES; feature++) {
        table.append("," + (5 * feature + sample % 2));
      }
    }
    Files.writeString(folder.resolve("t.csv"), table + "\n");
    for (String line :
        List.of(
            "select t.csv --output select.html",
            "panel t.csv --size 60 --output panel.html",
            "sweep t.csv --to 3 --output sweep.html",
            "evaluate t.csv --folds 2 --repeats 2 --permutations 2 --output evaluate.html")) {
      Installation.SHARED.run(folder, line.split(" ")).expect(0);
    }
    browser = new Browser(Browser.find().orElseThrow(), folder.resolve("profile"), folder);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWasLoggedOrFetched() {
    assertThat(browser.complaints).isEmpty();
    assertThat(browser.requests)
        .isNotEmpty()
        .allMatch(url -> url.matches("data:.*|file:.*/(select|panel|sweep|evaluate)\\.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"select.html", "panel.html", "sweep.html", "evaluate.html"})
  void aPageFitsTheWindowAndItsNamesAreText(String page) throws Exception {
    for (int width : List.of(WIDE, NARROW)) {
      browser.open(folder.resolve(page), width);
      assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
          .isLessThanOrEqualTo(width);
      assertThat(
              browser
                  .evaluate(
                      "[...document.querySelectorAll('svg')].filter(svg => svg.checkVisibility()).length")
                  .asInt())
          .isPositive()
          .isEqualTo(browser.texts("figure").size());
      assertThat(browser.texts("img, h1 b")).isEmpty();
      assertThat(browser.texts(".methods").get(0)).contains("<b>ill");
    }
  }

  @Test
  void theTableSortsByValueAndIsSearchedBeyondItsFirstRows() throws Exception {
    browser.open(folder.resolve("select.html"), WIDE);
    assertThat(browser.texts(NAMES)).hasSize(20);
    browser.focus("#features th:nth-child(3) button");
    browser.press("Enter");
    assertThat(browser.texts(NAMES)).startsWith(MARKUP, "g1", "g2", "g3");
    browser.press("Enter");
    assertThat(browser.texts(NAMES)).startsWith("g69", "g68");
    assertThat(browser.texts("th[aria-sort=descending]")).containsExactly("Cut");
    browser.focus("#features .extent button");
    browser.press("Enter");
    assertThat(browser.texts(NAMES)).hasSize(FEATURES);
    browser.press("Enter");
    browser.focus("#features input");
    browser.type("G1 well");
    assertThat(browser.texts(NAMES)).hasSize(11).startsWith("g19").endsWith("g1");
    assertThat(browser.texts("#features [role=status]"))
        .containsExactly("11 found among 70 features.");
  }

  @Test
  void theDotPlotHasADotForEachFeatureAndClassInsideItsFrame() throws Exception {
    browser.open(folder.resolve("panel.html"), WIDE);
    String svg = "document.querySelector('[data-name=dot-plot] .wide svg')";
    int inTheLegend = 3;

    assertThat(browser.evaluate(svg + ".querySelectorAll('circle').length").asInt())
        .isEqualTo(60 * 2 + inTheLegend);
    assertThat(browser.evaluate(svg + ".getBBox().width").asDouble()).isEqualTo(960);
    assertThat(browser.texts(NAMES)).hasSize(20);
  }

  @Test
  void theArrowKeysReadTheHeatMap() throws Exception {
    browser.open(folder.resolve("select.html"), WIDE);
    browser.focus(".wide svg");
    browser.press("ArrowRight");
    assertThat(browser.texts(".readout").get(0)).contains("sample " + MARKUP).endsWith("(<b>ill)");
    for (int step = 0; step < 5; step++) {
      browser.press("ArrowRight");
    }
    assertThat(browser.texts(".readout").get(0)).endsWith("(well)");
  }

  @Test
  void aFigureIsSavedAsAWholeSvg() throws Exception {
    browser.open(folder.resolve("select.html"), NARROW);
    browser.focus("[data-name=heat-map-clearest] .save");
    browser.press("Enter");
    browser.awaitDownload();
    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("heat-map-clearest.svg").toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getAttribute("width")).isEqualTo("960");
    assertThat(svg.getTextContent()).contains("<b>ill (6)", "</script></svg>", "Above the cut");
  }
}
