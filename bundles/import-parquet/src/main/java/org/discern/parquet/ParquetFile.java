package org.discern.parquet;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.discern.api.DiscernException;
import org.discern.api.table.TableSink;

/** A file's footer, which says where the columns are, and then its rows. */
record ParquetFile(SeekableByteChannel channel, TableSink sink) {
  /** The footer's length, and the magic word. */
  private static final int TAIL = 8;

  /** What the footer takes of the heap for each of its bytes. */
  private static final int FOOTER_GROWTH = 10;

  /** A call to the library. */
  interface Decoding<T> {
    T get() throws IOException;
  }

  void read() throws IOException {
    FileMetaData footer = footer();
    List<?> index = decoded(() -> pandasIndex(footer));
    List<ParquetColumn> columns = columns(footer, index);
    // pandas stores no column for an index that rises evenly. With a name, it is the user's own.
    Map<?, ?> range =
        !index.isEmpty() && index.get(0) instanceof Map<?, ?> own && own.get("name") != null
            ? own
            : Map.of();
    long row = 0;
    sink.startRow(1);
    if (!range.isEmpty()) {
      sink.text(String.valueOf(range.get("name")));
    }
    columns.forEach(column -> sink.text(column.name().replaceFirst("^__index_level_0__$", "")));
    sink.endRow();
    for (RowGroup group : footer.getRow_groups()) {
      for (long own = 0; own < group.getNum_rows(); own++, row++) {
        sink.startRow(row + 2);
        if (range.get("start") instanceof Number start
            && range.get("step") instanceof Number step) {
          sink.text(Long.toString(start.longValue() + row * step.longValue()));
        }
        for (ParquetColumn column : columns) {
          column.giveNext(group);
        }
        sink.endRow();
      }
    }
  }

  private FileMetaData footer() throws IOException {
    long end = channel.size() - TAIL;
    byte[] tail = at(Math.max(0, end)).readNBytes(TAIL);
    int length =
        new String(tail, StandardCharsets.ISO_8859_1).indexOf(ParquetReader.MAGIC) == Integer.BYTES
            ? ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt()
            : 0;
    if (length <= 0 || length > end) {
      throw sink.refusal(
          0, "the file is cut off: it lacks Parquet's footer. Download or copy it again.");
    }
    sink.reserve((long) FOOTER_GROWTH * length);
    return decoded(() -> Util.readFileMetaData(at(end - length)));
  }

  /** The names of its columns, or the description of a range. */
  private static List<?> pandasIndex(FileMetaData footer) throws IOException {
    for (KeyValue entry :
        Objects.requireNonNullElse(footer.getKey_value_metadata(), List.<KeyValue>of())) {
      if (entry.getKey().equals("pandas")
          && JSON.std.mapFrom(entry.getValue()).get("index_columns") instanceof List<?> index) {
        return index;
      }
    }
    return List.of();
  }

  /** Those with a value in each cell. The index, which pandas stores last, comes first. */
  private List<ParquetColumn> columns(FileMetaData footer, List<?> index) {
    List<ParquetColumn> columns = new ArrayList<>();
    List<String> others = new ArrayList<>();
    List<SchemaElement> schema = footer.getSchema();
    int chunk = 0;
    int nested = 0;
    for (SchemaElement field : schema.stream().skip(1).toList()) {
      if (nested > 0) {
        nested--;
      } else if (ParquetColumn.isPlain(field)) {
        columns.add(new ParquetColumn(this, field, chunk));
      } else {
        others.add(field.getName());
      }
      nested += field.getNum_children();
      chunk += field.isSetType() ? 1 : 0;
    }
    if (columns.isEmpty()) {
      throw sink.refusal(
          0,
          "no column holds plain numbers or text. Write the table with a column for each feature.");
    } else if (!others.isEmpty()) {
      sink.warn(
          "These columns hold lists, records or raw bytes, and were left out: "
              + String.join(", ", others)
              + ".");
    }
    columns.sort(Comparator.comparing(column -> !index.contains(column.name())));
    return columns;
  }

  /** Lasts until the next call. */
  Bytes at(long position) throws IOException {
    return new Bytes(channel.position(position));
  }

  /** Reads ahead, and knows how far it was read itself. */
  static final class Bytes extends BufferedInputStream {
    private final SeekableByteChannel channel;

    Bytes(SeekableByteChannel channel) {
      super(Channels.newInputStream(channel), 1 << 10);
      this.channel = channel;
    }

    long position() throws IOException {
      return channel.position() - (count - pos);
    }
  }

  /** The library meets damage with exceptions of any kind. */
  <T> T decoded(Decoding<T> decoding) {
    try {
      return decoding.get();
    } catch (DiscernException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new DiscernException(
            DiscernException.Kind.CANCELLED, "cancelled while the table was being read.", e);
      }
      throw sink.refusal(
          0,
          "a part of this Parquet file cannot be read (%s). If it opens in Python or R, write it again there. Else download or copy it again."
              .formatted(Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName())));
    }
  }
}
