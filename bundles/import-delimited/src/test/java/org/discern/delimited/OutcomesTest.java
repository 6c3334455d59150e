package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutcomesTest {
  private static final ReadOptions NUMBER = ReadOptions.NONE.with("outcome", "y");
  private static final ReadOptions SURVIVAL = ReadOptions.NONE.with("time", "t").with("event", "e");
  private static final Text PLAIN = Text.of("sample,g,y|a,1.5,2|b,2.5,3");

  @Test
  void keepsNumbersInOneSpellingEitherWayRound() {
    for (String text :
        List.of(
            "id;g;Y;age;sex;class|a;1,5;2,50;40,0;F;p|b;2,5;NA;51;m;|c;0,5;3,0;;F;q",
            "gene;a;b;c|g;1,5;2,5;0,5|Y;2,50;NA;3,0|age;40,0;51;|sex;F;m;F|class;p;;q")) {
      Table table = Text.of(text).read(NUMBER.with("adjust", "age,sex"));
      assertThat(table.samples().annotations())
          .containsEntry("y", List.of("2.5", "", "3"))
          .containsEntry("age", List.of("40", "51", ""))
          .containsEntry("sex", List.of("F", "m", "F"));
      assertThat(table.samples().classNames()).isEmpty();
      assertThat(table.features()).extracting(Feature::name).containsExactly("g");
    }
  }

  @Test
  void joinsASheetWithoutClasses(@TempDir Path folder) throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("s.csv"), "sample;t;e;age, years\nb;1,5;dead;3\na;2,0;alive;4\n");
    Table table =
        PLAIN.read(SURVIVAL.with("labels", sheet.toString()).with("adjust", "age, years"));
    assertThat(table.samples().annotations())
        .containsEntry("t", List.of("2", "1.5"))
        .containsEntry("e", List.of("alive", "dead"))
        .containsEntry("age, years", List.of("4", "3"));
  }

  @Test
  void leavesOutOtherOutcomesButNoGenes() {
    Text text =
        Text.of(
            "sample,event,OS_MONTHS,t.dmfs,days_to_death,follow-up,vital_status,OS9,TIMELESS,DFS70,EFS,FOS"
                + "|a,0"
                + ",1.5".repeat(10)
                + "|b,1"
                + ",2.5".repeat(10));
    ReadOptions options = ReadOptions.NONE.with("class", "event");
    assertThat(text.read(options).features())
        .extracting(Feature::name)
        .containsExactly("OS9", "TIMELESS", "DFS70", "EFS", "FOS");
    assertThat(text.read(options).origin().warnings())
        .anyMatch(line -> line.contains("vital_status"));
    assertThat(text.read(options.with("keep", "t.dmfs")).features()).hasSize(6);
    assertThat(text.read(options.with("first-defaults", "true")).features()).hasSize(10);
  }

  @Test
  void refusesWhatIsUnclearOrAbsent() {
    assertThatThrownBy(() -> PLAIN.read(NUMBER.with("class", "g")))
        .hasMessageContaining("Choose one");
    assertThatThrownBy(() -> PLAIN.read(NUMBER.with("event", "g")))
        .hasMessageContaining("Choose one");
    assertThatThrownBy(() -> PLAIN.read(ReadOptions.NONE.with("time", "y")))
        .hasMessageContaining("needs two columns");
    assertThatThrownBy(() -> PLAIN.read(NUMBER.with("adjust", "y")))
        .hasMessageContaining("Name it once");
    assertThatThrownBy(() -> PLAIN.read(NUMBER.with("adjust", "age"))).hasMessageContaining("age");
    assertThat(PLAIN.read(SURVIVAL.with("unlabelled", "true")).samples().annotations()).isEmpty();
  }
}
