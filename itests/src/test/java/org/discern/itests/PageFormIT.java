package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The page runs what its form shows. */
@EnabledIf(
    value = "org.discern.itests.BrowserIT#hasChromium",
    disabledReason = PageUser.NEEDS_CHROMIUM)
class PageFormIT extends OnThePage {

  private Path trial(String name) throws IOException {
    return user.file(name, Tables.twoClassColumns("s"));
  }

  private static List<String> features(JsonNode result) {
    return result.get("features").valueStream().map(each -> each.get("name").asText()).toList();
  }

  @Test
  void theClassThatIsPickedLastIsReadAndRunEvenBeforeThePreviewHasCaughtUp() throws Exception {
    user.choose("table", trial("trial.csv"));
    assertThat(user.see("#reading .refusal", "not clear where the classes are"))
        .doesNotContain("--");
    user.pick("class", "arm");
    user.see("#summary", "drug (6), placebo (6)");
    assertThat(user.browser.texts("#preview th"))
        .contains("classarm", "left outUMAP_1", "featureUP");
    user.see(".left-out", "Left out (embeddings): UMAP_1, UMAP_2");

    user.type("size", "1");
    user.pick("class", "site");
    user.browser.press("Enter");

    JsonNode panel = user.result(user.shownJob());
    assertThat(panel.get("classes").has("north")).isTrue();
    assertThat(features(panel)).containsExactly("DOWN");
  }

  @Test
  void aTableThatIsChosenWhileAnotherUploadsIsTheOneThatIsAnalysed() throws Exception {
    user.choose("table", trial("slow.csv"));
    user.held();
    user.see("progress", "");
    user.see(".start", "Uploading slow.csv");
    user.choose("table", PageUser.EXAMPLE);
    user.see("#summary", "benign (32)");
    // The first is given up, so that it cannot arrive later.
    user.browser.await(event -> event.at("/params/canceled").asBoolean());

    assertThat(user.result(user.start("Find it")).get("samples").asInt()).isEqualTo(60);
  }

  @Test
  void newSamplesStayWithTheirPanelIfAnotherJobIsOpenedWhileTheyUpload() throws Exception {
    String table = user.server.upload("t.csv", Files.readString(PageUser.EXAMPLE));
    long other = user.server.submit("panel", table, "'size': 2");
    long own = user.server.submit("panel", table, "'size': 3");
    user.browser.evaluate("location.hash = " + own);
    user.click("Use on new samples");
    user.drop("#new-samples", user.file("slow-new.csv", Files.readString(PageUser.EXAMPLE)));
    String upload = user.held();
    user.browser.evaluate("location.hash = " + other);
    user.click("Use on new samples");
    user.release(upload);
    user.see(".start", "First choose a table");

    user.browser.evaluate("history.back()");
    user.see(".file", "slow-new.csv");
    assertThat(user.result(user.start("Predict")).get("k").asInt()).isEqualTo(3);
    user.click("Analysis");
    user.see("#example", "");
  }

  @Test
  void aFileThatIsChosenAgainIsReadAgain() throws Exception {
    String markup = "<img src=x onerror=console.error(1)>";
    String name = markup + ".csv";
    user.choose("table", user.file(name, "id,class,a\ns1,x,1\ns2,y\n"));
    user.see(".refusal", name + ", line 3: this row has 2 cells");

    String mended = "id,class,a\ns1,x,1\ns2,x,2\ns3,y,3\n" + markup + ",y,4\n";
    user.choose("table", user.file(name, mended));
    user.see("#preview td", markup);
    assertThat(user.sees(".refusal", "")).isFalse();

    user.choose("table", user.file(name, mended + "s5,y,5\n"));
    user.see("#summary", "5 samples");
  }

  @Test
  void eachFileGoesWhereItWasMeant() throws Exception {
    Path table = user.file("values.csv", "gene,a,b,c,d\ng1,1.5,1.6,7.5,7.7\ng2,2.5,2.1,2.2,2.4\n");
    String padding = "a long note on this sample".repeat(9);
    Path sheet =
        user.file("sheet.csv", "sample,class,note\na,x,%s\nb,x,\nc,y,\nd,y,\n".formatted(padding));

    user.drop("h1", table, sheet);
    user.click("values.csv is the table");
    user.see("#summary", "x (2), y (2)");

    user.click("[aria-label='Remove sheet.csv']", "", 1);
    user.see("#reading .refusal", "looks like the classes");
    user.drop(".drop p", sheet);
    user.click("is the sample sheet of values.csv");
    user.see("#summary", "2 features");

    user.choose("table", user.file("more.csv", Files.readString(table) + "g3,1.1,1.2,1.3,1.4\n"));
    user.see("#summary", "3 features. The classes are x (2), y (2)");

    user.click("More options");
    user.drop("[data-slot=costs]", user.file("costs.csv", "*,1\n"));
    user.see("[data-slot=costs]", "costs.csv");
    user.see("[data-slot=table]", "more.csv");
  }

  @Test
  void whatIsInForceIsInViewAndOutlastsASwitchAndAReload() throws Exception {
    user.choose("table", trial("first.csv"));
    user.pick("class", "site");
    user.choose("table", trial("second.csv"));
    user.see("#reading .refusal", "second.csv: it is not clear");
    user.pick("class", "arm");
    user.type("include", "N1");
    user.type("size", "2");
    user.click("More options");
    user.type("excludePattern", "'^(MT-|RP[LS])'");
    user.click("More options");
    user.click("The exact set");
    user.see("[name=alpha]", "");
    user.click("A panel");
    user.browser.open(user.server.address(), 1100);

    user.see("#summary", "drug (6)");
    assertThat(user.sees("[name=excludePattern]", "")).isTrue();
    assertThat(user.sees("[name=seed]", "")).isFalse();
    int before = user.server.get("jobs").findValues("size").size();
    user.click("button", "Find it", 2);
    assertThat(features(user.result(user.shownJob()))).containsExactlyInAnyOrder("N1", "UP");
    assertThat(user.server.get("jobs").findValues("size")).hasSize(before + 1);
  }
}
