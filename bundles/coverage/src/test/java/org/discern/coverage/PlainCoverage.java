package org.discern.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.SamplePair;

/** A random table, and its model's plain twin, which counts one feature and one pair at a time. */
final class PlainCoverage {
  private static final int[] SIZES = {2, 7, 63, 64, 65, 130};
  private static final int[] LEVELS = {2, 2, 3, 5, 300};

  final DiscreteTable table;
  final BitSet excluded = new BitSet();
  final BitModel model;
  final List<SamplePair> pairs = new ArrayList<>();
  private final Map<SamplePair, BitSet> covering = new HashMap<>();

  PlainCoverage(SplittableRandom random) {
    int samples = SIZES[random.nextInt(SIZES.length)];
    int classes = random.nextInt(2, 9);
    int mostLevels = LEVELS[random.nextInt(LEVELS.length)];
    double missing = random.nextBoolean() ? 0.15 : 0;
    int leftOut = random.nextInt(3);
    List<DiscreteFeature> features = new ArrayList<>();
    for (int j = SIZES[random.nextInt(SIZES.length)] + leftOut; j > 0; j--) {
      int count = random.nextBoolean() ? 2 : mostLevels;
      short[] levels = new short[samples];
      for (int i = 0; i < samples; i++) {
        levels[i] =
            random.nextDouble() < missing ? DiscreteFeature.MISSING : (short) random.nextInt(count);
      }
      List<Double> cuts = IntStream.range(1, count).asDoubleStream().boxed().toList();
      features.add(
          new DiscreteFeature(new Candidate("F" + j, null, cuts, List.of(), Map.of()), levels));
    }
    random.ints(0, features.size()).distinct().limit(leftOut).forEach(excluded::set);
    List<String> labels =
        IntStream.range(0, samples)
            .mapToObj(i -> "c" + (i < 2 ? i : random.nextInt(classes)))
            .toList();
    table = new DiscreteTable(Samples.of(Collections.nCopies(samples, "S"), labels), features);
    int batchCount = random.nextBoolean() ? 1 : random.nextInt(2, 6);
    List<String> batches =
        IntStream.range(0, samples)
            .mapToObj(i -> "b" + (i < 2 ? 0 : random.nextInt(batchCount)))
            .toList();
    model = (BitModel) new BitCoverage().model(table, batches, excluded, 2);
    for (int a = 0; a < samples; a++) {
      for (int b = a + 1; b < samples; b++) {
        if (batches.get(model.row(a)).equals(batches.get(model.row(b)))) {
          pairs.add(new SamplePair(a, b));
        }
      }
    }
  }

  boolean sameClass(SamplePair pair) {
    return table.samples().classOf(model.row(pair.first()))
        == table.samples().classOf(model.row(pair.second()));
  }

  boolean covers(int feature, SamplePair pair) {
    return covering.computeIfAbsent(pair, this::compare).get(feature);
  }

  String name(int feature) {
    return table.features().get(model.column(feature)).candidate().name();
  }

  IntStream covering(SamplePair pair) {
    return covering.computeIfAbsent(pair, this::compare).stream();
  }

  int count(SamplePair pair) {
    return (int) covering(pair).count();
  }

  int need(SamplePair pair, Demand demand) {
    return sameClass(pair)
        ? demand.beta()
        : demand.capped() ? Math.min(demand.alpha(), count(pair)) : demand.alpha();
  }

  double surplus(SamplePair pair, double[] point, Demand demand) {
    return covering(pair).mapToDouble(j -> point[j]).sum() - need(pair, demand);
  }

  /** How many features of a set cover each pair within the classes, or between them. */
  IntStream counts(boolean sameClass, IntPredicate set) {
    return pairs.stream()
        .filter(pair -> sameClass(pair) == sameClass)
        .mapToInt(pair -> (int) covering(pair).filter(set).count());
  }

  private BitSet compare(SamplePair pair) {
    BitSet features = new BitSet();
    boolean same = sameClass(pair);
    for (int j = 0; j < model.features(); j++) {
      DiscreteFeature feature = table.features().get(model.column(j));
      int x = feature.level(model.row(pair.first()));
      int y = feature.level(model.row(pair.second()));
      features.set(
          j, x != DiscreteFeature.MISSING && y != DiscreteFeature.MISSING && (x == y) == same);
    }
    return features;
  }
}
