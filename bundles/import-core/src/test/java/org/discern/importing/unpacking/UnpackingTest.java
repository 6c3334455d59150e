package org.discern.importing.unpacking;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackingTest {
  private static final String FIRST = "id,x,class\nu,1,A\nv,2,B\n";
  private static final String SECOND = "w,3,A\nz,4,B\n";
  private static final byte[] TABLE = (FIRST + SECOND).getBytes(UTF_8);
  private static final int HEADER_BYTES = 10;

  /** As the SAM specification gives it, in section 4.1.2. */
  private static final byte[] BGZF_END =
      HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

  @TempDir private Path folder;

  /** Reads cells between commas. Like GEO's readers, it stops at a line that ends the table. */
  private static final class LineReader implements TableReader {
    @Override
    public String id() {
      return "lines";
    }

    @Override
    public String description() {
      return "Cells between commas";
    }

    @Override
    public boolean accepts(TableSource source) throws IOException {
      return !source.head().isEmpty();
    }

    @Override
    public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
      try (BufferedReader text = new BufferedReader(source.text())) {
        int number = 0;
        for (String line = text.readLine();
            line != null && !line.equals("end");
            line = text.readLine()) {
          sink.startRow(++number);
          Arrays.stream(line.split(",", -1)).forEach(sink::text);
          sink.endRow();
        }
      }
    }
  }

  private final TableImporter importer = new WhiteboardImporter(List.of(new LineReader()), 1 << 22);

  @Test
  void readsMembersWithEveryOptionalFieldAndZerosAfterTheLast() throws IOException {
    // An extra field, a name, a comment and the header's checksum.
    byte[] all = withHeader(gzip(SECOND), 0x1E, "0500" + "41700100ff" + "6100" + "6200" + "0000");

    assertWhole(join(gzip(FIRST), gzip(""), all, new byte[300]));
  }

  @Test
  void readsAFileOfManyBuffers() throws IOException {
    double[] values = new Random(1).doubles(12_000).toArray();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    StringBuilder member = new StringBuilder("id,x,class\n");
    for (int i = 0; i < values.length; i++) {
      member.append("s%d,%s,A\n".formatted(i, values[i]));
      if (i % 100 == 99) {
        file.writeBytes(gzip(member.toString()));
        member.setLength(0);
      }
    }

    Table table =
        new WhiteboardImporter(List.of(new LineReader()))
            .read(new ByteArrayInputStream(file.toByteArray()), "-", ReadOptions.NONE);

    assertThat(table.features().get(0).values()).isEqualTo(values);
  }

  @Test
  void refusesALaterMemberThatIsCutAnywhere() throws IOException {
    byte[] whole = join(gzip(FIRST), gzip(SECOND));
    for (int length = gzip(FIRST).length + 1; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut off");
    }
  }

  @Test
  void aFlippedBitInALaterMemberIsRefusedOrHarmless() throws IOException {
    byte[] whole = join(gzip(FIRST), gzip(SECOND));
    int refused = 0;
    for (int bit = 8 * gzip(FIRST).length; bit < 8 * whole.length; bit++) {
      byte[] file = whole.clone();
      file[bit / 8] ^= (byte) (1 << bit % 8);
      try {
        assertWhole(file);
      } catch (DiscernException e) {
        assertThat(e).hasMessageFindingMatch("cut off|damaged");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(150);
  }

  @Test
  void refusesWhatFollowsTheLastMember() throws IOException {
    assertRefused(join(gzip(FIRST), SECOND.getBytes(UTF_8)), "damaged");
    assertRefused(join(gzip(FIRST), new byte[9], gzip(SECOND)), "damaged");
  }

  @Test
  void refusesBgzfWithoutItsEndMarker() throws IOException {
    assertWhole(join(bgzf(FIRST), bgzf(SECOND), BGZF_END));
    assertWhole(join(bgzf(FIRST), BGZF_END, gzip(SECOND)));
    assertRefused(bgzf(FIRST), "cut off");
    assertRefused(join(bgzf(FIRST), BGZF_END, bgzf(SECOND)), "cut off");
  }

  @Test
  void checksTheChecksumThoughTheReaderStopsBeforeIt() throws IOException {
    for (String table : List.of(FIRST + "end\n", FIRST + "w,1,A,9\n".repeat(50))) {
      byte[] file = gzip(table + "a note\n".repeat(50_000));
      file[file.length - 6] ^= 1;

      assertRefused(file, "damaged");
    }
  }

  @Test
  void readsTheOneTableOfAZip() throws IOException {
    byte[] none = {};
    Map<String, byte[]> files =
        Map.of(
            "data/", none,
            "data/t\u00e9.csv", TABLE,
            "data/.DS_Store", none,
            "data/README.txt", TABLE,
            "__MACOSX/data/._t.csv", TABLE);

    assertWhole(zip(files));
    assertWhole(zip(Map.of("t.csv.gz", gzip(FIRST + SECOND))));
    assertThat(read(zip(files)).origin().assumptions())
        .containsEntry("compression", "zip, holding \"data/t\u00e9.csv\"");
  }

  @Test
  void refusesAZipOfNoOrSeveralTablesOrOfTooMuch() throws IOException {
    assertRefused(zip(Map.of("a.csv", TABLE, "b/c.tsv", TABLE)), "\"a.csv\", \"b/c.tsv\". Unpack");
    assertRefused(zip(Map.of("figure.png", TABLE)), "holds no table");
    assertRefused(zip(Map.of("t.csv", new byte[17 << 20])), "more than its limit of 16 MB");
  }

  @Test
  void damageToAZipIsRefusedOrHarmless() throws IOException {
    byte[] whole = zip(Map.of("t.csv", TABLE));
    int refused = 0;
    for (int at = 4; at < whole.length; at++) {
      assertRefused(Arrays.copyOf(whole, at), "cut off");
      byte[] file = whole.clone();
      file[at] ^= 0x11;
      try {
        assertWhole(file);
      } catch (DiscernException e) {
        assertThat(e.kind()).isEqualTo(DiscernException.Kind.INPUT);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(TABLE.length);
  }

  private void assertWhole(byte[] file) throws IOException {
    assertThat(read(file).features().get(0).values()).containsExactly(1, 2, 3, 4);
  }

  private void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> read(file))
        .hasFieldOrPropertyWithValue("kind", DiscernException.Kind.INPUT)
        .hasMessageContaining(cause);
    assertThatThrownBy(() -> importer.read(new ByteArrayInputStream(file), "-", ReadOptions.NONE))
        .hasMessageContaining(cause);
  }

  private Table read(byte[] file) throws IOException {
    return importer.read(Files.write(folder.resolve("table"), file), ReadOptions.NONE);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  private static byte[] bgzf(String text) throws IOException {
    byte[] member = gzip(text);
    return withHeader(member, 4, "060042430200%02x00".formatted(member.length + 7));
  }

  private static byte[] withHeader(byte[] member, int flags, String hexFields) {
    byte[] header = Arrays.copyOf(member, HEADER_BYTES);
    header[3] = (byte) flags;
    return join(
        header,
        HexFormat.of().parseHex(hexFields),
        Arrays.copyOfRange(member, HEADER_BYTES, member.length));
  }

  /** Names are written in a code page, as on Windows. */
  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed, ISO_8859_1)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return packed.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
