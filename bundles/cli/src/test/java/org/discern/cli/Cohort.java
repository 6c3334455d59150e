package org.discern.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Seeded samples in classes, as a CSV that can be changed before it is written. */
final class Cohort {
  final List<String> features;
  final List<String> labels = new ArrayList<>();
  final List<double[]> rows = new ArrayList<>();

  private Cohort(List<String> features) {
    this.features = new ArrayList<>(features);
  }

  /** Logarithms at many levels. Feature f of the first nine is higher in the class f mod 3. */
  static Cohort arrays(long seed, int samples) {
    Random random = new Random(seed);
    Cohort cohort = new Cohort(IntStream.range(0, 80).mapToObj(f -> "p" + f).toList());
    for (int i = 0; i < samples; i++) {
      int own = i % 3;
      cohort.add(
          own,
          IntStream.range(0, 80)
              .mapToDouble(
                  f ->
                      4
                          + f * 7 % 11 / 2.0
                          + (f < 9 && f % 3 == own ? 1.8 : 0)
                          + 0.5 * random.nextGaussian())
              .toArray());
    }
    return cohort;
  }

  /** Counts of cells whose depths differ fourfold, with the same markers. */
  static Cohort cells(long seed, int samples) {
    Random random = new Random(seed);
    Cohort cohort =
        new Cohort(
            IntStream.range(0, 150)
                .mapToObj(f -> String.format(Locale.ROOT, "ENSG%011d", f))
                .toList());
    for (int i = 0; i < samples; i++) {
      int own = i % 3;
      double depth = random.nextDouble(0.5, 2);
      cohort.add(
          own,
          IntStream.range(0, 150)
              .mapToDouble(
                  f ->
                      poisson(
                          random,
                          depth * (f >= 9 ? 0.2 * Math.pow(1.5, f % 13) : f % 3 == own ? 8 : 1)))
              .toArray());
    }
    return cohort;
  }

  private static int poisson(Random random, double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  private void add(int own, double[] values) {
    labels.add("ABC".substring(own, own + 1));
    rows.add(values);
  }

  Cohort bySample(UnaryOperator<double[]> change) {
    rows.replaceAll(change);
    return this;
  }

  Cohort each(DoubleUnaryOperator change) {
    return bySample(row -> DoubleStream.of(row).map(change).toArray());
  }

  /** Each feature gets a factor and a shift of its own. */
  Cohort onAnotherPlatform() {
    return bySample(
        row ->
            IntStream.range(0, row.length)
                .mapToDouble(f -> row[f] * (1 + f % 4) - f * 5 % 7 * 3)
                .toArray());
  }

  Cohort normalised(double total) {
    return bySample(
        row ->
            DoubleStream.of(row)
                .map(count -> Math.log1p(count * total / DoubleStream.of(row).sum()))
                .toArray());
  }

  /** Keeps the samples with these numbers. */
  Cohort only(IntPredicate kept) {
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (!kept.test(i)) {
        rows.remove(i);
        labels.remove(i);
      }
    }
    return this;
  }

  Cohort withFeatures(List<String> kept) {
    bySample(row -> kept.stream().mapToDouble(name -> row[features.indexOf(name)]).toArray());
    features.clear();
    features.addAll(kept);
    return this;
  }

  String csv() {
    StringBuilder text = new StringBuilder("sample,class," + String.join(",", features) + "\n");
    for (int i = 0; i < rows.size(); i++) {
      text.append('s').append(i).append(',').append(labels.get(i));
      DoubleStream.of(rows.get(i))
          .forEach(value -> text.append(',').append(Double.isNaN(value) ? "" : (float) value));
      text.append('\n');
    }
    return text.toString();
  }
}
