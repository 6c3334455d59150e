package org.discern.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixMarketReaderTest {
  private static final String BANNER = "%%MatrixMarket matrix coordinate integer general\n%\n";

  /** Out of order, and with the 7 in two parts. */
  private static final String ENTRIES =
      "1 5 6\n1 1 5\n3 1 1\n1 2 3\n1 2 4.0e0\n2 3 3\n2 4 4\n3 4 2\n3 6 9\n";

  @TempDir private Path folder;

  @Test
  void aFolderAndAPrefixedMatrixGiveTheSameTable() throws IOException {
    write("", BANNER + "3 6 9\n" + ENTRIES);
    CellFiles.assertIsTheMatrix(read(folder));

    String swapped = ENTRIES.replaceAll("(?m)^(\\d) (\\d)", "$2 $1");
    CellFiles.assertIsTheMatrix(read(write("GSM1_", BANNER + "6 3 9\n" + swapped)));
  }

  @Test
  void entriesInManyBlocksAllArrive() throws IOException {
    int entries = 600_000;
    Random random = new Random(1);
    double[][] sums = new double[3][5];
    StringBuilder lines = new StringBuilder(BANNER + "3 6 " + entries + "\n");
    for (int entry = 0; entry < entries; entry++) {
      int gene = random.nextInt(3);
      int cell = random.nextInt(5);
      int count = random.nextInt(1, 10);
      sums[gene][cell] += count;
      lines.append(gene + 1).append(' ').append(cell + 1).append(' ').append(count).append('\n');
    }

    assertThat(CellFiles.values(read(write("", lines.toString())))).isDeepEqualTo(sums);
  }

  @Test
  void featuresThatShareABandKeepTheirValuesInFullPrecision() throws IOException {
    double[][] values = new double[1001][5];
    StringBuilder lines = new StringBuilder(BANNER.replace("integer", "real") + "1001 6 5005\n");
    for (int cell = 0; cell < 5; cell++) {
      for (int gene = 0; gene < values.length; gene++) {
        values[gene][cell] = gene % 7 == cell ? -0.1 * gene - 1 : (gene + cell) % 3;
        lines.append((gene + 1) + " " + (cell + 1) + " " + values[gene][cell] + "\n");
      }
    }
    Path matrix = write("", lines.toString());
    Files.write(
        folder.resolve("genes.tsv"),
        IntStream.range(0, values.length).mapToObj(gene -> "g" + gene).toList());

    assertThat(CellFiles.values(read(matrix))).isDeepEqualTo(values);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", ",", ";"})
  void listsMayHaveQuotesAndOtherDelimiters(String delimiter) throws IOException {
    write("", BANNER + "3 6 9\n" + ENTRIES);
    for (Path list : List.of(folder.resolve("genes.tsv"), folder.resolve("barcodes.tsv"))) {
      Files.writeString(
          list, Files.readString(list).replaceAll("\\w+", "\"$0\"").replace("\t", delimiter));
    }

    CellFiles.assertIsTheMatrix(read(folder));
  }

  @Test
  void readsSciPysUnsignedIntegers() throws IOException {
    CellFiles.assertIsTheMatrix(
        read(write("", BANNER.replace("integer", "unsigned-integer") + "3 6 9\n" + ENTRIES)));
  }

  @Test
  void ofARawMatrixOnlyTheLabelledBarcodesTakeMemory() throws IOException {
    int droplets = 1_500_000;
    write("", BANNER + "3 " + droplets + " 4\n1 1 9\n1 8 5\n2 9 1\n3 1400001 2\n");
    Files.write(
        folder.resolve("barcodes.tsv"),
        IntStream.range(0, droplets).mapToObj(at -> barcode(at)).toList());
    Files.writeString(
        folder.resolve("types.csv"),
        "barcode,class\n%s,T\n%s,B\n".formatted(barcode(1_400_000), barcode(7)));

    Table table = read(folder);

    assertThat(table.samples().names()).containsExactly(barcode(7), barcode(1_400_000));
    assertThat(CellFiles.values(table)).isDeepEqualTo(new double[][] {{5, 0}, {0, 0}, {0, 2}});
    assertThat(table.origin().warnings())
        .anyMatch(warning -> warning.startsWith("1,499,998 of the 1,500,000 barcodes"));
  }

  private static String barcode(int number) {
    StringBuilder bases = new StringBuilder();
    for (int base = 0; base < 16; base++) {
      bases.append("ACGT".charAt((number >> (2 * base)) & 3));
    }
    return bases + "-1";
  }

  @Test
  void theDigestCoversTheLists() throws IOException {
    Path matrix = write("", BANNER + "3 6 9\n" + ENTRIES);
    String before = read(folder).origin().sha256();
    assertThat(read(matrix).origin().sha256()).isEqualTo(before);

    Files.writeString(folder.resolve("genes.tsv"), "E1\tLYZ\nE2\tCD3E\nE3\tACTB\n");

    assertThat(read(folder).origin().sha256()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 6 2;1 1 5 | line 4: the file has 1 entries, but its header says 2",
        "3 6 1;1 1 | line 4: this line has 2 numbers",
        "3 6 1;4 1 5 | line 4: this entry's row is not between 1 and 3",
        "3 6 1;1 0 5 | column is not between 1 and 6",
        "3 6 1;1 1 5f | no number",
        "3 2000000000 9000000000000 | barcodes.tsv has 6"
      })
  void aFaultIsNamedWithItsLine(String lines, String reason) throws IOException {
    Path matrix = write("", BANNER + lines.replace(';', '\n'));

    assertThatThrownBy(() -> read(matrix)).hasMessageContaining(reason);
  }

  @Test
  void aMatrixWithoutItsListsIsRefused() throws IOException {
    Path matrix = write("", BANNER + "3 6 9\n" + ENTRIES);
    Files.delete(folder.resolve("barcodes.tsv"));

    assertThatThrownBy(() -> read(matrix))
        .hasMessageContaining("Put barcodes.tsv or barcodes.tsv.gz");
  }

  private Path write(String prefix, String matrix) throws IOException {
    Files.writeString(folder.resolve(prefix + "genes.tsv"), "E1\tCD3E\nE2\tLYZ\nE3\tACTB\n");
    Files.writeString(folder.resolve(prefix + "barcodes.tsv"), "c0\nc1\nc2\nc3\nc4\nc5\n");
    Files.writeString(folder.resolve("types.csv"), CellFiles.SHEET);
    return Files.writeString(folder.resolve(prefix + "matrix.mtx"), matrix);
  }

  private Table read(Path table) {
    return CellFiles.read(table, "labels", folder.resolve("types.csv").toString());
  }
}
