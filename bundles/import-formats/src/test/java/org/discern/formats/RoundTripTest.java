package org.discern.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random tables, written in each format. */
class RoundTripTest {
  @TempDir private Path folder;

  @Test
  void eachFormatGivesTheSameTable() throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Writing writing = Writing.random(random);
      for (Writing.Written written : writing.all()) {
        byte[] file =
            written
                .table()
                .replace("\n", seed % 3 == 0 ? "\r\n" : "\n")
                .getBytes(seed % 5 == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        Table table =
            Reading.read(
                random.nextBoolean() ? gzip(file) : file,
                options(written.sheet().getBytes(StandardCharsets.UTF_8))
                    .with("normalize", "none"));

        assertThat(table.origin().reader()).isEqualTo(written.reader());
        assertThat(IntStream.range(0, table.samples().size()).mapToObj(table.samples()::label))
            .as("seed %d, %s", seed, written.reader())
            .isEqualTo(writing.classes);
        assertThat(table.features()).hasSize(writing.values.length);
        for (int feature = 0; feature < writing.values.length; feature++) {
          assertThat(table.features().get(feature).name()).isEqualTo(Integer.toString(feature + 1));
          assertThat(table.features().get(feature).values())
              .isEqualTo(Arrays.stream(writing.values[feature]).asDoubleStream().toArray());
        }
      }
    }
  }

  @Test
  void damageGivesATableOrAnErrorThatNamesTheFile() throws IOException {
    Map<String, Integer> located = new TreeMap<>();
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      for (Writing.Written written : Writing.random(random).all()) {
        boolean inSheet = !written.sheet().isEmpty() && random.nextBoolean();
        byte[] table = written.table().getBytes(StandardCharsets.UTF_8);
        byte[] sheet = written.sheet().getBytes(StandardCharsets.UTF_8);
        try {
          assertThat(
                  Reading.read(
                          inSheet ? table : damaged(table, random),
                          options(inSheet ? damaged(sheet, random) : sheet))
                      .features())
              .isNotEmpty();
        } catch (DiscernException e) {
          assertThat(e.kind()).isEqualTo(DiscernException.Kind.INPUT);
          assertThat(e.getMessage()).containsPattern("^t\\b|understands t\\b|sheet\\.txt");
          located.merge(written.reader(), e.getMessage().contains(", line ") ? 1 : 0, Integer::sum);
        }
      }
    }
    assertThat(located)
        .hasSize(7)
        .allSatisfy((reader, count) -> assertThat(count).as(reader).isGreaterThan(30));
  }

  /** Changes, drops or repeats some bytes, mostly near the start, or cuts the file off. */
  private static byte[] damaged(byte[] file, Random random) {
    String text = new String(file, StandardCharsets.ISO_8859_1);
    int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(250, text.length()));
    int end = Math.min(text.length(), at + 1 + random.nextInt(30));
    String rest =
        switch (random.nextInt(5)) {
          case 0 -> (char) random.nextInt(256) + text.substring(at + 1);
          case 1 -> "\t\n\"'{}:,9#".charAt(random.nextInt(10)) + text.substring(at);
          case 2 -> text.substring(end);
          case 3 -> text.substring(at, end) + text.substring(at);
          default -> " ";
        };
    return (text.substring(0, at) + rest).getBytes(StandardCharsets.ISO_8859_1);
  }

  private ReadOptions options(byte[] sheet) throws IOException {
    return sheet.length == 0
        ? ReadOptions.NONE
        : ReadOptions.NONE.with(
            ReadOptions.LABELS, Files.write(folder.resolve("sheet.txt"), sheet).toString());
  }

  private static byte[] gzip(byte[] file) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(file);
    }
    return packed.toByteArray();
  }
}
