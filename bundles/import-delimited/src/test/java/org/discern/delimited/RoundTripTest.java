package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;

/** Random tables, written in random dialects. */
class RoundTripTest {
  private static final List<String> WORDS =
      List.of("red", "a,b", "c;d", "say \"hi\"", "two\nlines", "d\u00E9j\u00E0");

  @Test
  void readsBackWhatWasWritten() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Table written = table(random, 2 + random.nextInt(random.nextBoolean() ? 5 : 150));
      Table read = new Text(write(written, random)).read();

      assertThat(read.samples())
          .as("seed %d", seed)
          .usingRecursiveComparison()
          .isEqualTo(written.samples());
      assertThat(cells(read)).as("seed %d", seed).isEqualTo(cells(written));
    }
  }

  @Test
  void damageGivesAUsableTableOrAnInputError() {
    int refused = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Random random = new Random(seed);
      byte[] file = write(table(random, 3), random);
      file[random.nextInt(file.length)] = (byte) random.nextInt(256);
      Text text =
          new Text(random.nextBoolean() ? file : Arrays.copyOf(file, random.nextInt(file.length)));
      try {
        Table table = text.read();
        for (int sample = 0; sample < table.samples().size(); sample++) {
          assertThat(table.samples().label(sample)).isNotNull();
        }
        assertThat(cells(table).toString()).doesNotContain("Infinity");
      } catch (DiscernException e) {
        assertThat(e.kind()).isEqualTo(DiscernException.Kind.INPUT);
        assertThat(e).hasMessageContaining("t.csv").hasMessageNotContaining("Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 975);
  }

  private static Table table(Random random, int width) {
    int samples = 7 + random.nextInt(6);
    List<Feature> features = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      if (random.nextInt(4) == 0) {
        features.add(
            Feature.nominal(
                "word " + i,
                Stream.generate(
                        () -> random.nextInt(8) == 0 ? null : pick(WORDS.subList(1, 6), random))
                    .limit(samples)
                    .toList()));
      } else {
        features.add(
            Feature.numeric(
                "x" + i,
                random
                    .doubles(samples)
                    .map(u -> u < 0.1 ? Double.NaN : Math.tan(20 * u))
                    .toArray()));
      }
    }
    return new Table(
        Samples.of(
            IntStream.range(0, samples).mapToObj(i -> pick(WORDS, random) + i).toList(),
            Stream.generate(() -> pick(WORDS, random)).limit(samples).toList()),
        features,
        Origin.named("random"));
  }

  /** The header and the rows, with null for a missing value. */
  private static List<List<String>> cells(Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(table.features().stream().map(Feature::name).toList()));
    for (int sample = 0; sample < table.samples().size(); sample++) {
      List<String> row = new ArrayList<>();
      for (Feature feature : table.features()) {
        double value = feature.value(sample);
        if (Double.isNaN(value)) {
          row.add(null);
        } else {
          row.add(
              feature.nominal() ? feature.categories().get((int) value) : Double.toString(value));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static byte[] write(Table table, Random random) {
    String delimiter = pick(List.of(",", ";", "\t", " ", "   "), random);
    String lineEnd = pick(List.of("\n", "\r\n", "\r", "\n\n"), random);
    String missing = pick(List.of("", "NA", "?", "NaN", "#N/A", "null"), random);
    String charset =
        pick(
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"),
            random);
    boolean marked =
        charset.startsWith("UTF-32") || (charset.startsWith("UTF") && random.nextBoolean());
    String mark = pick(List.of(".", ","), random);
    int classColumn = random.nextInt(table.features().size() + 1);
    List<List<String>> rows = cells(table);
    for (int sample = -1; sample < table.samples().size(); sample++) {
      List<String> row = rows.get(sample + 1);
      row.replaceAll(cell -> cell == null ? missing : cell.replace(".", mark));
      row.add(classColumn, sample < 0 ? "class" : table.samples().label(sample));
      row.add(0, sample < 0 ? "sample" : table.samples().names().get(sample));
    }
    List<List<String>> written = random.nextBoolean() ? rows : transposed(rows);
    StringBuilder text = new StringBuilder(marked ? "\uFEFF" : "");
    text.append(pick(List.of("", "", "Results" + lineEnd, "# a; b, c" + lineEnd), random));
    for (List<String> row : written) {
      row.replaceAll(cell -> spell(cell, delimiter, random));
      text.append(String.join(delimiter, row)).append(lineEnd);
    }
    return text.toString().getBytes(Charset.forName(charset));
  }

  private static List<List<String>> transposed(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .<List<String>>mapToObj(
            column -> new ArrayList<>(rows.stream().map(row -> row.get(column)).toList()))
        .toList();
  }

  private static String spell(String cell, String delimiter, Random random) {
    boolean quoted =
        random.nextInt(5) == 0
            || (delimiter.startsWith(" ") && (cell.isEmpty() || cell.contains(" ")))
            || cell.chars().anyMatch(c -> ",;\"\n".indexOf(c) >= 0);
    String padded =
        random.nextInt(5) == 0 && (quoted || !delimiter.startsWith(" "))
            ? " " + cell + "\u00A0"
            : cell;
    return quoted ? '"' + padded.replace("\"", "\"\"") + '"' : padded;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
