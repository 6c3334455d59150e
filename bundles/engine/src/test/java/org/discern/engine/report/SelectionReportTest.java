package org.discern.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Samples;
import org.discern.internal.report.PageSize;
import org.junit.jupiter.api.Test;

class SelectionReportTest {
  private final Example example = new Example();

  @Test
  void tellsWhatWasReadProvedAndChosenInAnyLocale() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(example.explained().text(PageSize.UNLIMITED))
          .isEqualTo(
              """
              Table      t.csv: 4 samples, 9 features
              Classes    ill (2), well (2)
              Assumed    delimiter: comma
              Filter     the discretizer mdl kept 5 of the 9 features

              alpha = 1  proved the greatest that the candidates allow, by counting
              k     = 2  proved the least for this alpha among the 5 candidates, by an LP bound
              beta  = 1  proved the greatest for this alpha and k among the 5 candidates, \
              by a finished search \
              (dense; the LP bound alone gives 2)

              In these 2 features, any two samples of different classes differ in at least 1, \
              and any two of one class agree in at least 1.
              Solving ended after 1.23 s with every bound met: the set is optimal among the 5 candidates. The search for beta has no certificate, so verify takes it on trust; see --proof.

              What holds alpha* down to 1: the 4 tightest pairs differ in 1 to 3 candidates. \
              If a label is wrong, mend it or use --drop-samples.
              Sample  Class  In pairs  alpha* without it, on the same cuts
              b       ill    2         2
              c       well   2         no pair is left

              1 feature could give way to a substitute, one at a time, with alpha and beta kept. \
              No substitute covers more pairs.
              The clearest first. The counts are the samples above the cut.
              Feature  Cuts  High in  In class  In rest  Substitutes
              clear    -2.5  ill      2/2       0/1
              weak     0.3   well     2/2       1/2      x and 2 more
              """);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void givesTheGapAndTheLimitThatLeftIt() throws IOException {
    example.request.maxFeatures(2);
    example.alphaBound = new Bound(4, 4, Example.DUALS, null);
    example.sizeBound = Bound.counted(1);
    example.ending = Selection.Ending.TIME_LIMIT;
    assertThat(example.text(PageSize.UNLIMITED))
        .contains(
            "not proved, gap 3: among the 5 candidates, the greatest with at most 2 features is no more than 4, by an LP bound",
            "not proved, gap 1: among the 5 candidates, given --max-features 2, the least for this alpha is no less than 1, by counting",
            "at the time limit",
            "--time-limit")
        .doesNotContain("optimal");
    assertThat(example.json()).contains("\"status\": \"feasible\"", "\"ending\": \"time-limit\"");
  }

  @Test
  void doesNotCallASearchFinishedThatALimitStopped() throws IOException {
    example.sizeBound = new Bound(1, 0, null, "dense");
    example.ending = Selection.Ending.WORK_LIMIT;

    assertThat(example.text(PageSize.UNLIMITED))
        .contains(
            "no less than 1, by a search that the work limit stopped (dense; counting alone gives 0)")
        .containsOnlyOnce("finished search");
    assertThat(example.html())
        .contains("by a search that the work limit stopped")
        .containsOnlyOnce("finished search");
  }

  @Test
  void doesNotCallAnAlphaTheGreatestThatOnlyACappedDemandAllows() throws IOException {
    example.request.capDemand(true);
    example.alphaMax = 0;

    assertThat(example.text(PageSize.UNLIMITED))
        .contains("alpha = 1  by default, with a capped demand: the hardest pair allows only 0");
  }

  @Test
  void distinctCutsNeverPrintAlike() throws IOException {
    example.features =
        List.of(
            Example.numeric("close", List.of(1.0000001, 1.0000002), 2, 2, 1, 0),
            Example.numeric("large", List.of(1234567.01, 1234567.02), 2, 2, 1, 0),
            Example.numeric("adjacent", List.of(0.3, Math.nextUp(0.3)), 2, 2, 1, 0));
    String[] cuts = {"1.0000001, 1.0000002", "1234567.01, 1234567.02", "0.3, 0.30000000000000004"};

    assertThat(example.text(PageSize.UNLIMITED)).contains(cuts).contains("(> 1.0000002)");
    assertThat(example.html()).contains(cuts);
  }

  @Test
  void doesNotClaimAlphaForPairsWhoseDemandWasCapped() throws IOException {
    example.request.alpha(1).capDemand(true);
    example.alphaMax = 0;
    assertThat(example.text(PageSize.UNLIMITED))
        .contains("as asked", "where fewer candidates separate them");
  }

  @Test
  void cutsALongListToTheTerminalAndNeverForAPipe() throws IOException {
    example.features =
        IntStream.range(0, 100)
            .mapToObj(i -> Example.numeric("g" + i, List.of(1.0), 1, 1, 0, 0))
            .toList();
    List<String> lines = example.text(new PageSize(70, 40)).lines().toList();
    long shown = lines.stream().filter(line -> line.matches("g\\d+ .*")).count();
    assertThat(lines).hasSizeBetween(35, 39).allMatch(line -> line.length() <= 70);
    assertThat(lines.get(lines.size() - 1)).contains("and " + (100 - shown) + " more", "--output");
    assertThat(example.text(PageSize.UNLIMITED)).contains("\ng99 ").doesNotContain("--output");
  }

  @Test
  void namesTheHighClassAmongSeveralLevelsCategoriesAndTies() throws IOException {
    example.samples =
        Samples.of(List.of("1", "2", "3", "4", "5", "6"), List.of("A", "A", "B", "B", "C", "C"));
    example.features =
        List.of(
            Example.numeric("steps", List.of(1.0, 1234567.5), 0, 1, 2, 2, 1, 1),
            Example.numeric("tie", List.of(1e-9), 1, 1, 0, 0, 1, -1),
            Example.numeric("flat", List.of(1.0), 0, 1, 0, 1, 0, 1),
            Example.feature(
                new Candidate("eyes", null, List.of(), List.of("blue", "grey"), Map.of()),
                1,
                1,
                1,
                1,
                0,
                0));
    assertThat(example.text(PageSize.UNLIMITED).replaceAll("  +", "|"))
        .contains(
            "steps|1, 1234567.5|B (> 1234567.5)|2/2|0/4\n",
            "tie|1E-9|A, C (> 1E-9)|3/3|0/2\n",
            "eyes|blue, grey|C (= blue)|2/2|0/4\n",
            "flat|1|-\n");
  }

  @Test
  void namesStayText() throws IOException {
    example.samples = Samples.of(List.of("a", "b"), List.of("@ill\u009b", "-1"));
    example.features =
        List.of(
            Example.numeric("=1+1", List.of(-0.5), 1, 0),
            Example.numeric("\u001b[2J\nβ\u202e", List.of(0.1 + 0.2), 0, 1),
            Example.numeric("x;=\"y\"", List.of(1.0), 0, 1));
    assertThat(example.text(PageSize.UNLIMITED))
        .contains("\\u001b[2J\\u000aβ\\u202e")
        .doesNotContain("\u001b", "\u009b", "\u202e");
    assertThat(example.json()).matches("[ -~\n]*");
    assertThat(example.csv().lines())
        .containsExactly(
            "name,cuts,categories,highIn,substituteCount,substitutes",
            "'=1+1,-0.5,,'@ill\\u009b,,",
            "\\u001b[2J\\u000aβ\\u202e,0.30000000000000004,,-1,,",
            "\"x;=\"\"y\"\"\",1,,-1,,");
  }

  @Test
  void saysWhenTheSubstitutesAreIncompleteOrStronger() throws IOException {
    example.explained().swapOptimal = false;
    assertThat(example.text(PageSize.UNLIMITED)).contains("Some substitutes cover more pairs");
    assertThat(example.csv()).contains("well,3,\"x;y\"", "ill,0,");

    example.substitutes = Map.of("weak", new Substitutes(1, List.of("x")));
    assertThat(example.text(PageSize.UNLIMITED))
        .contains(
            "incomplete: solving ended after 1 of the 2 features", "0/1      ?\n", "1/2      x\n");

    example.substitutes = Map.of();
    assertThat(example.text(PageSize.UNLIMITED))
        .contains("No substitutes are listed")
        .doesNotContain("?");
  }
}
