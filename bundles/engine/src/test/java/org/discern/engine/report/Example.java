package org.discern.engine.report;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.engine.result.Run;
import org.discern.engine.result.SelectionResult;
import org.discern.internal.report.PageSize;

/** A run to report on. Each test changes the parts that it is about. */
public final class Example {

  public static final Certificate DUALS =
      new Certificate(
          1, 0, List.of(new Certificate.Dual(0, 2, 1.0 / 3), new Certificate.Dual(1, 3, 2.0)));

  public Samples samples =
      Samples.of(List.of("a", "b", "c", "d"), List.of("ill", "ill", "well", "well"));
  public List<DiscreteFeature> features =
      List.of(
          numeric("weak", List.of(0.1 + 0.2), 0, 1, 1, 1),
          numeric("clear", List.of(-2.5), 1, 1, 0, -1));
  public SelectionRequest.Builder request = SelectionRequest.builder().discretizer("mdl");
  public Map<String, Double> figures = Map.of();
  public Optional<Bottleneck> bottleneck = Optional.empty();
  public Map<String, Substitutes> substitutes = Map.of();
  public boolean swapOptimal;
  public int alphaMax = 1;
  public Bound alphaBound = Bound.counted(1);
  public Bound sizeBound = new Bound(2, 2, DUALS, null);
  public Bound betaBound = new Bound(1, 2, DUALS, "dense");
  public Selection.Ending ending = Selection.Ending.PROOF;

  public static DiscreteFeature numeric(String name, List<Double> cuts, int... levels) {
    return feature(new Candidate(name, null, cuts, List.of(), Map.of()), levels);
  }

  public static DiscreteFeature feature(Candidate candidate, int... levels) {
    short[] narrow = new short[levels.length];
    for (int sample = 0; sample < levels.length; sample++) {
      narrow[sample] = (short) levels[sample];
    }
    return new DiscreteFeature(candidate, narrow);
  }

  /** Gives the default samples and features a bottleneck and substitutes. */
  public Example explained() {
    bottleneck =
        Optional.of(
            new Bottleneck(
                4,
                3,
                List.of(
                    new Bottleneck.Suspect(1, 2, OptionalInt.of(2)),
                    new Bottleneck.Suspect(2, 2, OptionalInt.empty()))));
    substitutes =
        Map.of(
            "weak", new Substitutes(3, List.of("x", "y")), "clear", new Substitutes(0, List.of()));
    swapOptimal = true;
    return this;
  }

  public Run run() {
    return new Run(
        new SelectionResult(
            request.build(),
            new SelectionResult.Input(
                new Origin(
                    "t.csv", "ab12", "delimited", Map.of("delimiter", "comma"), List.of("Look.")),
                9,
                5,
                alphaMax,
                bottleneck,
                Optional.empty()),
            new SelectionResult.Solution(
                new DiscreteTable(samples, features), 1, 1, substitutes, swapOptimal),
            new SelectionResult.Bounds(alphaBound, sizeBound, betaBound, Map.of()),
            new SelectionResult.Statistics(
                Duration.ofMillis(7),
                Duration.ofMillis(1234),
                1L << 40,
                figures,
                List.of(
                    new Progress(
                        Phase.SIZE,
                        OptionalInt.empty(),
                        OptionalInt.of(2),
                        Duration.ofMillis(29)))),
            new SelectionResult.Outcome(
                ending,
                List.of(new Service("mip", "dense", "org.discern.backend.dense 0.1.0")),
                List.of("Beware."))),
        ReadOptions.NONE.with(ReadOptions.CLASS, "state"),
        Duration.ofMillis(100),
        Duration.ofMillis(1500),
        Map.of("discern", "0.1.0"));
  }

  public String text(PageSize page) throws IOException {
    StringWriter out = new StringWriter();
    SelectionReports.selection(run()).text(out, page);
    return out.toString();
  }

  public String json() throws IOException {
    StringWriter out = new StringWriter();
    SelectionReports.selection(run()).json(out);
    return out.toString();
  }

  public String csv() throws IOException {
    StringWriter out = new StringWriter();
    SelectionReports.selection(run()).csv(out);
    return out.toString();
  }

  public String html() throws IOException {
    StringWriter out = new StringWriter();
    SelectionReports.selection(run()).html(out);
    return out.toString();
  }
}
