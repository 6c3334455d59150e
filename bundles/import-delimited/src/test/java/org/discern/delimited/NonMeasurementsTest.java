package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.conformance.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is no measurement is left out, and features are named by what lasts. */
class NonMeasurementsTest {
  private static final ReadOptions NEW = ReadOptions.NONE.with(ReadOptions.UNLABELLED, "true");

  private static List<String> names(Table table) {
    return table.features().stream().map(Feature::name).toList();
  }

  /** Eight samples with three genes, and further columns in which # stands for a digit. */
  private static Text with(String headings, String cells) {
    StringBuilder text = new StringBuilder("sample,class,g,h,k," + headings);
    for (int i = 0; i < 8; i++) {
      text.append(
          "|s"
              + i
              + ","
              + "ab".charAt(i % 2)
              + ",0."
              + i
              + ",1.5,2."
              + i
              + ","
              + cells.replace("#", "" + (1 + i * 5 % 7)));
    }
    return Text.of(text.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      umap_1,umap_2 => 1.#,2.# => embeddings
      X_pca-0,X_pca-1,tSNE.1,tSNE.2 => 1.#,2.#,3.#,4.# => embeddings
      seurat_clusters,RNA_snn_res.0.5,leiden => #,#,# => clusters
      nCount_RNA,percent.mt,n_genes_by_counts,S.Score => #00,0.#,#0,0.# => figures of quality
      NegPrb1,NegControlProbe_00042,Blank-7,SystemControl12 => #,#,#,# => control probes
      fov,CenterX_global_px => #,#00 => positions
      MRN,Barcode,phone => 1#,2#,3# => record numbers
      x => 4#81#27 => record numbers
      x => 555-010-12#4 => record numbers
      x,y,z => 2021-03-0#,#/3/2021,#-Mar-21 => dates
      x => 2021030# => dates
      scan_date => 4400# => dates
      """)
  void theseAreLeftOutUnlessKept(String headings, String cells, String kind) {
    Table table = with(headings, cells).read();

    assertThat(names(table)).containsExactly("g", "h", "k");
    assertThat(table.origin().warnings()).singleElement().asString().contains(kind, "--keep");
    assertThat(
            with(headings, cells)
                .read(ReadOptions.NONE.with(ReadOptions.KEEP, headings))
                .features())
        .hasSize(3 + headings.split(",", -1).length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      PCA3,PC1,UMPS => 1.#,2.#,3.#
      red_cells => 4#00000
      a,b,c,d => 4#81#27,2#8127#,91#127#,1#8#273
      updated,mandate => 0.#,0.#
      """)
  void theseAreMeasurements(String headings, String cells) {
    assertThat(with(headings, cells).read().features()).hasSize(3 + headings.split(",", -1).length);
  }

  @Test
  void aTableOfComponentsAloneIsMeantAsItIs() {
    assertThat(names(Text.of("sample,class,PC1,PC2|u,A,1,2|v,B,3,4").read()))
        .containsExactly("PC1", "PC2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      Protein Group,SubGroup,Protein,Protein ID,u Razor Intensity,v Razor Intensity|7,a,spP1,P1,1,2 => u Razor Intensity:null v Razor Intensity:null P1=1/2
      Protein,Protein ID,Combined Spectral Count,u Spectral Count,u Intensity,u MaxLFQ Intensity|sp,P1,9,8,7,1|contam_x,P2,9,8,7,1 => u MaxLFQ Intensity:null P1=1
      row ID,row m/z,row retention time,u Peak area,v Peak area|7,180.06339,5.214,1,2 => u Peak area:null v Peak area:null mz180.0634_rt5.21=1/2
      Run,Protein.Group,PG.MaxLFQ,Precursor.Id,Precursor.Quantity|u,P1,1,AK2,5|u,P1,1,AR2,6|v,P1,2,AK2,7|v,P2,3,CK2,8 => u:null v:null P1=1/2 P2=-/3
      R.FileName,PG.ProteinGroups,PG.Quantity,FG.Quantity|u,P1,1,5|u,P1,1,6|v,P1,Filtered,7|v,P2,3,8 => u:null v:null P1=1/- P2=-/3
      Assay,IL6,IL6,CA1,Plate ID,QC Warning|Uniprot ID,P1,P1,P2,,|OlinkID,OID1,OID2,OID3,,|u,1,2,3,p,Pass|CONTROL_SAMPLE_1,1,1,1,p,Pass|LOD,0,0,0,, => u:null IL6_OID1=1 IL6_OID2=2 CA1=3
      """)
  void featuresAreNamedByWhatLasts(String file, String summary) {
    assertThat(Tables.summary(Text.of(file).read(NEW))).isEqualTo(summary);
  }

  @Test
  void numbersWithNothingThatLastsMatchNoOtherRun() {
    List<String> one = names(Text.of("row ID,u Peak area,v Peak area|7,1,2").read(NEW));
    ReadOptions expecting = NEW.with(ReadOptions.EXPECTED_FEATURES, "7\n" + one.get(0));

    assertThat(names(Text.of("row ID,x Peak area,y Peak area|7,1,2").read(expecting)))
        .doesNotContain("7", one.get(0));
  }
}
