package org.discern.panel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.panel.Panel;
import org.discern.api.panel.PanelFeature;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.jobs.BoundedJobQueue;
import org.discern.panel.classify.Predictor;
import org.discern.panel.heuristics.GreedySwap;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelResult;

/** Seeded tables, and a service to run them on. */
final class Tables {
  private Tables() {}

  static PanelService service() {
    PanelService service =
        new PanelService(new BoundedJobQueue(Path.of("target", "no-jobs").toAbsolutePath()));
    service.addHeuristic(new GreedySwap(), Map.of());
    return service;
  }

  static PanelResult solve(Table table, PanelRequest.Builder request) {
    try {
      return service().start(table, request.build()).result();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static List<String> names(Panel panel) {
    return panel.features().stream().map(PanelFeature::name).sorted().toList();
  }

  /** Sample i is s(i), of the class c(i mod classes). */
  static Table of(int classes, List<Feature> features) {
    int samples = features.get(0).samples();
    return new Table(
        Samples.of(
            IntStream.range(0, samples).mapToObj(i -> "s" + i).toList(),
            IntStream.range(0, samples).mapToObj(i -> "c" + i % classes).toList()),
        features,
        Origin.named("test"));
  }

  static Table with(Table table, Feature... more) {
    return new Table(
        table.samples(),
        Stream.concat(table.features().stream(), Stream.of(more)).toList(),
        table.origin());
  }

  static Feature numeric(String name, int samples, IntToDoubleFunction value) {
    return Feature.numeric(name, IntStream.range(0, samples).mapToDouble(value).toArray());
  }

  /**
   * Normal noise, in which each of the first features g(f) is raised in the class f mod classes.
   */
  static Table planted(
      long seed, int samples, int classes, int features, int markers, double shift) {
    Random random = new Random(seed);
    return of(
        classes,
        IntStream.range(0, features)
            .mapToObj(
                f ->
                    numeric(
                        "g" + f,
                        samples,
                        i ->
                            random.nextGaussian()
                                + (f < markers && i % classes == f % classes ? shift : 0)))
            .toList());
  }

  /** Weak features of every kind: dense, mostly zero, partly missing, and nominal. */
  static Table mixed(Random random, int samples, int classes, int features) {
    List<Feature> columns = new ArrayList<>();
    for (int f = 0; f < features; f++) {
      double[] effects = random.doubles(classes, 0, 2).toArray();
      int kind = random.nextInt(4);
      Feature plain = numeric("g" + f, samples, i -> effects[i % classes] + random.nextGaussian());
      columns.add(
          switch (kind) {
            case 0 -> plain;
            case 1 ->
                numeric(
                    "g" + f,
                    samples,
                    i -> i == 0 ? 3 : i == 1 ? 0 : Math.max(0, plain.value(i) - 1.3));
            case 2 ->
                numeric(
                    "g" + f,
                    samples,
                    i -> i > 1 && random.nextInt(5) == 0 ? Double.NaN : Math.exp(plain.value(i)));
            default ->
                Feature.nominal(
                    "g" + f,
                    IntStream.range(0, samples)
                        .mapToObj(i -> "v" + (i < 3 ? i : Math.floorMod((int) plain.value(i), 3)))
                        .toList());
          });
    }
    return of(classes, columns);
  }

  static PanelPredictions predict(PanelResult panel, Table table, Rescaling rescaling) {
    return new Predictor(panel, table).predict(rescaling);
  }
}
