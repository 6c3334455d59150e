package org.discern.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On files that AnnData and h5py wrote, by src/test/python/write_files.py. */
class Hdf5ReaderTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "csr-gzip",
        "csc-lzf",
        "dense",
        "records",
        "categories-apart",
        "texts-lzf",
        "texts-shuffled"
      })
  void everyLayoutGivesTheSameTable(String name) throws IOException {
    CellFiles.assertIsTheMatrix(
        CellFiles.read(file(name + ".h5ad"), "class", "type", "layer", "X"));
  }

  @Test
  void obsGivesBatchesAndGroupsAndVarGivesAnnotations() throws IOException {
    Table table =
        CellFiles.read(
            file("csr-gzip.h5ad"),
            "class",
            "type",
            "batch",
            "donor",
            "group",
            "naïve",
            "layer",
            "X");

    assertThat(table.samples().annotations())
        .containsEntry("donor", List.of("1", "2", "1", "2", "1"));
    assertThat(table.samples().groups().values())
        .containsExactly("True", "False", "True", "False", "True");
    assertThat(table.features().get(1).annotations()).isEqualTo(Map.of("gene_ids", "ENSG2"));
  }

  @Test
  void aLayerOrTheRawMatrixCanBeChosen() throws IOException {
    Path file = file("csc-lzf.h5ad");

    Table third = CellFiles.read(file, "class", "type", "layer", "third");
    Table raw = CellFiles.read(file, "class", "type");

    assertThat(third.features().get(0).value(0)).isEqualTo(5.0 / 3);
    assertThat(third.origin().assumptions()).containsEntry("matrix", "third (not X, raw)");
    assertThat(raw.features()).map(Feature::name).containsExactly("A", "B");
    assertThat(raw.features().get(1).values()).containsExactly(0, 0, 6, 8, 0);
    assertThatThrownBy(() -> CellFiles.read(file, "layer", "counts"))
        .hasMessageContaining("one of: X, third, raw");
  }

  @Test
  void theOptionsForCellsOfTextHoldHereToo() throws IOException {
    Table table =
        CellFiles.read(
            file("dense.h5ad"),
            "class",
            "type",
            "layer",
            "X",
            "ignore",
            "LYZ",
            "missing",
            "7",
            "drop-samples",
            "c0",
            "nominal",
            "ACTB");

    assertThat(table.features().get(0).values()).containsExactly(Double.NaN, 0, 0, 6);
    assertThat(table.features().get(1).categories()).containsExactly("0", "2");
  }

  @Test
  void aColumnOfObsIsTheHierarchy() throws IOException {
    Table table = CellFiles.read(file("csr-gzip.h5ad"), "class", "type", "hierarchy", "type");

    assertThat(table.samples().annotations().get("type"))
        .hasSameElementsAs(table.samples().classNames());
  }

  @Test
  void countsAreScaledByTheTotalOfTheirCell() throws IOException {
    Table table =
        CellFiles.read(
            file("csr-gzip.h5ad"), "class", "type", "layer", "X", "normalize", "log-cp10k");

    assertThat(table.features().get(0).value(0)).isCloseTo(Math.log1p(1e4 * 5 / 6), within(1e-6));
    assertThat(table.features().get(1).values()[0]).isZero();
    assertThat(table.features().get(1).sparse()).isTrue();
  }

  @Test
  void cellRangerFilesSayWhichFeaturesWereTaken() throws IOException {
    String sheet = Files.writeString(folder.resolve("types.csv"), CellFiles.SHEET).toString();

    Table genes = CellFiles.read(file("ranger3.h5"), "labels", sheet);

    assertThat(genes.features()).map(Feature::name).containsExactly("CD3E", "LYZ");
    assertThat(genes.origin().assumptions())
        .containsEntry("feature type", "Gene Expression (not Antibody Capture)")
        .containsEntry("genome", "hg, mm");
    CellFiles.assertIsTheMatrix(
        CellFiles.read(file("ranger3.h5"), "labels", sheet, "layer", "all"));
    Table first = CellFiles.read(file("ranger2.h5"), "labels", sheet);
    CellFiles.assertIsTheMatrix(first);
    assertThat(first.origin().assumptions()).containsEntry("genome", "hg (not mm)");
    assertThat(
            CellFiles.values(CellFiles.read(file("ranger2.h5"), "labels", sheet, "layer", "mm"))[1])
        .containsExactly(0, 0, 30, 40, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "index.h5ad | /X has the index 3 at position 5, but only 3 features",
        "indptr.h5ad | indptr that does not fit",
        "code.h5ad | has the code 2, but only 2 categories",
        "link.h5ad | links are not followed",
        "outside.h5ad | External Data Files",
        "filter.h5ad | a filter other than gzip and lzf",
        "huge.h5ad | claims 8,000,000,000 bytes, more than the file can hold",
        "cells.loom | scanpy.read_loom"
      })
  void aFaultIsNamed(String name, String reason) throws IOException {
    Path file = file(name);
    file("dense.h5ad");

    assertThatThrownBy(() -> CellFiles.read(file, "class", "type"))
        .isInstanceOf(DiscernException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(reason);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(file("csr-gzip.h5ad"));
    for (int length = 9; length < whole.length; length += 1 + length / 3) {
      Path cut = Files.write(folder.resolve("cut.h5ad"), Arrays.copyOf(whole, length));

      assertThatThrownBy(() -> CellFiles.read(cut, "class", "type"))
          .isInstanceOf(DiscernException.class)
          .hasMessageContaining("Download or copy it again");
    }
  }

  @Test
  void changedBytesGiveATableOrARefusalAndNothingElse() throws IOException {
    byte[] whole = Files.readAllBytes(file("categories-apart.h5ad"));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] changed = whole.clone();
      random.ints(8, 8, whole.length).forEach(at -> changed[at] = (byte) random.nextInt());
      try {
        CellFiles.read(Files.write(folder.resolve("changed.h5ad"), changed), "class", "type");
      } catch (DiscernException e) {
        assertThat(e.kind()).isEqualTo(DiscernException.Kind.INPUT);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  @Test
  void zarrAndRdsAreNamedWithTheWayToConvertThem() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("z")).resolve("zarr.json"), "{}");
    Path rds =
        Files.write(folder.resolve("seurat"), HexFormat.of().parseHex("580a0000000300040401"));

    assertThatThrownBy(() -> CellFiles.read(folder.resolve("z"))).hasMessageContaining("read_zarr");
    assertThatThrownBy(() -> CellFiles.read(rds)).hasMessageContaining("write10xCounts");
  }

  private Path file(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/" + name + ".gz"))) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"T/B", "CD4/CD8"})
  void aColumnOfObsMayHaveASlashInItsName(String column) throws IOException {
    CellFiles.assertIsTheMatrix(CellFiles.read(file("slashes.h5ad"), "class", column));
  }

  @Test
  void aFileInANewerHdf5IsNotCalledDamaged() {
    assertThatThrownBy(() -> CellFiles.read(file("latest.h5ad"), "class", "type"))
        .hasMessageContaining("write_h5ad")
        .hasMessageNotContaining("damaged");
  }
}
