package org.discern.importing.unpacking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.importing.diagnostics.Diagnostics;

/** Finds the table in a folder: Cell Ranger's matrix, which has its lists of names beside it. */
public final class TableFolder {
  private static final List<String> MATRICES = List.of("matrix.mtx.gz", "matrix.mtx");

  private TableFolder() {}

  /** The matrix in the folder, or in the only folder inside it that has one. */
  public static Path table(Path folder) throws IOException {
    Optional<Path> own = matrix(folder);
    if (own.isPresent()) {
      return own.get();
    }
    if (Stream.of(".zgroup", "zarr.json").anyMatch(name -> Files.exists(folder.resolve(name)))) {
      throw DiscernException.input(
          folder
              + " is a Zarr store, which Discern does not read. Convert it in Python: anndata.read_zarr(FOLDER).write_h5ad(\"cells.h5ad\").");
    }
    List<Path> inner;
    try (Stream<Path> children = Files.list(folder)) {
      inner = children.sorted().flatMap(child -> matrix(child).stream()).toList();
    }
    if (inner.size() == 1) {
      return inner.get(0);
    }
    throw DiscernException.input(
        inner.isEmpty()
            ? folder + " is a directory, and holds no 10x matrix.mtx. Name the table's file in it."
            : "%s is a directory with several matrices. Name one: %s."
                .formatted(folder, Diagnostics.some(inner.stream().map(Path::toString).toList())));
  }

  private static Optional<Path> matrix(Path folder) {
    return MATRICES.stream().map(folder::resolve).filter(Files::isRegularFile).findFirst();
  }
}
