package org.discern.delimited;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableSource;

/** A file in memory. */
final class Text implements TableSource {
  private final byte[] bytes;

  Text(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  /** A file in UTF-8, with a bar for each line end. */
  static Text of(String lines) {
    return new Text(lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String name() {
    return "t.csv";
  }

  @Override
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  Table read() {
    return read(ReadOptions.NONE);
  }

  Table read(ReadOptions options) {
    try {
      return new DelimitedReader().read(this, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
