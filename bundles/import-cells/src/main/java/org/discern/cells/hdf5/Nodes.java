package org.discern.cells.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfFilterException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.table.TableSink;

/** Finds the groups and datasets of one file, and refuses those that it cannot trust. */
record Nodes(TableSink sink, long fileSize) {
  /** Deflate, shuffle, Fletcher's checksum and LZF. */
  private static final Set<Integer> FILTERS = Set.of(1, 2, 3, 32_000);

  /** No filter packs better: deflate's limit is 1,032. */
  private static final int PACKING_RATIO = 1100;

  private static final int TEXT_BYTES = 80;

  DiscernException refusal(String reason) {
    return sink.refusal(0, reason);
  }

  DiscernException damaged(Node node, String fault) {
    return refusal(
        node.getPath().replaceFirst("(?<=.)/$", "")
            + " "
            + fault
            + ". The file is damaged: download or write it again.");
  }

  /** The name may be a path. */
  Optional<Node> find(Group parent, String name) {
    int slash = name.indexOf('/');
    if (slash >= 0) {
      return group(parent, name.substring(0, slash))
          .flatMap(inner -> find(inner, name.substring(slash + 1)));
    }
    Node node = parent.getChild(name);
    if (node != null && node.isLink()) {
      throw refusal(
          node.getPath()
              + " is a link, and links are not followed. Write the data into the file itself.");
    }
    return Optional.ofNullable(node instanceof Dataset dataset ? checked(dataset) : node);
  }

  Node node(Group parent, String name) {
    return find(parent, name).orElseThrow(() -> damaged(parent, "lacks " + name));
  }

  Optional<Group> group(Group parent, String name) {
    return find(parent, name).filter(Group.class::isInstance).map(Group.class::cast);
  }

  /** A dataset of one dimension. */
  Dataset vector(Group parent, String name) {
    if (node(parent, name) instanceof Dataset dataset
        && dataset.getDimensionsAsLong().length == 1) {
      return dataset;
    }
    throw damaged(parent, "has no list " + name);
  }

  private Dataset checked(Dataset dataset) {
    if (!filtersAreKnown(dataset)) {
      throw refusal(
          dataset.getPath()
              + " is packed by a filter other than gzip and lzf. Write the file again with one of those, as with write_h5ad(FILE, compression=\"gzip\").");
    }
    double bytes = dataset.getDataType().getSize();
    for (long length : dataset.getDimensionsAsLong()) {
      bytes *= length < 0 ? Double.POSITIVE_INFINITY : (double) length;
    }
    if (bytes > 0 && dataset.isEmpty()) {
      throw damaged(dataset, "has no values in this file, and other files are not read");
    }
    double room =
        dataset instanceof ContiguousDataset plain
            ? (double) (fileSize - plain.getDataAddress())
            : (double) PACKING_RATIO * (double) Math.min(fileSize, dataset.getStorageInBytes());
    if (bytes > 0 && bytes > room) {
      throw damaged(
          dataset,
          String.format(Locale.ROOT, "claims %,.0f bytes, more than the file can hold", bytes));
    }
    return dataset;
  }

  private static boolean filtersAreKnown(Dataset dataset) {
    try {
      return dataset.getFilters().stream().allMatch(filter -> FILTERS.contains(filter.getId()));
    } catch (HdfFilterException e) {
      return false;
    }
  }

  /** All values of a vector, as an array. */
  Object values(Dataset vector) {
    sink.reserve(vector.getSizeInBytes());
    Object values =
        vector.getSize() == 0
            ? new String[0]
            : vector instanceof ChunkedDataset chunked && CompressedStrings.lackParameters(chunked)
                ? CompressedStrings.read(chunked)
                : vector.getData();
    sink.reserve(-vector.getSizeInBytes());
    return values;
  }

  List<String> texts(Group parent, String name) {
    Dataset vector = vector(parent, name);
    sink.reserve(TEXT_BYTES * vector.getSize());
    List<String> texts = Elements.texts(values(vector));
    // The sink counts those that it keeps.
    sink.reserve(-TEXT_BYTES * vector.getSize());
    return texts;
  }

  <T> List<T> ofLength(int length, List<T> values, Node node) {
    if (values.size() != length) {
      throw damaged(node, "has %d values in the place of %d".formatted(values.size(), length));
    }
    return values;
  }

  static Optional<Object> attribute(Node node, String name) {
    return Optional.ofNullable(node.getAttribute(name)).map(Attribute::getData);
  }
}
