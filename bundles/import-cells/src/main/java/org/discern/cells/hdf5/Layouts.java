package org.discern.cells.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;

/** Tells which tool wrote an HDF5 file, and puts jHDF's failures in plain words. */
public final class Layouts {
  private static final String AGAIN = "Download or copy it again.";

  private Layouts() {}

  public static void read(SeekableByteChannel channel, ReadOptions options, TableSink sink)
      throws IOException {
    long size = channel.size();
    // jHDF wants a name, but uses it only for links, which are refused.
    try (HdfFile file = new HdfFile(channel, URI.create("file:/table"))) {
      long whole = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
      if (whole > size) {
        throw sink.refusal(
            0,
            String.format(
                Locale.ROOT,
                "the file is cut off: it has %,d of its %,d bytes. %s",
                size,
                whole,
                AGAIN));
      }
      read(new Nodes(sink, size), file, options);
    } catch (DiscernException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // jHDF fails alike, with exceptions of any kind, on damage and on what HDF5 added of late.
      throw sink.refusal(
          0,
          "a part of this HDF5 file cannot be read (%s). Newer parts of HDF5, as h5py writes with libver=\"latest\", are not supported. Write it again in Python: scanpy.read_h5ad(FILE).write_h5ad(\"cells.h5ad\"). Download or copy it again if that fails too."
              .formatted(innermost(e)));
    }
  }

  private static String innermost(Throwable failure) {
    if (failure.getCause() instanceof OutOfMemoryError error) {
      throw error;
    }
    return failure.getCause() != null
        ? innermost(failure.getCause())
        : Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }

  private static void read(Nodes nodes, Group root, ReadOptions options) {
    Set<String> top = root.getChildren().keySet();
    if (top.contains("row_attrs")) {
      throw nodes.refusal(
          "this is a loom file, which Discern does not read. Convert it in Python: scanpy.read_loom(FILE).write_h5ad(\"cells.h5ad\").");
    } else if (top.contains("assays")) {
      throw nodes.refusal(
          "this is an h5Seurat file, which Discern does not read. Convert it in R: SeuratDisk::Convert(FILE, dest = \"h5ad\").");
    } else if (top.contains("mod")) {
      throw nodes.refusal(
          "this is a MuData file, with several modalities. Save one in Python: mudata.read(FILE)[\"rna\"].write_h5ad(\"cells.h5ad\").");
    } else if (top.contains("obs") && top.contains("var")) {
      new AnnData(nodes, root).read(options);
    } else {
      new CellRanger(nodes, root).read(options);
    }
  }
}
