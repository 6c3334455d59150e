package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.conformance.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleSheetTest {
  private static final String TABLE = "id,ko1,unko1,ko12|7,1,2,3|8,4,5,6";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      sample,class|ko12,C|unko1,B|ko1,A => ``
      n,kind,file|1,B,unko1|2,A,ko1|3,C,ko12|4,D,other => class=kind
      sample,unko1,ko12,ko1|class,B,C,A => ``
      unko1,B|ko12,C|ko1,A => class=column 2
      sample,run,class|ko1,r1,A|ko1,r2,A|unko1,r3,B|ko12,r4,C => ``
      file,class|ko12fb,C|unko1fb,B|ko1fb,A => partial-names
      file,class|/a/ko12.bam,C|/a/unko1.bam,B|KO-1,A => partial-names
      """)
  void joinsByName(String sheet, String options) throws IOException {
    assertThat(Tables.summary(read(TABLE, sheet, options)))
        .isEqualTo("ko1:A unko1:B ko12:C 7=1/2/3 8=4/5/6");
    assertThat(Tables.summary(read("id,7,8|ko1,1,4|unko1,2,5|ko12,3,6", sheet, options)))
        .isEqualTo("ko1:A unko1:B ko12:C 7=1/2/3 8=4/5/6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      file,class|ko12fb,C|unko1fb,B|ko1fb,A => `` => partial-names` would pair "ko1" with "ko1fb"
      file,class|ko1_a,A|ko1_b,B|unko1,B|ko12,C => partial-names => "ko1" match the sample sheet's only in part, and in more than one way
      n,class|1,A|2,B|12,C => partial-names;features-in=rows => never by position
      sample,class|a,A|b,B|c,C => `` => Give `features-in
      sample,class|ko1,A|ko1,B|unko1,B => `` => "ko1" is listed twice
      sample,sex,kind|ko1,m,A|unko1,f,A|ko12,f,B => `` => kind: "A" 2, "B" 1
      """)
  void refusesToGuess(String sheet, String options, String cause) {
    assertThatThrownBy(() -> read(TABLE, sheet, options)).hasMessageContaining(cause);
  }

  @Test
  void showsBothSidesOfANameThatFindsNoPartner() throws IOException {
    Table table = read(TABLE, "sample,class,run|ko1,A,x|unko1,B,y|ko21,C,x", "batch=run");

    assertThat(Tables.summary(table)).isEqualTo("ko1:A unko1:B 7=1/2 8=4/5");
    assertThat(table.samples().annotations()).containsEntry("run", List.of("x", "y"));
    assertThat(table.origin().warnings())
        .anyMatch(warning -> warning.contains("Near misses: \"ko12\" and \"ko21\""));
    assertThat(table.origin().labelsSha256()).hasSize(64).isNotEqualTo(table.origin().sha256());
  }

  @Test
  void theHierarchyIsAnAnnotationAndNeverAFeature() throws IOException {
    for (Table table :
        List.of(
            Text.of("id,class,Lineage,7,8|ko1,A,01,1,4|unko1,B,01,2,5|ko12,C,02,3,6")
                .read("hierarchy=lineage"),
            Text.of("id,ko1,unko1,ko12|class,A,B,C|lineage,01,01,02|7,1,2,3|8,4,5,6")
                .read("hierarchy=lineage"),
            read(
                TABLE,
                "sample,class,lineage|ko12,C,02|ko1,A,01|unko1,B,01",
                "hierarchy=lineage"))) {
      assertThat(Tables.summary(table)).isEqualTo("ko1:A unko1:B ko12:C 7=1/2/3 8=4/5/6");
      assertThat(table.samples().annotations()).containsEntry("lineage", List.of("01", "01", "02"));
    }
  }

  private Table read(String table, String sheet, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("sheet.csv"), sheet.replace('|', '\n'));
    return Text.of(table).read(Tables.options(options).with(ReadOptions.LABELS, file.toString()));
  }
}
