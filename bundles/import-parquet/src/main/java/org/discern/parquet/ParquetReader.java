package org.discern.parquet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.osgi.service.component.annotations.Component;

/** Reads a Parquet file as the CSV file of the same table would be read. Thread-safe. */
@Component
public final class ParquetReader implements TableReader {
  static final String MAGIC = "PAR1";

  @Override
  public String id() {
    return "parquet";
  }

  @Override
  public String description() {
    return "Apache Parquet";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    try (InputStream in = source.open()) {
      // PAR1 is also a gene, with which a text may start. Here a control character follows.
      return new String(in.readNBytes(MAGIC.length() + 1), StandardCharsets.ISO_8859_1)
          .matches(MAGIC + "[\\x15-\\x19]");
    }
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (SeekableByteChannel channel = source.channel()) {
      new ParquetFile(channel, sink).read();
    }
  }
}
