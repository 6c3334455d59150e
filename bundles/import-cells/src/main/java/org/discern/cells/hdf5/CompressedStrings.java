package org.discern.cells.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.filter.PipelineFilterWithData;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads a packed list of texts of any length. For those, some versions of HDF5 give the filters no
 * parameters, which jHDF needs. LZF then runs all the same, and shuffling is skipped.
 */
final class CompressedStrings {
  private static final int DEFLATE = 1;
  private static final int LZF = 32_000;

  private CompressedStrings() {}

  static boolean lackParameters(Dataset vector) {
    return vector.isVariableLength()
        && vector.getFilters().stream().anyMatch(filter -> filter.getFilterData().length == 0);
  }

  static Object read(ChunkedDataset vector) {
    int length = vector.getDimensions()[0];
    int step = vector.getChunkDimensions()[0];
    int each = vector.getDataType().getSize();
    ByteBuffer all = ByteBuffer.allocate(Math.multiplyExact(length, each));
    for (int from = 0; from < length; from = Math.addExact(from, step)) {
      all.put(
          chunk(vector, from, Math.multiplyExact(step, each)),
          0,
          Math.min(step, length - from) * each);
    }
    return DatasetReader.readDataset(
        vector.getDataType(),
        all.flip().order(ByteOrder.LITTLE_ENDIAN),
        length,
        vector.getHdfFile().getHdfBackingStorage());
  }

  private static byte[] chunk(ChunkedDataset vector, int from, int bytes) {
    ByteBuffer stored = vector.getRawChunkBuffer(new int[] {from});
    byte[] chunk = new byte[stored.remaining()];
    stored.get(chunk);
    for (PipelineFilterWithData filter : vector.getFilters()) {
      if (filter.getId() == LZF) {
        chunk = new LzfFilter().decode(chunk, new int[] {0, 0, bytes});
      } else if (filter.getId() == DEFLATE) {
        chunk = new DeflatePipelineFilter().decode(chunk, filter.getFilterData());
      }
    }
    return chunk;
  }
}
