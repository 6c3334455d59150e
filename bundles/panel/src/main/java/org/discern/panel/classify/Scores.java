package org.discern.panel.classify;

import java.util.List;
import java.util.function.IntFunction;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Block;
import org.discern.panel.data.Kernels;
import org.discern.panel.data.SampleSet;
import org.discern.panel.model.Column;
import org.jspecify.annotations.Nullable;

/** Each sample's score for each class, less that for the last. Immutable. */
public final class Scores {
  final SampleSet samples;
  final Workers workers;

  /** By block, then class, then sample. */
  final double[][][] blocks;

  /** What a column adds to each class but the last: factor × (slope × z + intercept). */
  @SuppressWarnings("ArrayRecordComponent") // Terms are never compared.
  public record Term(@Nullable Column column, double[] slopes, double[] intercepts, double factor) {
    /** What it adds to a sample of this batch whose raw value is 0. */
    double atZero(int batch, int c) {
      return factor * ((column == null ? 0 : slopes[c] * column.bases[batch]) + intercepts[c]);
    }
  }

  private Scores(SampleSet samples, Workers workers, long values, IntFunction<double[][]> block) {
    this.samples = samples;
    this.workers = workers;
    double[][][] filled = new double[samples.blocks().size()][][];
    workers.forEach(
        filled.length,
        (values + samples.size()) * samples.classCount(),
        b -> filled[b] = block.apply(b));
    blocks = filled;
  }

  /** The sum of the terms. */
  public static Scores of(SampleSet samples, Workers workers, List<Term> terms) {
    return new Scores(
        samples,
        workers,
        values(terms),
        b -> {
          Block block = samples.blocks().get(b);
          return add(new double[samples.classCount() - 1][block.size()], block, terms);
        });
  }

  private static long values(List<Term> terms) {
    long values = 0;
    for (Term term : terms) {
      values += term.column == null ? 0 : term.column.samples.length;
    }
    return values;
  }

  private static double[][] add(double[][] scores, Block block, List<Term> terms) {
    double[] constants = new double[scores.length];
    for (Term term : terms) {
      Column column = term.column;
      int from = column == null ? 0 : column.position(block.from());
      int to = column == null ? 0 : column.position(block.to());
      for (int c = 0; c < scores.length; c++) {
        constants[c] += term.atZero(block.batch(), c);
        if (column != null) {
          column.addTo(scores[c], block.from(), from, to, term.factor * term.slopes[c]);
        }
      }
    }
    for (int c = 0; c < scores.length; c++) {
      Kernels.add(scores[c], constants[c]);
    }
    return scores;
  }
}
