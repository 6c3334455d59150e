package org.discern.engine.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Orders vectors so that neighbours are alike: splits them across their first principal component,
 * and then each half likewise. Takes O(n d log n) time, and no matrix of distances.
 */
final class Seriation {
  private static final int ITERATIONS = 5;

  private final float[][] vectors;
  private final List<Integer> order = new ArrayList<>();

  private Seriation(float[][] vectors) {
    this.vectors = vectors;
  }

  /** The members, which index the vectors, in their new order. */
  static List<Integer> of(List<Integer> members, float[][] vectors) {
    Seriation seriation = new Seriation(vectors);
    seriation.place(members, -1);
    return seriation.order;
  }

  /** The follower is a vector that will come after the members, or -1 if none is known. */
  private void place(List<Integer> members, int follower) {
    if (members.size() < 2) {
      order.addAll(members);
      return;
    }
    float[] mean = new float[vectors[0].length];
    members.forEach(member -> add(mean, 1f / members.size(), vectors[member]));
    float[] axis = principalAxis(members, mean);
    double middle = dot(mean, axis);
    // Each half goes next to the neighbour that it is nearer to.
    boolean flip =
        order.isEmpty()
            ? follower >= 0 && dot(vectors[follower], axis) < middle
            : dot(vectors[order.get(order.size() - 1)], axis) > middle;
    Map<Integer, Double> places = new HashMap<>();
    members.forEach(
        member -> places.put(member, (flip ? -1 : 1) * (dot(vectors[member], axis) - middle)));
    List<Integer> sorted =
        members.stream()
            .sorted(Comparator.comparing(member -> places.getOrDefault(member, 0.0)))
            .toList();
    int below = (int) places.values().stream().filter(place -> place < 0).count();
    // Neither half may be tiny, which bounds the depth.
    int least = Math.max(1, members.size() / 8);
    int cut = Math.max(least, Math.min(members.size() - least, below));
    place(sorted.subList(0, cut), sorted.get(cut));
    place(sorted.subList(cut, sorted.size()), follower);
  }

  /** By power iteration, from the member that is farthest from the mean. */
  private float[] principalAxis(List<Integer> members, float[] mean) {
    int farthest =
        Collections.max(
            members,
            Comparator.comparingDouble(
                member -> dot(vectors[member], vectors[member]) - 2 * dot(vectors[member], mean)));
    float[] axis = vectors[farthest].clone();
    add(axis, -1, mean);
    for (int round = 0; round < ITERATIONS && members.size() > 2; round++) {
      double length = Math.sqrt(dot(axis, axis));
      if (length == 0) {
        break;
      }
      double middle = dot(mean, axis);
      float[] next = new float[mean.length];
      for (int member : members) {
        // The weights sum to 0, so the mean need not be subtracted from the vectors.
        add(next, (float) ((dot(vectors[member], axis) - middle) / length), vectors[member]);
      }
      axis = next;
    }
    return axis;
  }

  private static void add(float[] sum, float weight, float[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * vector[i];
    }
  }

  private static double dot(float[] first, float[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
