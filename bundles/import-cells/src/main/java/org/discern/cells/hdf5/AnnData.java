package org.discern.cells.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.cells.matrix.FeatureList;
import org.discern.cells.matrix.MatrixBuilder;
import org.discern.cells.matrix.SampleList;

/** An h5ad file: cells in the rows of a matrix, with obs on the cells and var on the genes. */
record AnnData(Nodes nodes, Group root) {
  private static final String MAIN = "X";
  private static final String RAW = "raw";

  void read(ReadOptions options) {
    TableSink sink = nodes.sink();
    List<String> offered = layers();
    // As in scanpy. Where there is a raw matrix, X is mostly scaled, and has only some genes.
    String layer =
        options
            .get(ReadOptions.LAYER)
            .or(() -> options.get(ReadOptions.EXPECTED_LAYER).filter(offered::contains))
            .orElse(hasRaw() ? RAW : MAIN);
    nodes.sink().offer(ReadOptions.LAYER, offered);
    if (!offered.contains(layer)) {
      throw FeatureList.unknownLayer(layer, offered, sink);
    }
    List<String> others = offered.stream().filter(other -> !other.equals(layer)).toList();
    sink.assume("format", "AnnData");
    sink.assume(
        Origin.MATRIX,
        layer + (others.isEmpty() ? "" : " (not " + String.join(", ", others) + ")"));
    Optional<Group> named = nodes.group(root, "layers").filter(all -> all.getChild(layer) != null);
    // A layer may itself be called raw. The raw matrix has genes of its own.
    boolean raw = layer.equals(RAW) && named.isEmpty();
    Optional<Group> uns = nodes.group(root, "uns");
    Set<String> unread = new LinkedHashSet<>();
    DataFrame cells =
        new DataFrame(
            nodes,
            nodes.node(root, "obs"),
            uns,
            name -> {
              unread.add(name);
              return sink.namesClasses(name);
            });
    unread.removeAll(cells.columns().keySet());
    sink.offer(ReadOptions.OUTCOME, List.copyOf(unread));
    DataFrame genes =
        new DataFrame(nodes, raw ? ofRaw("var") : nodes.node(root, "var"), uns, name -> false);
    FeatureList features = new FeatureList(genes.index());
    genes.columns().forEach(features::annotate);
    MatrixBuilder matrix = new MatrixBuilder(sink, SampleList.of(cells.index()), features);
    fill(
        matrix,
        raw ? ofRaw(MAIN) : nodes.node(layer.equals(MAIN) ? root : named.orElseThrow(), layer));
    matrix.finish();
    cells.columns().forEach(sink::annotateSamples);
  }

  private List<String> layers() {
    Set<String> layers = new LinkedHashSet<>();
    if (root.getChild(MAIN) != null) {
      layers.add(MAIN);
    }
    nodes
        .group(root, "layers")
        .ifPresent(all -> layers.addAll(new TreeSet<>(all.getChildren().keySet())));
    if (hasRaw()) {
      layers.add(RAW);
    }
    if (layers.isEmpty()) {
      throw nodes.refusal("the file has no matrix. Write it again with its X.");
    }
    return List.copyOf(layers);
  }

  private boolean hasRaw() {
    return root.getChild("raw.X") != null || root.getChild(RAW) instanceof Group;
  }

  private Node ofRaw(String name) {
    return nodes
        .group(root, RAW)
        .map(raw -> nodes.node(raw, name))
        .orElseGet(() -> nodes.node(root, "raw." + name));
  }

  private void fill(MatrixBuilder matrix, Node node) {
    StoredMatrix stored = new StoredMatrix(nodes, matrix);
    if (node instanceof Dataset dense) {
      stored.dense(dense);
      return;
    }
    String format = String.valueOf(either(node, "encoding-type", "h5sparse_format"));
    if (!format.startsWith("csr") && !format.startsWith("csc")) {
      throw nodes.refusal(
          "%s is stored as %s. Write it again as a dense, CSR or CSC matrix."
              .formatted(node.getPath(), format));
    }
    stored.requireShape(
        node,
        Elements.numbers(either(node, "shape", "h5sparse_shape")),
        matrix.samples(),
        matrix.features());
    stored.compressed((Group) node, format.startsWith("csr"));
  }

  private Object either(Node node, String attribute, String oldName) {
    return Nodes.attribute(node, attribute)
        .or(() -> Nodes.attribute(node, oldName))
        .orElseThrow(() -> nodes.damaged(node, "has no " + attribute));
  }
}
