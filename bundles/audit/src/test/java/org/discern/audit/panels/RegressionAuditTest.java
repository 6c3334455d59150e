package org.discern.audit.panels;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.report.Findings;
import org.discern.internal.report.RunContext;
import org.discern.jobs.BoundedJobQueue;
import org.discern.panel.PanelService;
import org.discern.panel.heuristics.GreedySwap;
import org.discern.panel.result.SavedRegression;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The audit against the real solver's panels for a number and for survival, as they are and with
 * planted faults.
 */
class RegressionAuditTest {
  private static final PanelService ENGINE =
      new PanelService(new BoundedJobQueue(Path.of("target", "jobs")));

  @BeforeAll
  static void addTheSearch() {
    ENGINE.addHeuristic(new GreedySwap(), Map.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "proof", "batches", "budget", "forced", "scored", "limits"})
  void agreesWithTheSolver(String name) throws InterruptedException, ReflectiveOperationException {
    for (int seed = 0; seed < 4; seed++) {
      PanelRequest.Builder request = PanelRequest.builder(4);
      switch (name) {
        case "proof" -> request.gap(0);
        case "batches" -> request.batch("study").include(List.of("stage", "sparse"));
        case "budget" -> request.costs(Map.of("*", 1.0, "G0", 2.5, "G1", 0.0)).budget(3.2);
        case "forced" -> request.include(List.of("constant", "mirror")).exclude(List.of("G1"));
        case "scored" -> request.score(List.of("gaps", "stage", "arm", "outlier"));
        case "limits" -> request.minExpression(0.5);
        default -> {}
      }
      Table table = table(seed, 70);
      assertAgrees(
          solve(table, request, seed % 2 == 0, seed < 2 ? List.of() : List.of("age", "site")),
          table);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWhereTheSamplesAreThinned(boolean survival)
      throws InterruptedException, ReflectiveOperationException {
    Table table = table(5, 5300);
    assertAgrees(
        solve(table, PanelRequest.builder(2).batch("study"), survival, List.of("age")), table);
  }

  private static void assertAgrees(SavedRegression saved, Table table)
      throws ReflectiveOperationException {
    Findings findings = new PanelAuditor().audit(saved, table);
    assertThat(findings.faults()).isEmpty();
    assertThat(findings.checked()).anyMatch(claim -> claim.startsWith("The model is the ridge"));
    assertThat(findings.notRechecked()).anyMatch(part -> part.contains("shrinkage"));
    double certified = saved.panel().proof().certified();
    if (certified > 0 && certified < saved.panel().loss() - 1e-3) {
      assertCaught(saved, table, "proof.certified", "the certificate shows only");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void catchesPlantedFaults(boolean survival)
      throws InterruptedException, ReflectiveOperationException {
    Table table = table(1, 70);
    SavedRegression saved =
        solve(table, PanelRequest.builder(3).batch("study"), survival, List.of("age", "site"));
    for (String count : List.of("samples", "used", "featuresRead", "events")) {
      assertCaught(saved, table, count, "but the table has");
    }
    assertCaught(saved, table, "allowed", "features are allowed");
    assertCaught(saved, table, "k", "states k");
    assertCaught(saved, table, "loss", "The loss is stated");
    assertCaught(saved, table, "chanceLoss", "The loss of chance");
    assertCaught(saved, table, "gap", "The gap");
    assertCaught(saved, table, "status", "The status is");
    assertCaught(saved, table, "features.lossWithout", "The loss without");
    assertCaught(saved, table, "features.substitutes.loss", "in place of");
    assertCaught(saved, table, "features.name", "that the table lacks");
    assertCaught(saved, table, "outcome.column", "lacks these columns");
    assertCaught(saved, table, "model.terms.standardization.mean", "does not standardise");
    assertCaught(saved, table, "model.terms.weights", "The weights of the model");
    assertCaught(saved, table, "model.covariates.weight", "The weights of the model");
    assertCaught(saved, table, "model.covariates.covariate.name", "features and covariates");
    assertCaught(saved, table, "model.intercept", "The intercept");
    assertCaught(saved, table, "model.cut", "The cut");
    assertCaught(saved, table, "model.middle", "The cut");
    assertCaught(
        saved,
        table,
        "shrinkage",
        saved.panel().shrinkage() > 0.999 ? "The shrinkage" : "The weights");
    assertThat(
            new PanelAuditor()
                .audit((SavedRegression) forged(saved, List.of("origin", "sha256")), table)
                .faults())
        .isNotEmpty();
  }

  private static void assertCaught(SavedRegression saved, Table table, String path, String fault)
      throws ReflectiveOperationException {
    SavedRegression forgery =
        (SavedRegression) forged(saved, List.of(("panel." + path).split("[.]", -1)));
    assertThat(new PanelAuditor().audit(forgery, table).faults())
        .as(path)
        .anyMatch(found -> found.contains(fault));
  }

  /** A copy with a small change at this path of record components, in each element of a list. */
  private static Object forged(Object value, List<String> path)
      throws ReflectiveOperationException {
    if (value instanceof List<?> list) {
      List<Object> changed = new ArrayList<>();
      for (Object each : list) {
        changed.add(forged(each, path));
      }
      return changed;
    } else if (value instanceof Double number) {
      return number + 1e-3;
    } else if (value instanceof Integer count) {
      return count + 1;
    } else if (value instanceof OptionalInt count) {
      return OptionalInt.of(count.orElse(0) + 1);
    } else if (value instanceof String text) {
      return text + "x";
    }
    RecordComponent[] parts = value.getClass().getRecordComponents();
    Object[] values = new Object[parts.length];
    Class<?>[] types = new Class<?>[parts.length];
    for (int i = 0; i < parts.length; i++) {
      Object old = parts[i].getAccessor().invoke(value);
      values[i] =
          parts[i].getName().equals(path.get(0)) ? forged(old, path.subList(1, path.size())) : old;
      types[i] = parts[i].getType();
    }
    return value.getClass().getConstructor(types).newInstance(values);
  }

  private static SavedRegression solve(
      Table table, PanelRequest.Builder request, boolean survival, List<String> covariates)
      throws InterruptedException {
    OutcomeColumns columns =
        new OutcomeColumns(
            survival ? "months" : "yield",
            Optional.of("relapse").filter(any -> survival),
            covariates);
    return ENGINE
        .start(
            table,
            request.build(),
            columns,
            new RunContext(ReadOptions.NONE, Duration.ZERO, Map.of()),
            Optional.empty(),
            Optional.empty())
        .result();
  }

  /** With tied times, unequal batches, and samples that lack the outcome or a covariate. */
  private static Table table(int seed, int size) {
    Random random = new Random(seed);
    double[] cause = DoubleStream.generate(random::nextGaussian).limit(size).toArray();
    double[] age =
        DoubleStream.generate(() -> 60 + 8 * random.nextGaussian()).limit(size).toArray();
    IntToDoubleFunction noisy = row -> cause[row] + random.nextGaussian();
    IntToDoubleFunction risk = row -> cause[row] + (age[row] - 60) / 10;
    List<Feature> features = new ArrayList<>();
    for (int g = 0; g < 10; g++) {
      double share = 1.0 / (1 + g);
      features.add(
          numeric(
              "G" + g,
              size,
              row -> (row % 3 == 0 ? 2 : 0) + share * cause[row] + random.nextGaussian()));
    }
    features.add(numeric("constant", size, row -> 2));
    features.add(numeric("mirror", size, row -> age[row]));
    features.add(
        numeric("gaps", size, row -> row % 7 == 0 ? Double.NaN : noisy.applyAsDouble(row)));
    features.add(numeric("outlier", size, row -> row == 9 ? 80 : noisy.applyAsDouble(row)));
    int[] stored = IntStream.range(0, size).filter(row -> noisy.applyAsDouble(row) > 1).toArray();
    features.add(
        Feature.sparse(
            "sparse",
            size,
            stored,
            IntStream.of(stored).mapToDouble(row -> 1 + random.nextDouble()).toArray(),
            0,
            stored.length));
    features.add(
        Feature.nominal("arm", texts(size, row -> noisy.applyAsDouble(row) > 0 ? "a" : "b")));
    features.add(
        Feature.nominal(
            "stage", texts(size, row -> "s" + Math.round(Math.tanh(noisy.applyAsDouble(row))))));
    Samples samples =
        Samples.of(texts(size, row -> "s" + row), Collections.<@Nullable String>nCopies(size, null))
            .withAnnotation("study", texts(size, row -> row % 3 == 0 ? "small" : "large"))
            .withAnnotation(
                "age", texts(size, row -> row == 4 ? "" : String.valueOf(age[row] * 1e-7)))
            .withAnnotation("site", texts(size, row -> row == 5 ? "" : "site" + random.nextInt(3)))
            .withAnnotation(
                "yield",
                texts(
                    size,
                    row ->
                        row == 2
                            ? ""
                            : String.valueOf(20 + 3 * risk.applyAsDouble(row) + random.nextInt(4))))
            .withAnnotation(
                "months",
                texts(
                    size,
                    row ->
                        String.valueOf(
                            Math.ceil(
                                -5
                                    * Math.log(random.nextDouble())
                                    / Math.exp(risk.applyAsDouble(row))))))
            .withAnnotation(
                "relapse", texts(size, row -> row == 2 ? "" : random.nextInt(4) == 0 ? "0" : "1"));
    return new Table(samples, features, Origin.named("t.csv"));
  }

  private static Feature numeric(String name, int size, IntToDoubleFunction value) {
    return Feature.numeric(name, IntStream.range(0, size).mapToDouble(value).toArray());
  }

  private static List<String> texts(int size, IntFunction<String> text) {
    return IntStream.range(0, size).mapToObj(text).toList();
  }
}
