package org.discern.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.delimited.DelimitedReader;
import org.discern.importing.WhiteboardImporter;

/** The real importer in a small heap, and the matrix that all test files hold. */
final class CellFiles {
  /** By gene. The sixth cell has no type, and is left out. */
  static final double[][] COUNTS = {{5, 7, 0, 0, 6}, {0, 0, 3, 4, 0}, {1, 0, 0, 2, 0}};

  static final String SHEET = "barcode,class\nc0,T\nc1,T\nc2,Mono\nc3,Mono\nc4,T\n";

  private CellFiles() {}

  /** The options come as names and values by turns. */
  static Table read(Path file, String... options) {
    ReadOptions all = ReadOptions.NONE;
    for (int i = 0; i < options.length; i += 2) {
      all = all.with(options[i], options[i + 1]);
    }
    return new WhiteboardImporter(
            List.of(new DelimitedReader(), new Hdf5Reader(), new MatrixMarketReader()), 256 << 20)
        .read(file, all);
  }

  static double[][] values(Table table) {
    return table.features().stream().map(Feature::values).toArray(double[][]::new);
  }

  static void assertIsTheMatrix(Table table) {
    assertThat(values(table)).isDeepEqualTo(COUNTS);
    assertThat(table.features()).map(Feature::name).containsExactly("CD3E", "LYZ", "ACTB");
    assertThat(table.samples().names()).containsExactly("c0", "c1", "c2", "c3", "c4");
    assertThat(IntStream.range(0, 5).mapToObj(table.samples()::label))
        .containsExactly("T", "T", "Mono", "Mono", "T");
    assertThat(table.features().get(1).stored()).isEqualTo(2);
  }
}
