package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.conformance.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelimitedReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      id,x,class|u,1.5,A|v,2,B => ``
      id;x;class|u;1,5;A|v;2;B => ``
      id\tx\tclass|u\t1,5\tA|v\t2\tB => ``
        id   x class|u  1.5\tA |"v" 2   B => ``
      id x class|u 1,5 A|v 2 B => ``
      id, x, class|"u", 1.5, "A"|v , 2, "B" => ``
      id,x,class|u,"1,5",A|v,2,B => ``
      sep=:|id:x:class|u:1.5:A|v:2:B => ``
      x,class|u,1.5,A|v,2,B => ``
      "x" "class"|"u" 1.5 "A"|"v" 2 "B" => ``
      x;class|u;1,5;A|v;2;B => ``
      ,x,Label|u,1.5,A|v,2,B => ``
      class,x,Sample ID|A,1.5,u|B,2,v => ``
      id,x,class,|u,1.5,A,|,,,| |v,2,B, => ``
      id,x,class|u,1.5,A,|v,2,B, => ``
      ,,,|,id,x,class|,u,1.5,A|,v,2,B => ``
      `# made "today, by me|# x|id,x,class|u,1.5,A|# a note|v,2,B` => ``
      `# made, today, here|id,x,class|u,1.5,A|v,2,B` => ``
      `#id,x,class|u,1.5,A|v,2,B` => ``
      `# id,x,class|u,1.5,A|v,2,B` => ``
      `# id x class|u 1.5 A|v 2 B` => ``
      My table||id,x,class|u,1.5,A|v,2,B => ``
      My table;;|id;x;class|u;1,5;A|v;2;B => ``
      a,b,"c|id,x,class|u,1.5,A|v,2,B => header-line=2
      id+x+class|u+1.5+A|v+2+B => delimiter=+
      id,u,v|class,A,B|x,1.5,2 => ``
      u,v,gene,Remarks|A,B,class,seen|1.5,2,x,seen => ``
      u,v|x,1.5,2|class,A,B => ``
      sample,u,v|x,1.5,2|kind,A,B => class=kind
      gene,Length,about,u,v|x,900,a gene,1.5,2|class,,,A,B => ``
      id,x,y,class|u,1.5,oops,A|v,2,3,B => ignore=y
      id,u,w,v|class,A,A,B|x,1.5,7,2|y,1,1,1 => ignore=w,y
      id,x,class|u,1.5,A|w,oops,A|v,2,B => drop-samples=w
      id,x,class|u,1.5,A|w,7,C|v,2,B => classes=a,B
      id,x,class|,mg,|u,1.5,A|v,2,B => ``
      x,animal,class|1.5,u,A|2,v,B => names=animal
      """)
  void readsOneTableHoweverItIsWritten(String file, String options) {
    assertThat(Tables.summary(Text.of(file).read(options))).isEqualTo("u:A v:B x=1.5/2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      1,234.5;7 => `` => 1234.5/7
      1.234,5;7 => `` => 1234.5/7
      1 234,5;1’000 => `` => 1234.5/1000
      1,234;0.5 => `` => 1234/0.5
      1,234;0,5 => `` => 1.234/0.5
      1.234;0,5 => `` => 1234/0.5
      1,234;7 => decimal=comma => 1.234/7
      1,234;7 => decimal=point => 1234/7
      1.234;7 => decimal=comma => 1234/7
      −2;1e3 => `` => -2/1000
      NA;#N/A => `` => -/-
      -Inf;null => `` => -Infinity/-
      inf;2 => `` => Infinity/2
      −∞;1.#INF => `` => -Infinity/Infinity
      -Inf;2 => missing=-inf => -/2
      <LOD;Undetermined => below=<lod;above=undetermined => -Infinity/Infinity
      <0.01;<0.2 => below=<* => -Infinity/-Infinity
      40.0;NA => above=40;below=NA => Infinity/-Infinity
      inf;ctl => `` => inf/ctl
      <0.01;-999.0 => missing=<0.01,-999 => -/-
      NA;EU => missing=? => NA/EU
      01;a => nominal=x => 01/a
      10-19;>=20 => `` => 10-19/>=20
      """)
  void readsValues(String cells, String options, String values) {
    String[] cell = cells.split(";", -1);
    Text file = Text.of("id;x;class|u;" + cell[0] + ";A|v;" + cell[1] + ";B");

    assertThat(Tables.summary(file.read(options))).isEqualTo("u:A v:B x=" + values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      x,y,class|1,2,A|3,4,B => `` => line 2:A line 3:B x=1/3 y=2/4 => ``
      x;class|1,5;A|1.000;B => `` => line 2:A line 3:B x=1.5/1000 => ``
      id,x,class|007,1,-1|007,2,01 => `` => 007:-1 007:01 x=1/2 => ``
      id,IDS,BID,index,uric acid,class|u,1,2,3,4,A => `` => u:A IDS=1 BID=2 index=3 uric acid=4 => ``
      mouse_id,sample,x,class|7,u,2,A => `` => u:A x=2 => ``
      mouse_id,sample,x,class|7,u,2,A => keep=mouse_id => u:A mouse_id=7 x=2 => ``
      id,x,y,class|u,1,a,A|v,1,b,A|w,1,c,A|p,1,d,B|q,1,e,B|r,1,f,B => `` => u:A v:A w:A p:B q:B r:B x=1/1/1/1/1/1 => column 3 ("y")
      id,x,kind|u,1,A|v,2,A|w,3,B|p,4,B => `` => u:A v:A w:B p:B x=1/2/3/4 => taken from column 3
      id,u,v,w,p|kind,A,A,B,B|x,1,2,3,4 => `` => u:A v:A w:B p:B x=1/2/3/4 => taken from the row "kind"
      id,x,class|total,oops,|u,2,A => `` => u:A x=2 => "total" has no class
      id,x,class|u,yes,A|v,Yes,B => `` => u:A v:B x=yes/Yes => only in their spelling
      id,x,class|u,1,aa|v,2, Aa|w,3,Aa => `` => u:Aa v:Aa w:Aa x=1/2/3 => "aa" to "Aa"
      id,x,class|u,1,aa|v,2,Aa => exact-classes => u:aa v:Aa x=1/2 => ``
      id,x,class|u,1,1|v,2,1.0 => `` => u:1 v:1 x=1/2 => "1.0" to "1"
      id,x,class|u,1,A|v,2,B|w,3,C|p,4,C|q,5,C|r,6,C => versus-rest=b => u:rest v:B w:rest p:rest q:rest r:rest x=1/2/3/4/5/6 => ``
      id,x,x,x#2,class|u,1,2,3,A => `` => u:A x=1 x#3=2 x#2=3 => names repeat
      id,x,sick,class|u,5,y,A|v,3,y,A|w,5,y,A|p,3,n,B|q,5,n,B|r,3,n,B => ignore=x => u:A v:A w:A p:B q:B r:B sick=y/y/y/n/n/n => perfect markers: "sick"
      id;x;class|u;1.234;A|v;567;B => `` => u:A v:B x=1.234/567 => If they mark thousands
      id,x,class|u,1,A|#v,2,B => `` => u:A #v:B x=1/2 => start with #
      gene,u|class,A|g,1|__no_feature,9 => `` => u:A g=1 => ``
      id,x,class|u,1,|v,2,B => unlabelled => u:null v:B x=1/2 => ``
      id,u,v|x,1,2 => unlabelled;expected-features=x;class=gone => u:null v:null x=1/2 => ``
      id,u,v|x,1,2 => unlabelled;features-in=columns => x:null u=1 v=2 => ``
      """)
  void tellsFeaturesFromNamesAndClasses(
      String file, String options, String summary, String warning) {
    Table table = Text.of(file).read(options);

    assertThat(Tables.summary(table)).isEqualTo(summary);
    if (warning.isEmpty()) {
      assertThat(table.origin().warnings()).isEmpty();
    } else {
      assertThat(table.origin().warnings()).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      x,class|1,A|2,A|low,B => `` => line 4: "low" in column 1 ("x") is no number
      id,x,class|u,1,A|v,<LOD,B => `` => If "<LOD" stands for a value below or above all measured ones, give it to `below` or `above`
      id,x,class|u,ND,A|v,7,A|w,ND,B => `` => If "ND" stands for a value below or above
      id,x,class|u,1,A|v,<0.01,B => `` => line 3: "<0.01" in column 2 ("x") is no number
      id,u,v|class,A,B|g,1,2|h,3,<0.01 => `` => line 4: "<0.01" in column 3 ("v") is no number
      id,x,class|u,a,A|v,7,A|w,a,B => `` => line 3: "7" in column 2 ("x") is a number among words
      id;x;class|u;1,234;A|v;2;B => `` => line 2: "1,234" in column 2 ("x") may have a decimal comma
      id;x;class|u;1,5;A|v;2.5;B => `` => line 2: "1,5" in column 2 ("x") does not fit the decimal point that, as in 2.5, this
      id,x,class|u,5%,A|v,5%,B => `` => line 2: "5%" in column 2 ("x") is a number with a symbol
      id,x,class|u,1e999,A => `` => line 2: "1e999" in column 2 ("x") is too large
      id,x,class|u,#DIV/0!,A => `` => spreadsheet
      id,x,class|u,1,A||v,B => `` => line 4: this row has 2 cells
      id,x,class|u,1,A|v,1,5,B|w,1,B => `` => line 3: this row has 4 cells
      id,,class|u,1,A => `` => column 2 has values but no name
      id,x,class|u,1,A|"v,2,B|w,3,B => `` => line 3: a quote
      id,x,class|"u"v,1,A => `` => line 2: a quote
      id,x,class|u,1,0.5|v,2,0.7|w,3,0.9 => `` => looks like a measurement
      id,x,class|u,1,31|v,1,45|w,1,62 => `` => looks like a measurement
      id,x,class|u,1,|v,2,NA => `` => no sample has a class
      id,x,class|u,1,A|id,x,class => `` => the class "class" is also the name
      1,5,A|2,6,A|3,7,B|4,8,B|5,9,B => `` => is also the name
      id,x,y|u,1,0|v,2,1 => `` => Give `features-in=rows` or `features-in=columns`
      sample,x,y|u,1,0|v,2,1 => `` => no column looks like the classes
      gene,u,v|g,1,0|h,2,1 => `` => give a sample sheet or CLS file with `labels`
      metabolite,class,u,v|g,lipid,1,0|h,sugar,2,1 => `` => suggests features in rows
      id,x,label,group|u,1,A,B|v,2,C,D => `` => label: "A" 1, "C" 1
      x,sex,y|1,m,0|2,m,1|3,f,0|4,f,1 => `` => sex: "m" 2, "f" 2
      id,dose,class|u,1,A => class=does => perhaps: "dose"
      id,x,class|u1,1,A|v,2,B => drop-samples=u2 => perhaps: "u1"
      id,x,class|u,1,tumour|v,2,B => classes=tumor,B => perhaps: "tumour"
      id,x,class|u,1,A|v,2,B => versus-rest=C => no class is named "C"
      id,x,class|u,1,A => ignore=z => no column is named "z"
      id,class|u,A => `` => no features
      id,x,class => `` => no rows below it
      ,,|,, => `` => no row with content
      `#1.2,,|1,2,|a,b,c` => `` => no installed reader
      """)
  void refusesWhatCouldBeMisread(String file, String options, String cause) {
    assertThatThrownBy(() -> Text.of(file).read(options))
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
        .hasMessageStartingWith("t.csv")
        .hasMessageContaining(cause);
  }

  @Test
  void showsEachGuess() {
    Table table = Text.of("Title|gene;symbol;u;v|x;TP53;1,5;NA|class;;A;B").read();

    assertThat(table.origin().assumptions())
        .containsAllEntriesOf(
            Map.of(
                "encoding",
                "UTF-8",
                "delimiter",
                "semicolon",
                "header",
                "line 2",
                "decimal mark",
                "comma",
                "samples",
                "in columns (by the place of the classes)",
                "class row",
                "class (by its name)",
                "feature annotations",
                "symbol",
                "missing values",
                "empty, NA"));
    assertThat(table.features().get(0).annotations()).isEqualTo(Map.of("symbol", "TP53"));
  }

  @Test
  void takesNoRowNumbersForAFeature() {
    StringBuilder file = new StringBuilder("n,x,order,class");
    for (int row = 0; row < 20; row++) {
      file.append("|%d,%d,%d,%s".formatted(row + 1, row * row, -row, row < 10 ? "A" : "B"));
    }
    Table table = Text.of(file.toString()).read();

    assertThat(table.features()).extracting(Feature::name).containsExactly("x");
    assertThat(table.samples().names()).startsWith("1", "2");
    assertThat(table.origin().warnings()).singleElement().asString().contains("order");
  }

  @Test
  void setsBatchesAside() {
    Table table = Text.of("id,x,run,class|u,1,01,A|w,3,NA,B").read("batch=Run");

    assertThat(Tables.summary(table)).isEqualTo("u:A w:B x=1/3");
    assertThat(table.samples().annotations()).isEqualTo(Map.of("Run", List.of("01", "")));
  }

  @Test
  void guessesOneCodePageAndTakesAnother() {
    Text file = new Text("id,x,class\nu,1,b\u00E9nin".getBytes(StandardCharsets.ISO_8859_1));

    assertThat(file.read().samples().classNames()).containsExactly("b\u00E9nin");
    assertThat(file.read().origin().warnings()).singleElement().asString().contains("--encoding");
    assertThat(file.read("encoding=windows-1251").samples().classNames())
        .containsExactly("b\u0439nin");
  }

  @Test
  void locatesBytesThatAreNotText() {
    byte[] mixed =
        "id,x,class\nu,1,\u00C3\u00A9\nv,2,b\u00E9nin".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(new Text(mixed)::read).hasMessageContainingAll("line 3", "UTF-8");
    assertThatThrownBy(Text.of("id,x,class|u,1\0,A")::read)
        .hasMessageContainingAll("line 2", "control character");
  }
}
