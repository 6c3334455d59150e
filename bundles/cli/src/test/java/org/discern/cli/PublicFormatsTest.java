package org.discern.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files as their users saved them, against readings that others made. */
class PublicFormatsTest {
  private static final Path DATA = Path.of(System.getProperty("discern.data", "absent"), "formats");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      @GSE285754_series_matrix.txt --class strain => 18 samples, 757 features => 5xFAD (14), C57BL/6J (4)
      @gse201926_raw_counts.tsv.gz --labels @gse201926_series_matrix.txt.gz --class phenotype => 12 samples, 39376 features => insensitivity (6)
      @GDS507.soft.gz => 17 samples, 22645 features => RCC (9), normal (8)
      @all_aml_train.gct --labels @all_aml_train.cls => 38 samples, 7129 features => ALL (27), AML (11)
      @test_p100.gct --class pert_type => 96 samples, 96 features => ctrl_vehicle (3), trt_cp (93)
      @labor.arff => 57 samples, 16 features => 326 of
      @InstancesTest.arff --class NominalAtt1 => 21 samples, 3 features => g (9), r (12)
      @heart_scale => 270 samples, 13 features => +1 (120), -1 (150)
      @Heart.csv --class AHD => 303 samples, 13 features => No (164), Yes (139)
      @exprsData.txt --labels @pData.txt --class type => 26 samples, 500 features => Case (15), Control (11)
      @pasilla_gene_counts.tsv --labels @pasilla_sample_annotation.csv --partial-names => 7 samples, 14599 features => treated (3), untreated (4)
      @prok_CDS.count --labels @experimental_design.txt --partial-names => 6 samples, 5059 features => liver (3), spleen (3)
      @GastricCancer_NMR.xlsx => 140 samples, 149 features => BN (40), GC (43), HE (40), QC (17)
      """)
  void eachGivesItsTrueReading(String arguments, String shape, String more, @TempDir Path folder)
      throws IOException {
    assumeTrue(Files.isDirectory(DATA), "the public data is not at " + DATA);
    Files.createSymbolicLink(folder.resolve("data"), DATA.toAbsolutePath());

    var outcome = new CommandFixture(folder).run("inspect " + arguments.replace("@", "data/"));

    assertThat(outcome.out()).as(outcome.err()).contains(shape, more);
  }
}
