package org.discern.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergedCellsTest {
  private static final String BLOCKS = "id,class,x,y|s,A,1,5|t,,2,6|u,B,3,7|v,,4,8";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      id,class,x,y|s,A,1,5|t,,2,6|u,B,3,7|v,,4,8 => B4:B5 B2:B3
      id,class,x,y|s,A,1,5|t,hidden,2,6|u,B,3,7|v,,4,8|| => B2:B3 B4:B7
      Table 1|id,class,x,y|s,A,1,5|t,,2,6|u,B,3,7|v,B,4,8 => A1:D1 B3:B4
      id,class,Lipids,,|,,x,y|s,A,1,5|t,A,2,6|u,B,3,7|v,B,4,8 => C1:D1 A1:A2 B1:B2
      Design,,Lipids|id,class,x,y|s,A,1,5|t,,2,6|u,B,3,7|v,,4,8 => A1:B1 C1:D1 B3:B4 B5:B6
      gene,A,,B|,s,t,u,v|x,1,2,3,4|y,5,6,7,8 => A1:A2 B1:C1 D1:E1
      ,A,,B|gene,s,t,u,v|x,1,2,3,4|y,5,6,7,8 => B1:C1 D1:E1
      class,A,,B|sample,s,t,u,v|x,1,2,3,4|y,5,6,7,8 => B1:C1 D1:E1
      gene,s,t,u,v|class,A,,B|x,1,2,3,4|y,5,6,7,8 => B2:C2 D2:E2
      gene,s,t,u,v|x,1,2,3,4|y,5,6,7,8|class,A,A,B => D4:E4
      """)
  void givesEachSampleTheClassOfItsBlock(String rows, String ranges) throws IOException {
    Table table = new Book().sheet("Data", rows, ranges.split(" ", -1)).read();

    assertThat(table.samples().names()).containsExactly("s", "t", "u", "v");
    assertThat(labels(table)).containsExactly("A", "A", "B", "B");
    assertThat(table.features()).extracting(Feature::name).containsExactly("x", "y");
    assertThat(table.features().get(1).values()).containsExactly(5, 6, 7, 8);
    assertThat(table.origin().assumptions()).containsKey("merged cells");
  }

  @Test
  void fillsASampleSheetAndClassesThatAreNumbers(@TempDir Path folder) throws IOException {
    Book sheet = new Book().sheet("Design", "id,class|s,0|t|u,1|v", "B2:B3", "B4:B5");
    Path file = Files.write(folder.resolve("design.xlsx"), sheet.bytes());

    Book table = new Book().sheet("Data", "gene,s,t,u,v|x,1,2,3,4|y,5,6,7,8");
    ReadOptions options = ReadOptions.NONE.with(ReadOptions.LABELS, file.toString());

    assertThat(labels(table.read(options))).containsExactly("0", "0", "1", "1");
    assertThat(labels(table.read(options.with(ReadOptions.NO_CONVENTIONS, "true"))))
        .containsExactly("0", "1");
  }

  @Test
  void aMeasurementIsNotCopiedToOtherFeatures() throws IOException {
    Table table =
        new Book().sheet("Data", "id,class,x,y|s,A,1,5|t,A,2|u,B,3,7|v,B,4,8", "C3:D3").read();

    assertThat(table.features().get(1).values()[1]).isNaN();
    assertThat(table.origin().assumptions()).doesNotContainKey("merged cells");
  }

  @Test
  void fillsNothingWithoutConventions() throws IOException {
    Table table =
        new Book()
            .sheet("Data", BLOCKS, "B2:B3", "B4:B5")
            .read(ReadOptions.NONE.with(ReadOptions.NO_CONVENTIONS, "true"));

    assertThat(table.samples().names()).containsExactly("s", "u");
  }

  @Test
  void refusesARangePastExcelsLimits() {
    assertThatThrownBy(new Book().sheet("Data", BLOCKS, "B2:ZZZZZ3")::read)
        .hasMessageContaining("a merged range lies outside the sheet");
  }

  private static List<String> labels(Table table) {
    return IntStream.range(0, table.samples().names().size())
        .mapToObj(table.samples()::label)
        .toList();
  }
}
