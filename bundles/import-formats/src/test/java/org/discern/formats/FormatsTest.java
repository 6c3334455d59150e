package org.discern.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.table.Table;
import org.discern.conformance.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  private static final String GCT = "#1.2|1\t3|Name\tDescription\tu\tv\tw|g\t\"a, b\"\t1\t\t3";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      @relation r|@attribute s string|@attribute 'a b' {0,NA,'?'}|@attribute c {p,P}|@data|'it\\'s',NA,P % x|v '?' p,{2}|{0 w}|z,?,p => `` => it's:P v:p w:p z:p a b=NA/?/0/-
      ^HEADER|!Title\tt|^TABLE_BEGIN|\t\t\tSeqId\t1-1\t2-1|\t\t\tTarget\tA\tB|SampleId\tSampleType\tArm|u\tSample\tA\t\t1\t2|c\tCalibrator\tA\t\t9\t9|v\tSample\tB\t\t3\tNA => class=Arm => u:A v:B 1-1=1/3 2-1=2/-
      `# made here|+1 qid:3 0:5 2:1 # x|-1|-1 1:2` => `` => line 2:+1 line 3:-1 line 4:-1 0=5/0/0 1=0/0/2 2=1/0/0
      `# Program:featureCounts v2; Command:"featureCounts" "--extraAttributes" "rank,gc"|Geneid\tChr\tStart\tEnd\tStrand\tLength\trank\tgc\tu\tv|g\t1\t1\t9\t+\t9\t3\t0.4\t1\t2` => unlabelled => u:null v:null g=1/2
      1 1:5 => unlabelled;expected-features=2 => line 1:1 1=5 2=0
      !Series_x|!Sample_characteristics_ch1\tsex: m\tline: n/a|!Sample_characteristics_ch1\tline: K\t|!series_matrix_table_begin|ID_REF\tu\tv|g\tnull\t2|!series_matrix_table_end => class=line => u:K v:n/a g=-/2
      !Series_x|!Sample_characteristics_ch1\tsex: m\tline: n/a|!Sample_characteristics_ch1\tline: K\t|!series_matrix_table_begin|ID_REF\tu\tv|g\t1\t2|!series_matrix_table_end => class=line;missing=n/a => u:K g=1
      !Series_x|!Sample_characteristics_ch1\tsex: m\tline: n/a|!Sample_characteristics_ch1\tline: K\t|!series_matrix_table_begin|ID_REF\tu\tv|g\t1\t2|!series_matrix_table_end => class=line;ignore=u => v:n/a g=2
      `#1.3|1\t2\t0\t1|id\tu\tv|class\t-666\tA|name\t1\t2` => `` => v:A name=2
      """)
  void readsWhatTheFormatAllows(String file, String options, String summary) {
    assertThat(Tables.summary(Reading.read(file, options))).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      @relation r|@attribute x real|@attribute c {a,b}|@data|1,z => line 5: "z" is not among the categories
      @relation r|@attribute x real|@attribute c {a,b}|@data|1 => line 5: a value is missing
      @relation r|@attribute x real|@attribute c {a,b}|@data|1,a,2 => line 5: this row has more than
      @relation r|@attribute x real|@attribute c {a,b}|@data|low,a => line 5: "low" in column 1 ("x") is no number
      @relation r|@attribute x real|@attribute c {a,b}|@data|1,'a => line 5: a quote is not closed
      @relation r|@attribute x real|@attribute c {a,b}|@data|{1 a,0 1} => line 5: the index 0 is out of place
      @relation r|@attribute x relational => line 2: the type "relational"
      1 1:2|2 2:1 1:1 => line 2: the index 1 follows 2
      1 1:2|2 1: => line 2: "1:" is not of the form
      1,2 1:2 => line 1: the line starts with "1,2"
      1 999999999:2 => does not fit
      0.1 1:2|0.7 1:3|0.9 1:4 => looks like a measurement
      `#1.2|2\t1|Name\tDescription\tu|g\td\t1` => line 4: the file ends before row 2 of the 2
      `#1.2|1\t1|Name\tDescription\tu|g\td\t1|h\td\t1` => line 5: there are more than the 1 rows
      `#1.2|1\t2|Name\tDescription\tu|g\td\t1` => line 3: the header has 3 cells
      !Series_x|!Sample_characteristics_ch1\tsex: m\tline: n/a|!Sample_characteristics_ch1\tline: K\t|!series_matrix_table_begin|ID_REF\tu\tv|g\t1\t2 => line 6: the file ends before !series_matrix_table_end
      !Series_x|!Sample_characteristics_ch1\tsex: m\tline: n/a|!Sample_characteristics_ch1\tline: K\t|!series_matrix_table_begin|ID_REF\tu\tv|g\t1|!series_matrix_table_end => line 6: this row has 2 cells
      !Series_x|!Sample_characteristics_ch1\tsex: m\tline: n/a|!Sample_characteristics_ch1\tline: K\t|!series_matrix_table_begin|ID_REF\tu\tv|!series_matrix_table_end => its table is empty
      ^DATABASE = Geo|^SERIES = GSE1 => line 2: this is the SOFT file of a series
      2 2 1|# A B|0 1 => give this file to `labels`
      """)
  void refusesWhatItDoesNot(String file, String cause) {
    assertThatThrownBy(() -> Reading.read(file, ""))
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      3 2 1|# A B|0 1 1 => u:A v:B w:B => false
      3 2 1|#A B|B A|B => u:B v:A w:B => false
      3 2 1|# A B|1 0 0 => u:B v:A w:A => true
      3 2 1|# A B|y x x => u:A v:B w:B => true
      """)
  void joinsAClsFileByPosition(String cls, String samples, boolean warns) throws IOException {
    Table table = Reading.read(GCT, labels(cls));

    assertThat(Tables.summary(table)).isEqualTo(samples + " g=1/-/3");
    assertThat(table.features().get(0).annotations()).isEqualTo(Map.of("Description", "a, b"));
    assertThat(table.origin().warnings()).hasSize(warns ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      2 2 1|# A B|0 1 => is given for 2 samples, but the table has 3
      3 2 1|# A B|0 1 => line 3: there are 2 labels
      3 2 1|# A B|0 1 2 => line 3: the labels do not fit
      `#numeric|#age|1 2 3` => holds a measurement
      """)
  void refusesAClsFileThatDoesNotFit(String cls, String cause) {
    assertThatThrownBy(() -> Reading.read(GCT, labels(cls))).hasMessageContaining(cause);
  }

  @Test
  void takesASeriesMatrixForASampleSheet() throws IOException {
    String options =
        labels(
                "!Series_x|!Sample_characteristics_ch1\tsex: m\tline: n/a|!Sample_characteristics_ch1\tline: K\t|!series_matrix_table_begin|ID_REF\tu\tv|!series_matrix_table_end")
            + ";class=line";

    assertThat(Tables.summary(Reading.read("id,v,u|7,1,2", options))).isEqualTo("v:n/a u:K 7=1/2");
  }

  private String labels(String lines) throws IOException {
    return "labels=" + Files.writeString(folder.resolve("labels"), lines.replace('|', '\n'));
  }
}
