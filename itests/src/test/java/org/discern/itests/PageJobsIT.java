package org.discern.itests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The page tells the truth about jobs, and about the server. */
@EnabledIf(
    value = "org.discern.itests.BrowserIT#hasChromium",
    disabledReason = PageUser.NEEDS_CHROMIUM)
class PageJobsIT extends OnThePage {

  private long endless() throws Exception {
    String table =
        user.server.upload(
            "tosses.csv", Files.readString(user.folder.resolve(Tables.hard(user.folder))));
    long job =
        user.server.submit(
            "select", table, "'alpha': 3, 'discretizer': 'none', 'threads': 1, 'timeLimit': 600");
    user.browser.evaluate("location.hash = " + job);
    user.see(".measures", "Best k");
    return job;
  }

  private long examplePanel() throws Exception {
    user.click("Take the example");
    user.type("size", "4");
    long job = user.start("Find it");
    user.see(".measures", "Balanced accuracy on held-out samples");
    return job;
  }

  @Test
  void withSevenTabsOnAJobThatNeedNoTokenItCanBeCancelledAndIsListedSo() throws Exception {
    long job = endless();
    user.look("running");
    for (int tab = 0; tab < 6; tab++) {
      user.browser.newTab();
      user.browser.open(user.server.address().resolve("/#" + job), 1100);
      user.see(".measures", "Best k");
    }

    user.click("Cancel");

    user.see(".state", "Cancelled, with the best so far");
    user.click("Jobs and files");
    assertThat(user.see("#job-list li", job + ". Exact set")).contains("Cancelled");
    user.look("jobs");
  }

  @Test
  void theAddressNamesTheScreenAndAJobCanBeRunAgainOrRemoved() throws Exception {
    long first = examplePanel();
    long second = user.start("Run again");
    user.see(".state", "Done");
    user.browser.evaluate("history.back()");
    user.see("h1", first + ". Panel of 4, on synthetic-tumours.csv");
    user.browser.evaluate("history.back()");
    user.see("#summary", "60 samples");
    user.browser.evaluate("location.hash = 99999");
    assertThat(user.see("main", "There is no such job")).doesNotContain("Panel", "/api");

    user.browser.evaluate("location.hash = " + second + "; window.confirm = () => true");
    user.click("Remove");
    user.see("#job-list", first + ". Panel");
    user.until("!document.querySelector('[href=\"#" + second + "\"]')");
    assertThat(user.folder.resolve("data/jobs/" + second + ".json")).doesNotExist();
    int uploads = user.server.get("tables").get("tables").size();
    user.click("#upload-list button", "Delete", 1);
    user.until("document.querySelectorAll('#upload-list li').length === " + (uploads - 1));
    assertThat(user.server.get("tables").get("tables")).hasSize(uploads - 1);
  }

  @Test
  void aFigureIsSavedAndThePrintHasTheWholeReport() throws Exception {
    long job = examplePanel();
    user.click("Save SVG");
    user.browser.awaitDownload();
    try (Stream<Path> files = Files.list(user.folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".svg")))
          .singleElement()
          .satisfies(svg -> assertThat(svg).content().contains("gene080"));
    }
    user.click("Methods");
    assertThat(user.shownJob()).isEqualTo(job);

    String pdf =
        new String(
            Base64.getDecoder()
                .decode(
                    user.browser
                        .call(
                            "Page.printToPDF",
                            Map.of("generateDocumentOutline", true, "generateTaggedPDF", true))
                        .get("data")
                        .asText()),
            ISO_8859_1);
    assertThat(pdf).contains("(Why each feature is there)", "(Input and settings)");
    assertThat(pdf.split("/Type /Page\\b", -1).length - 1).isGreaterThan(2);
  }

  @Test
  void aRefusalIsInViewAndHasItsWayOutAsAControl() throws Exception {
    user.choose(
        "table", user.file("clash.csv", "id,class,a,b\ns1,x,u,p\ns2,x,u,q\ns3,y,v,q\ns4,y,u,p\n"));
    user.click("The exact set");
    user.type("alpha", "one");
    user.click("Find it");
    assertThat(user.see("form > .refusal", "Differences between classes")).doesNotContain("--");
    user.until(
        "document.querySelector('form > .refusal').getBoundingClientRect().bottom <= innerHeight + 1");

    user.type("alpha", "1");
    user.start("Find it");
    assertThat(user.see(".refusal", "s4")).doesNotContain("--", "discern");
    user.look("refusal");
    user.click(".refusal label", "Ask no pair for more", 1);
    assertThat(user.result(user.start("Run with these changes")).get("k").asInt()).isPositive();
  }

  @Test
  void whileTheServerIsDownNoJobSeemsToRun() throws Exception {
    long job = endless();
    user.server.kill();
    try {
      user.see("#offline", "The server does not answer");
      assertThat(user.see("main", "Unknown")).doesNotContain("Best k", "Solving");
      user.look("offline");
      user.click("Analysis");
      user.choose("table", PageUser.EXAMPLE);
      user.see(".refusal", "synthetic-tumours.csv did not arrive");
    } finally {
      user.browser.evaluate("location.replace('about:blank')");
      user.server.start();
      Server.send(user.server.request("DELETE", "jobs/" + job, ""));
    }
  }

  @Test
  void aWrongTokenIsAskedForAgain() throws Exception {
    user.click("Sign out");
    user.type("token", "wrong");
    user.browser.press("Enter");
    user.see(".refusal", "not this server's token");
    user.look("token");
    user.type("token", user.server.token());
    user.browser.press("Enter");
    user.see("#example", "");
  }
}
