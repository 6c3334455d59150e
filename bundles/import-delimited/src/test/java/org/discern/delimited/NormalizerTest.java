package org.discern.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Normalizer;
import org.discern.api.table.Origin;
import org.discern.api.table.Table;
import org.discern.conformance.Tables;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.Test;

class NormalizerTest {
  private static final String TABLE = "id,class,kind,g,h\na,A,x,4,0\nb,B,y,NA,9";

  private final WhiteboardImporter importer =
      new WhiteboardImporter(List.of(new DelimitedReader()));

  private record Given(String id, Scaling scaling) implements Normalizer {
    @Override
    public String description() {
      return "as the test says";
    }

    @Override
    public Scaling prepare(List<Feature> counts, double[] totals) {
      return scaling;
    }
  }

  @Test
  void aThirdPartysChangesOnlyTheCountsAboveZero() {
    importer.addNormalizer(
        new Given("own", (feature, sample, count) -> 100 * feature + 10 * sample + count),
        Map.of());

    Table table = read(TABLE, "own");

    assertThat(Tables.summary(table)).isEqualTo("a:A b:B kind=x/y g=4/- h=0/119");
    assertThat(table.origin().assumptions())
        .containsEntry(Origin.NORMALIZATION, "own, as the test says");
  }

  @Test
  void anUnknownIdListsThoseThereAre() {
    assertThatThrownBy(() -> read(TABLE, "own"))
        .hasMessageContaining("is not installed. Choose one of: none, log-cp10k, log-cpm.");
  }

  @Test
  void oneThatFailsEndsTheReading() {
    importer.addNormalizer(
        new Given(
            "throws",
            (feature, sample, count) -> {
              throw new IllegalStateException("broken");
            }),
        Map.of());
    importer.addNormalizer(
        new Given("huge", (feature, sample, count) -> count == 9 ? 1e300 : 1), Map.of());

    assertThatThrownBy(() -> read(TABLE, "throws"))
        .hasMessageContainingAll("the normaliser throws failed with", "broken");
    assertThatThrownBy(() -> read(TABLE, "huge"))
        .hasMessageContaining("huge gave Infinity for \"h\" in the sample \"b\"");
  }

  @Test
  void oneThatLeavesEndsTheReading() {
    AtomicReference<Normalizer> own = new AtomicReference<>();
    own.set(
        new Given(
            "own",
            (feature, sample, count) -> {
              importer.removeNormalizer(own.get());
              return count;
            }));
    importer.addNormalizer(own.get(), Map.of());

    assertThatThrownBy(() -> read(TABLE, "own"))
        .hasMessageContaining("own was removed while the table was read");
  }

  /** There are more samples than one thread sums, and counts of every kind. */
  @Test
  void oursGivesTheValuesOfItsFormulaBitForBit() {
    int samples = 40_000;
    String text =
        IntStream.range(0, samples)
            .mapToObj(s -> "\nc" + s % 2 + "," + s % 11 + "," + s % 97 / 2.0)
            .collect(Collectors.joining("", "class,g,h", ""));

    assertThat(read(text, "log-cp10k").features().get(0).values())
        .isEqualTo(
            IntStream.range(0, samples)
                .mapToDouble(
                    s ->
                        s % 11 == 0
                            ? 0
                            : (float) StrictMath.log1p(s % 11 * 1e4 / (s % 11 + s % 97 / 2.0)))
                .toArray());
  }

  private Table read(String text, String normalizer) {
    return importer.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        "t.csv",
        Tables.options("normalize=" + normalizer));
  }
}
