package org.discern.cells.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.cells.matrix.MatrixBuilder;

/** Reads a matrix a slice at a time. Other threads unpack the slices ahead. */
record StoredMatrix(Nodes nodes, MatrixBuilder matrix) {
  private static final int SLICE = 1 << 17;
  private static final int AHEAD = Math.min(4, Runtime.getRuntime().availableProcessors());

  private interface Reading<T> {
    T read(long from, int count);
  }

  void requireShape(Node node, double[] shape, int rows, int columns) {
    if (!Arrays.equals(shape, new double[] {rows, columns})) {
      throw nodes.damaged(
          node,
          "has the shape %s, but there are names for %d by %d"
              .formatted(String.join(" by ", Elements.texts(shape)), rows, columns));
    }
  }

  /** A sample in each row. */
  void dense(Dataset values) {
    int width = matrix.features();
    requireShape(values, Elements.numbers(values.getDimensionsAsLong()), matrix.samples(), width);
    slices(
        width == 0 ? 0 : matrix.samples(),
        step(values, SLICE / Math.max(1, width) + 1),
        (from, count) -> (Object[]) values.getData(new long[] {from, 0}, new int[] {count, width}),
        (rows, from) -> {
          for (int row = 0; row < rows.length; row++) {
            double[] numbers = Elements.numbers(rows[row]);
            for (int feature = 0; feature < width; feature++) {
              matrix.add((int) from + row, feature, numbers[feature]);
            }
          }
        });
  }

  /** Compressed rows or columns: a line of entries for each sample, or for each feature. */
  void compressed(Group group, boolean bySample) {
    Dataset values = nodes.vector(group, "data");
    Dataset indices = nodes.vector(group, "indices");
    double[] starts = Elements.numbers(nodes.values(nodes.vector(group, "indptr")));
    int lines = bySample ? matrix.samples() : matrix.features();
    if (starts.length != lines + 1
        || starts[0] != 0
        || IntStream.range(0, lines).anyMatch(line -> !(starts[line] <= starts[line + 1]))
        || starts[lines] != (double) values.getSize()
        || values.getSize() != indices.getSize()) {
      throw nodes.damaged(
          group,
          "has an indptr that does not fit its %d lines, %d indices and %d values"
              .formatted(lines, indices.getSize(), values.getSize()));
    }
    slices(
        values.getSize(),
        Math.max(step(values, SLICE), step(indices, SLICE)),
        (from, count) -> List.of(slice(indices, from, count), slice(values, from, count)),
        (slice, from) -> add(group, bySample, starts, from, slice.get(0), slice.get(1)));
  }

  private void add(
      Group group,
      boolean bySample,
      double[] starts,
      long from,
      double[] indices,
      double[] values) {
    int length = bySample ? matrix.features() : matrix.samples();
    int line = -Arrays.binarySearch(starts, (double) from + 0.5) - 2;
    for (int j = 0; j < indices.length; j++) {
      while (starts[line + 1] <= (double) (from + j)) {
        line++;
      }
      int index = (int) indices[j];
      if (index < 0 || index >= length || index != indices[j]) {
        throw nodes.damaged(
            group,
            String.format(
                Locale.ROOT,
                "has the index %.0f at position %d, but only %d %s",
                indices[j],
                from + j,
                length,
                bySample ? "features" : "samples"));
      }
      matrix.add(bySample ? line : index, bySample ? index : line, values[j]);
    }
  }

  private static double[] slice(Dataset vector, long from, int count) {
    return Elements.numbers(vector.getData(new long[] {from}, new int[] {count}));
  }

  /** Whole chunks, so that none is unpacked twice. */
  private static int step(Dataset dataset, int least) {
    int chunk = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[0] : 1;
    return chunk * Math.max(1, least / chunk);
  }

  private static <T> void slices(long length, int step, Reading<T> read, ObjLongConsumer<T> use) {
    Deque<ForkJoinTask<T>> ahead = new ArrayDeque<>();
    long next = 0;
    for (long from = 0; from < length; from += step) {
      for (; next < length && ahead.size() < AHEAD; next += step) {
        long start = next;
        ahead.add(
            ForkJoinPool.commonPool()
                .submit(() -> read.read(start, (int) Math.min(step, length - start))));
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new DiscernException(
            DiscernException.Kind.CANCELLED, "cancelled while the table was being read.");
      }
      use.accept(ahead.remove().join(), from);
    }
  }
}
