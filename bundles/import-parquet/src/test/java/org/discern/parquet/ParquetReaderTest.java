package org.discern.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.delimited.DelimitedReader;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files come from src/test/python. */
class ParquetReaderTest {
  @ParameterizedTest
  @ValueSource(strings = {"snappy", "gzip", "zstd", "lz4", "pages", "plain"})
  void readsTheIndexCategoriesAndMissingValues(String name) throws IOException {
    Table table = read(bytes(name + ".parquet"), ReadOptions.NONE);

    assertIsTheTable(table);
    assertThat(table.samples().label(2)).isEqualTo("B");
  }

  @Test
  void featuresMayBeInRows(@TempDir Path folder) throws IOException {
    Path sheet =
        Files.writeString(folder.resolve("sheet.csv"), "sample,class\ns1,A\ns2,A\ns3,B\ns4,B\n");

    assertIsTheTable(
        read(bytes("genes.parquet"), ReadOptions.NONE.with(ReadOptions.LABELS, sheet.toString())));
  }

  @Test
  void anIndexThatIsStoredAsARangeNamesTheSamples() throws IOException {
    assertThat(read(bytes("range.parquet"), ReadOptions.NONE).samples().names())
        .containsExactly("10", "12", "14", "16");
  }

  @Test
  void numbersKeepTheirValuesAndDatesAreNoNumbers() throws IOException {
    Table table = read(bytes("kinds.parquet"), ReadOptions.NONE);

    assertThat(table.features().stream().filter(feature -> !feature.nominal()).map(Feature::values))
        .containsExactly(
            new double[] {4e9, 1, 1, 9},
            new double[] {0.5, -3, 0x1p-24, 0.5},
            new double[] {0.5, -3, 8, 0.5},
            new double[] {1.25, -0.5, 3, 1.25});
    assertThat(table.origin().warnings())
        .anyMatch(warning -> warning.endsWith("left out: list, record."));
  }

  @Test
  void aRefusalNamesTheWayOut() throws IOException {
    assertRefused(bytes("brotli.parquet"), "packed with BROTLI. Write it again");
    assertRefused(bytes("table.feather"), "pandas.read_feather(FILE).to_parquet");
    assertRefused(Arrays.copyOf(bytes("snappy.parquet"), 500), "cut off");
    byte[] garbled = bytes("snappy.parquet");
    Arrays.fill(garbled, 8, 60, (byte) -1);
    assertRefused(garbled, "cannot be read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PAR1", "FEA1", "ARROW1", "RDX"})
  void aTextMayStartAsABinaryFormatDoes(String gene) {
    byte[] text = (gene + ",class\n1.5,A\n2.5,B\n").getBytes(StandardCharsets.UTF_8);

    assertThat(read(text, ReadOptions.NONE).origin().reader()).isEqualTo("delimited");
  }

  private static void assertRefused(byte[] file, String reason) {
    assertThatThrownBy(() -> read(file, ReadOptions.NONE)).hasMessageContaining(reason);
  }

  private static void assertIsTheTable(Table table) {
    assertThat(table.samples().names()).containsExactly("s1", "s2", "s3", "s4");
    assertThat(table.features()).map(Feature::name).containsExactly("x", "n");
    assertThat(table.features())
        .map(feature -> Arrays.toString(feature.values()))
        .containsExactly("[1.5, NaN, -2.25, 1.5]", "[7.0, 300.0, NaN, -1.0]");
  }

  private static byte[] bytes(String name) throws IOException {
    try (InputStream in = ParquetReaderTest.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    }
  }

  private static Table read(byte[] file, ReadOptions options) {
    return new WhiteboardImporter(List.of(new DelimitedReader(), new ParquetReader()))
        .read(new ByteArrayInputStream(file), "table", options);
  }
}
