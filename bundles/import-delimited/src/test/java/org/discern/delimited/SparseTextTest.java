package org.discern.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is split in parallel, and that is mostly zeros. */
class SparseTextTest {
  private static final List<String> PLAIN =
      List.of(
          "0",
          "0",
          "0",
          "0",
          "0",
          "0",
          "0",
          "0",
          "0",
          "0",
          "7",
          "1.250",
          "-0.5",
          "0.0",
          "\"3\"",
          "",
          "NA",
          " 2 ",
          "1e-3",
          "0.12345678901234567");
  private static final List<String> ODD =
      List.of("\"1,5\"", "\"4\"\"", "\"5\n\"", "Inf", "x", "1.2.3", "\"6\"7", "-", "8\r");

  @Test
  void theParallelPathAgreesWithTheGeneralParser() {
    Random random = new Random(1);
    int tables = 0;
    for (int trial = 0; trial < 400; trial++) {
      String end = random.nextBoolean() ? "\n" : "\r\n";
      StringBuilder text = new StringBuilder("sample,class,a,b,c,d,e,f,g,h,i,j");
      for (int row = 0; row < 60; row++) {
        text.append(end).append(random.nextInt(30) == 0 ? end : "");
        text.append(row % 7 == 0 ? "\"s" + row + "\"," : "0" + row + ",").append(row % 2);
        for (int column = 0; column < 10; column++) {
          List<String> cells = random.nextInt(1200) == 0 ? ODD : PLAIN;
          text.append(',').append(cells.get(random.nextInt(cells.size())));
        }
      }
      String all = text + (random.nextBoolean() ? end : "");

      String expected = outcome(all, 0);

      assertThat(outcome(all, 1 + random.nextInt(300))).as(all).isEqualTo(expected);
      tables += expected.startsWith("[") ? 1 : 0;
    }
    assertThat(tables).isBetween(200, 390);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void zerosTakeNoRoomInEitherOrientation(boolean samplesInRows) {
    int size = 1500;
    StringBuilder text = new StringBuilder(samplesInRows ? "sample,class" : "gene");
    IntStream.range(0, size).forEach(i -> text.append(samplesInRows ? ",g" : ",s").append(i));
    if (!samplesInRows) {
      text.append("\nclass").append(",a,b".repeat(size / 2));
    }
    for (int row = 0; row < size; row++) {
      text.append(samplesInRows ? "\ns" + row + "," + "ab".charAt(row % 2) : "\ng" + row);
      text.append(",0".repeat(row)).append(row == 9 ? ",NA" : "," + (row + 1));
      text.append(",0".repeat(size - row - 1));
    }

    // With 8 bytes for each cell it would take 18 MB.
    Table table =
        new Text(text.toString().getBytes(UTF_8))
            .read(
                ReadOptions.NONE.with(ReadOptions.DROP_SAMPLES, "s0").with("normalize", "none"),
                4 << 20);

    assertThat(table.features()).hasSize(size).allMatch(feature -> feature.stored() <= 1);
    assertThat(table.features().get(700).value(699)).isEqualTo(701);
    assertThat(table.missing()).isEqualTo(1);
  }

  @Test
  void countsAreNormalisedUnlessTheUserHasDecided() {
    StringBuilder text = new StringBuilder("sample,class");
    IntStream.range(0, 60).forEach(gene -> text.append(",g").append(gene));
    for (int row = 0; row < 8; row++) {
      text.append("|s" + row + "," + "ab".charAt(row % 2) + ("," + (1 + row * row)).repeat(60));
    }
    Text counts = Text.of(text.toString());

    assertThat(counts.read().features().get(3).values()).containsOnly((float) Math.log1p(1e4 / 60));
    assertThat(counts.read(ReadOptions.NONE.with("normalize", "none")).features().get(3).value(2))
        .isEqualTo(5);
    assertThat(
            counts.read(ReadOptions.NONE.with("normalize", "log-cpm")).features().get(3).values())
        .containsOnly((float) Math.log1p(1e6 / 60));
    assertThatThrownBy(
            () -> Text.of("class,g|a,1|b,-2").read(ReadOptions.NONE.with("normalize", "log-cpm")))
        .hasMessageContaining("needs counts");
  }

  private static String outcome(String text, int piece) {
    try {
      Table table =
          new WhiteboardImporter(List.of(new DelimitedReader(piece)))
              .read(new ByteArrayInputStream(text.getBytes(UTF_8)), "t.csv", ReadOptions.NONE);
      return List.of(
              table.origin(),
              table.samples().names(),
              table.samples().classSizes(),
              table.features().stream().map(each -> Arrays.toString(each.values())).toList())
          .toString();
    } catch (DiscernException e) {
      return e.getMessage();
    }
  }
}
