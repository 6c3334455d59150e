package org.discern.delimited;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.discern.api.table.ReadOptions;
import org.junit.jupiter.api.Test;

/** The limits follow from the heap, so a small heap stands for a large file. */
class LimitsTest {
  private static final long HEAP = 1 << 20;

  @Test
  void refusesATableThatWouldFillTheHeap() {
    Text file = Text.of("id,x,y,class" + "|u,1,2,A".repeat(20_000));

    assertThat(file.read().samples().size()).isEqualTo(20_000);
    assertThatThrownBy(() -> file.read(ReadOptions.NONE, HEAP))
        .hasMessageContainingAll(", line ", "does not fit", "-Xmx");
  }

  @Test
  void refusesALineWithoutEnd() {
    assertThatThrownBy(
            () -> Text.of("id,x,class|u,1,A|" + "7".repeat(100_000)).read(ReadOptions.NONE, HEAP))
        .hasMessageContainingAll("line 3", "longer than the limit");
  }

  @Test
  void refusesAGzipThatUnpacksPastTheLimit() throws IOException {
    Text file = new Text(gzip("id,x,class\nu,1,A" + "\n".repeat(21 << 20)));

    assertThatThrownBy(() -> file.read(ReadOptions.NONE, HEAP))
        .hasMessageContaining("unpacks to more than its limit of 20 MB");
  }

  @Test
  void linesAreNotLimited() {
    Text file = Text.of("id,x,class|u,1,A" + "|".repeat(20_000_001) + "v,2,B");

    assertThat(file.read().samples().names()).containsExactly("u", "v");
  }

  @Test
  void aLongTableMayHaveMoreLinesThanThereMayBeFeatures() {
    StringBuilder lines = new StringBuilder("sample,gene,value,class");
    for (int line = 0; line < 5_001_000; line++) {
      lines
          .append("|s")
          .append(line % 1000)
          .append(",g")
          .append(line / 1000)
          .append(',')
          .append(line % 7)
          .append(line % 2 == 0 ? ".5,A" : ".5,B");
    }

    assertThat(Text.of(lines.toString()).read(ReadOptions.NONE, 4L << 30).features()).hasSize(5001);
  }

  @Test
  void placesTheEndOfACutGzip() throws IOException {
    byte[] whole = gzip("id,x,class" + "\nu,1,A".repeat(9_000));

    assertThatThrownBy(new Text(Arrays.copyOf(whole, whole.length - 4))::read)
        .hasMessageContaining("line 9001: the file is cut off");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return packed.toByteArray();
  }
}
