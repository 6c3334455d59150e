package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelimitedReaderTest {
  @Test
  void readsNumbersCategoriesAndGaps() {
    Table table = Text.of("sample,x,colour,class|007,1.5,red,-1|007,NA,,1|9,-2e3,blue,1").read();

    assertThat(table.samples().names()).containsExactly("007", "007", "9");
    assertThat(table.samples().classNames()).containsExactly("-1", "1");
    assertThat(table.features().get(0).values()).containsExactly(1.5, Double.NaN, -2000);
    assertThat(table.features().get(1).categories()).containsExactly("blue", "red");
    assertThat(table.features().get(1).values()).containsExactly(1, Double.NaN, 0);
    assertThat(table.origin().warnings()).isEmpty();
    assertThat(table.origin().assumptions())
        .containsEntry("delimiter", "comma")
        .containsEntry("class column", "class (by its name)")
        .containsEntry("sample names", "sample")
        .containsEntry("missing values", "empty, NA")
        .containsEntry("nominal features", "colour");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      x,y,class|1,2,A|3,4,B => x y => line 2 => ''
      ,x,Label|1,2,A|2,4,B => x => 1 => ''
      class,x,Sample ID|A,2,u|B,4,v => x => u => ''
      animal,x,class|cat,2,A|dog,4,B => x => cat => ''
      id,x,group,class|u,2,g,A|v,4,h,B => x group => u => ''
      id,IDS,BID,index,uric acid,class|u,1,2,3,4,A => IDS BID index uric acid => u => ''
      id,x,class,|u,2,A,|,,,| |v,4,B, => x => u => ''
      id;x,mg;class|u,v;2;A => x,mg => u,v => ''
      id,x;y,class|u;v,2,A => x;y => u;v => ''
      id,age,class|u,10-19,A|v,>=20,B => age => u => ''
      mouse_id,sample,x,class|7,u,2,A|8,v,4,B => x => u => column 1 ("mouse_id")
      id,x,note,class|u,1,a,A|u,1,b,A|u,1,c,A|u,1,d,B|u,1,e,B|u,1,f,B => x => u => column 3 ("note")
      x,kind|1,A|2,A|3,B|4,B => x => line 2 => taken from column 2 ("kind")
      id,x,class|total,oops,|u,2,A|v,4,B => x => u => line 2 has no class
      id,x,class|u,yes,A|v,Yes,B => x => u => only in their spelling
      n,class|9,A|4,A|7,A|1,B|3,B|8,B => n => line 2 => read as a feature
      id,x,class|u,1,31|v,1,45|w,1,62 => x => u => 3 different values in 3 samples
      """)
  void tellsFeaturesFromNamesAndClasses(
      String file, String features, String first, String warning) {
    Table table = Text.of(file).read();

    assertThat(String.join(" ", featureNames(table))).isEqualTo(features);
    assertThat(table.samples().names().get(0)).isEqualTo(first);
    if (warning.isEmpty()) {
      assertThat(table.origin().warnings()).isEmpty();
    } else {
      assertThat(table.origin().warnings()).singleElement().asString().contains(warning);
    }
  }

  @Test
  void takesNoRowNumbersForAFeature() {
    StringBuilder file = new StringBuilder("n,x,order,class");
    for (int row = 0; row < 20; row++) {
      file.append("|%d,%d,%d,%s".formatted(row + 1, row * row, row, row < 10 ? "A" : "B"));
    }
    Table table = Text.of(file.toString()).read();

    assertThat(featureNames(table)).containsExactly("x");
    assertThat(table.samples().names()).startsWith("1", "2");
    assertThat(table.origin().warnings()).singleElement().asString().contains("order");
  }

  @Test
  void takesTheClassesFromTheColumnThatIsNamed() {
    Text file = Text.of("id,dose,x,class|u,01,5,A|v,2,6,B");
    Table table = file.read(ReadOptions.NONE.with(ReadOptions.CLASS, "dose"));

    assertThat(table.samples().classNames()).containsExactly("01", "2");
    assertThat(featureNames(table)).containsExactly("x", "class");
    assertThatThrownBy(() -> file.read(ReadOptions.NONE.with(ReadOptions.CLASS, "Dose")))
        .hasMessageContaining("perhaps: \"dose\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      x,class|1,A|2,A|low,B => line 4: "low" is no number in column 1 ("x")
      id,x,class|u,1,A|v,<0.01,B => line 3: "<0.01" is no number
      id,x,class|u,a,A|v,7,A|w,a,B => line 3: there is a number among words
      id;x;class|u;1,5;A|v;2,5;B => line 2: "1,5" in column 2 ("x") has a decimal comma
      id;x;class|u;1 234;A => thousands mark
      id,x,class|u,5%,A|v,5%,B => line 2: "5%" in column 2 ("x") is a number with a symbol
      id,x,class|u,-Inf,A => line 2: "-Inf" in column 2 ("x") is infinite
      id,x,class|u,1e999,A => line 2: "1e999" in column 2 ("x") is too large
      id,x,class|u,#DIV/0!,A => spreadsheet
      id,x,class|u,1,A||v,B => line 4: this row has 2 cells
      id,x,class|u,1,A|v,1,5,B => line 3: this row has 4 cells
      x,class|u,1,A => as R writes it
      id,x,x,class|u,1,2,A => columns 2 and 3 are both named "x"
      id,,class|u,1,A => column 2 has values but no name
      id,x,class|u,1,A|"v,2,B => line 3
      id,x,class|"u"v,1,A => line 2
      id,x,class|u,1,Tumour|v,2,tumour => line 3: the class "tumour" differs from "Tumour"
      id,x,class|u,1,1|v,2,1.0 => line 3: the class "1.0" differs from "1"
      id,x,class|u,1,0.5|v,2,0.7|w,3,0.9 => is a measurement
      id,x,class|u,1,|v,2,NA => no sample has a class
      id,x,class|u,1,A|id,x,class => line 3: the class "class" is also the name
      1,5,A|2,6,A|3,7,B|4,8,B|5,9,B => is also the name of its column
      id,x,y|u,1,0|v,2,1 => no column looks like the classes
      id,x,label,group|u,1,A,B => any of column 3 ("label"), column 4 ("group")
      x,sex,y|1,m,0|2,m,1|3,f,0|4,f,1 => perhaps: column 2 ("sex")
      gene,s1,chr|a,1,X|b,2,X => rows seem to be features
      id,s1,s2|class,A,B|g,1,2 => rows seem to be features
      id,class|u,A => no features
      id,x,class => no samples
      ,,|,, => every cell is empty
      My table|id,x,class|u,1,A => "My table", has no comma
      sep=;|id;x;class|u;1;A => "sep=" line
      '#1.2,,|1,2,|a,b,c' => a GCT file
      '# made today, by me|id,x,class' => starts with comments
      """)
  void refusesWhatCouldBeMisread(String file, String cause) {
    assertThatThrownBy(Text.of(file)::read)
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
        .hasMessageStartingWith("t.csv")
        .hasMessageContaining(cause);
  }

  @Test
  void locatesBytesThatAreNotText() {
    byte[] latin = "id,x,class\nu,1,A\nv,2,b\u00E9nin".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(new Text(latin)::read).hasMessageContainingAll("line 3", "UTF-8");
    assertThatThrownBy(Text.of("id,x,class|u,1\0,A")::read)
        .hasMessageContainingAll("line 2", "control character");
  }

  @Test
  void leavesBinaryFilesToOtherReaders() throws IOException {
    assertThat(new DelimitedReader().accepts(Text.of("PK\3\4"))).isFalse();
    assertThat(new DelimitedReader().accepts(Text.of("id,x"))).isTrue();
  }

  private static List<String> featureNames(Table table) {
    return table.features().stream().map(Feature::name).toList();
  }

  @Test
  void setsBatchesAsideDropsSamplesAndDoesWithoutClasses() {
    Table table =
        Text.of("id,x,run|u,1,01|v,2,02|w,3,")
            .read(
                ReadOptions.NONE
                    .with(ReadOptions.BATCH, "run")
                    .with(ReadOptions.DROP_SAMPLES, "v")
                    .with(ReadOptions.UNLABELLED, "true"));
    assertThat(featureNames(table)).containsExactly("x");
    assertThat(table.samples().names()).containsExactly("u", "w");
    assertThat(table.samples().annotations()).containsEntry("run", List.of("01", ""));
  }
}
