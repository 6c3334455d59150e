package org.discern.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.HexFormat;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableReader;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.discern.cells.hdf5.Layouts;
import org.osgi.service.component.annotations.Component;

/** Reads AnnData's h5ad and Cell Ranger's h5 files. Thread-safe. */
@Component
public final class Hdf5Reader implements TableReader {
  private static final byte[] SIGNATURE = HexFormat.of().parseHex("894844460d0a1a0a");

  @Override
  public String id() {
    return "hdf5";
  }

  @Override
  public String description() {
    return "AnnData (.h5ad) and 10x Genomics (.h5)";
  }

  @Override
  public boolean accepts(TableSource source) throws IOException {
    try (InputStream in = source.open()) {
      return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
    }
  }

  @Override
  public void read(TableSource source, ReadOptions options, TableSink sink) throws IOException {
    try (SeekableByteChannel channel = source.channel()) {
      Layouts.read(channel, options, sink);
    }
  }
}
