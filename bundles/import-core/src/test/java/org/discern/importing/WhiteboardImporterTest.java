package org.discern.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.discern.api.DiscernException;
import org.discern.api.table.Column;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhiteboardImporterTest {
  @TempDir private Path folder;

  /** Reads text with a given start, as one sample that is named by the whole text. */
  private record PrefixReader(String id, String prefix) implements TableReader {
    @Override
    public String description() {
      return "Text that starts with " + prefix;
    }

    @Override
    public boolean accepts(TableSource source) throws IOException {
      try (InputStream in = source.open()) {
        return new String(in.readNBytes(prefix.length()), UTF_8).equals(prefix);
      }
    }

    @Override
    public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
      try (InputStream in = source.open()) {
        String text = new String(in.readAllBytes(), UTF_8);
        if (text.equals("a growing file")) {
          Files.writeString(Path.of(source.name()), "!", StandardOpenOption.APPEND);
        }
        sink.header(
            1,
            TableSink.Rows.SAMPLES,
            List.of(new Column("id", Column.Role.NAME), new Column("x", Column.Role.NUMERIC)));
        sink.annotateSamples("class", List.of("A"));
        sink.startRow(1);
        sink.text(text);
        sink.number(1);
        sink.endRow();
        sink.assume("prefix", prefix);
        sink.warn("Look.");
      }
    }
  }

  private final TableImporter importer =
      new WhiteboardImporter(List.of(new PrefixReader("low", "a"), new PrefixReader("high", "ab")));

  @Test
  void asksTheHighestRankFirst() throws IOException {
    assertThat(read("abc".getBytes(UTF_8)).origin().reader()).isEqualTo("high");
    assertThat(read("acb".getBytes(UTF_8)).origin().reader()).isEqualTo("low");
  }

  @Test
  void recordsWhereTheTableCameFrom() throws IOException {
    Path file = Files.writeString(folder.resolve("plain.gz"), "abc");

    Origin origin = importer.read(file, ReadOptions.NONE).origin();

    assertThat(origin.name()).isEqualTo(file.toString());
    assertThat(origin.sha256())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(origin.reader()).isEqualTo("high");
    assertThat(origin.assumptions()).containsEntry("prefix", "ab");
    assertThat(origin.warnings()).containsExactly("Look.");
    assertThat(
            importer
                .read(
                    new ByteArrayInputStream("abc".getBytes(UTF_8)),
                    file.toString(),
                    ReadOptions.NONE)
                .origin())
        .isEqualTo(origin);
  }

  @Test
  void takesTheReaderThatIsAskedFor() throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "abc");

    assertThat(
            importer.read(file, ReadOptions.NONE.with(ReadOptions.READER, "low")).origin().reader())
        .isEqualTo("low");
    assertThatThrownBy(() -> importer.read(file, ReadOptions.NONE.with(ReadOptions.READER, "lo")))
        .hasMessageContaining("one of: high, low");
  }

  @Test
  void unpacksEveryMemberOfAGzipWhateverItsName() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(gzip("ab"));
    members.writeBytes(gzip("c"));
    Table table = read(members.toByteArray());

    assertThat(table.samples().names()).containsExactly("abc");
    assertThat(table.origin().assumptions()).containsEntry("compression", "gzip");
    assertThat(table.origin().sha256()).hasSize(64).doesNotStartWith("ba7816bf");
  }

  @Test
  void refusesAGzipCutOffAnywhere() throws IOException {
    byte[] whole = gzip("abc, and enough after it to take a few bytes");
    for (int length = 2; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "is cut off");
    }
  }

  @Test
  void refusesAGzipWithAWrongChecksum() throws IOException {
    byte[] damaged = gzip("abc");
    damaged[damaged.length - 6] ^= 1;
    assertRefused(damaged, "is damaged");
  }

  @Test
  void saysWhatElseAFileIs() throws IOException {
    assertRefused(new byte[0], "is empty");
    assertRefused(gzip(""), "is empty");
    assertRefused(new byte[] {'P', 'K', 3, 4}, "zip archive");
    assertRefused(new byte[] {'z'}, "no installed reader (high, low)");
    assertRefused("a growing file".getBytes(UTF_8), "changed while it was read");
  }

  @Test
  void refusesWhatIsNoFile() {
    assertThatThrownBy(() -> importer.read(folder, ReadOptions.NONE))
        .hasMessageContaining(folder + " is a directory");
    assertThatThrownBy(() -> importer.read(folder.resolve("gone"), ReadOptions.NONE))
        .hasMessageContaining("there is no file " + folder.resolve("gone"));
  }

  @Test
  void blamesNoFileWhenNoReaderIsInstalled() throws IOException {
    Path file = Files.writeString(folder.resolve("table"), "abc");
    assertThatThrownBy(() -> new WhiteboardImporter().read(file, ReadOptions.NONE))
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.FAILURE);
  }

  private void assertRefused(byte[] content, String cause) {
    assertThatThrownBy(() -> read(content))
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
        .hasMessageContainingAll("table.csv", cause);
  }

  private Table read(byte[] content) throws IOException {
    return importer.read(Files.write(folder.resolve("table.csv"), content), ReadOptions.NONE);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
