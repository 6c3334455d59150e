package org.discern.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Whole studies on the server's page, with no name of an option or a column typed. */
@EnabledIf(
    value = "org.discern.itests.BrowserIT#hasChromium",
    disabledReason = PageUser.NEEDS_CHROMIUM)
class WebPageIT extends OnThePage {

  private static final Path CELLS = Installation.ROOT.resolve("examples/synthetic-cells");

  @Test
  void aSurvivalPanelIsMadeAndScoredOnASecondCohortAtThePhonesWidth() throws Exception {
    Tools.run(
        user.folder,
        "for n in 1 2; do sh \"$ROOT/examples/synthetic-cohorts.sh\" $n >cohort-$n.csv; done");
    user.arrive(360);
    user.look("phone-start");
    user.choose("table", user.folder.resolve("cohort-1.csv"));
    user.click("Survival");
    user.see(".start", "First pick the time column");
    user.pick("time", "months");
    user.pick("event", "relapse");
    user.pick("adjust", "age");
    user.see("#preview th", "covariate");
    user.type("size", "3");
    user.look("phone-form");

    assertThat(user.result(user.start("Find it")).get("features").findValuesAsText("name"))
        .contains("g1", "g2", "g3");
    user.see(".measures > div:first-child", "held-out");
    user.look("phone-report");

    user.click("Use on new samples");
    user.choose("table", user.folder.resolve("cohort-2.csv"));
    user.see(".file", "cohort-2.csv");
    user.look("phone-new-samples");
    user.start("Predict");
    user.see(".measures", "Concordance");
    user.see(".lead", "Scale");
    user.see("figure", "");
    user.look("phone-predictions");
    user.click("Jobs and files");
    user.see("#job-list", "Panel of 3 for survival, on cohort-1.csv");
    user.look("phone-jobs");
  }

  @Test
  void theFilesOfA10xFolderAndASampleSheetAreDroppedTogether() throws Exception {
    user.drop(
        "h1",
        CELLS.resolve("barcodes.tsv.gz"),
        CELLS.resolve("cell-types.csv"),
        CELLS.resolve("features.tsv.gz"),
        CELLS.resolve("matrix.mtx.gz"));
    user.see("#summary", "400 samples and 300 features");
    assertThat(user.see("#reading", "log-cp10k")).doesNotContain(user.folder.toString(), "input/");
    user.look("counts");

    assertThat(user.result(user.start("Find it")).at("/heldOut/balancedAccuracy").asDouble())
        .isGreaterThan(0.8);
    user.see(".measures > div:first-child", "held-out");
    user.look("report");

    user.click("Use on new samples");
    Tools.run(user.folder, "mkdir outs && cp \"$ROOT\"/examples/synthetic-cells/*.gz outs");
    user.drop("#new-samples p", user.folder.resolve("outs"));
    user.start("Predict");
    user.see(".lead", "monocyte (");
  }

  @Test
  void countsAndASheetWhoseNamesDifferReachAPanelByKeyboard() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder counts = new StringBuilder("gene");
    StringBuilder sheet = new StringBuilder("sample,diet,lane\n");
    for (int i = 0; i < 12; i++) {
      counts.append("\tmouse").append((char) ('a' + i)).append(".bam_x");
      sheet.append(
          "mouse"
              + (char) ('a' + i)
              + (i < 6 ? ",chow," : ",fat,")
              + (i % 2 == 0 ? "L1\n" : "L2\n"));
    }
    for (int gene = 0; gene < 400; gene++) {
      counts.append("\ng").append(gene);
      for (int i = 0; i < 12; i++) {
        counts.append('\t').append(random.nextInt(100, 200) * (gene == 7 && i < 6 ? 20 : 1));
      }
    }
    user.choose("table", user.file("counts.tsv", counts + "\n"));
    user.choose("labels", user.file("mice.csv", sheet.toString()));
    user.see("#reading .refusal", "Match sample names in part");

    tabTo("partialNames");
    user.browser.press(" ");
    user.see("#reading .refusal", "not clear where the classes are");
    tabTo("class");
    user.browser.press("d");
    user.see("#summary", "chow (6), fat (6)");
    tabTo("size");
    user.browser.type("1");
    user.browser.press("Enter");

    assertThat(user.result(user.shownJob()).at("/features/0/name").asText()).isEqualTo("g7");
    user.browser.press("Tab");
    assertThat(user.browser.evaluate("document.activeElement.innerText").asText())
        .isEqualTo("Use on new samples");
  }

  private void tabTo(String name) throws Exception {
    for (int presses = 0;
        !user.browser.evaluate("document.activeElement.name").asText().equals(name);
        presses++) {
      assertThat(presses).as(name).isLessThan(60);
      user.browser.press("Tab");
    }
  }

  @Test
  void anH5adFileWithForcedAndExcludedGenesReachesAPanel() throws Exception {
    assumeTrue(Tools.work("python3", "-c", "import anndata"), "python3 lacks anndata.");
    user.file("trial.csv", Tables.twoClassColumns("cell"));
    Tools.run(
        user.folder,
        """
        python3 -c '
        import anndata, pandas
        all = pandas.read_csv("trial.csv", index_col=0)
        cells = anndata.AnnData(all.iloc[:, 4:], obs=all.iloc[:, :3])
        cells.layers["doubled"] = 2 * cells.X
        cells.write_h5ad("cells.h5ad")'
        """);
    user.drop("h1", user.folder.resolve("cells.h5ad"));
    user.click("A number");
    user.pick("outcome", "UMAP_1");
    user.see("#preview th", "outcome");
    user.click("Classes");
    user.pick("class", "arm");
    user.pick("layer", "doubled");
    user.see("#reading", "matrix: doubled");
    user.type("include", "N1; N2");
    user.choose("exclude", user.file("out.txt", "DOWN absent\n"));
    user.click("Leave out mitochondrial");
    user.type("size", "3");

    JsonNode panel = user.result(user.start("Find it"));
    assertThat(panel.get("features").valueStream().map(each -> each.get("name").asText()))
        .containsExactlyInAnyOrder("N1", "N2", "UP");
    assertThat(panel.get("allowed").asInt()).isEqualTo(3);

    user.click("Edit");
    user.see("[data-slot=exclude]", "out.txt");
    assertThat(
            user.browser.evaluate("document.querySelector('[name=mitoRibo]').checked").asBoolean())
        .isTrue();
  }

  @Test
  void newSamplesAreCountedByClassAndThePanelIsCrossValidated() throws Exception {
    user.click("Take the example");
    user.type("size", "8");
    user.type("name", "<b>Mine</b>");
    user.start("Find it");
    user.see("h1", "<b>Mine</b>");
    user.click("Save the report");
    user.browser.awaitDownload();
    assertThat(user.folder.resolve("discern-job-" + user.shownJob() + ".html"))
        .content()
        .contains("gene080");

    user.drop("h1", PageUser.EXAMPLE);
    user.start("Predict");
    assertThat(user.see(".lead", "Predicted")).contains("benign (", "on the training scale");
    user.look("predictions");
    user.click("Back to its panel");
    user.start("Cross-validate");
    user.see("section", "t-test");
  }
}
