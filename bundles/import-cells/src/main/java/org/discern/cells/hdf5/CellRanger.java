package org.discern.cells.hdf5;

import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.List;
import org.discern.api.table.ReadOptions;
import org.discern.cells.matrix.FeatureList;
import org.discern.cells.matrix.MatrixBuilder;
import org.discern.cells.matrix.SampleList;

/**
 * A 10x Genomics h5 file. From version 3 on it has one matrix, and before that a group for each
 * genome.
 */
record CellRanger(Nodes nodes, Group root) {
  void read(ReadOptions options) {
    List<String> matrices =
        root.getChildren().values().stream()
            .filter(
                node ->
                    node.isLink()
                        || (node instanceof Group group && group.getChild("barcodes") != null))
            .map(Node::getName)
            .sorted()
            .toList();
    if (matrices.isEmpty()) {
      throw nodes.refusal(
          "this HDF5 file is neither AnnData nor a 10x matrix. Of Cell Ranger's files, take filtered_feature_bc_matrix.h5.");
    }
    boolean current = matrices.contains("matrix");
    String name =
        current
            ? "matrix"
            : options
                .get(ReadOptions.LAYER)
                .or(() -> options.get(ReadOptions.EXPECTED_LAYER).filter(matrices::contains))
                .orElse(matrices.get(0));
    nodes.sink().offer(ReadOptions.LAYER, matrices);
    if (!matrices.contains(name)) {
      throw FeatureList.unknownLayer(name, matrices, nodes.sink());
    }
    Group group = (Group) nodes.node(root, name);
    nodes.sink().assume("format", "10x Genomics");
    FeatureList features = current ? features(group, options) : genes(group, matrices);
    MatrixBuilder matrix =
        new MatrixBuilder(
            nodes.sink(),
            SampleList.ofBarcodes(nodes.texts(group, "barcodes"), nodes.sink()),
            features);
    StoredMatrix stored = new StoredMatrix(nodes, matrix);
    stored.requireShape(
        group,
        Elements.numbers(nodes.values(nodes.vector(group, "shape"))),
        matrix.features(),
        matrix.samples());
    stored.compressed(group, true);
    matrix.finish();
  }

  private FeatureList features(Group matrix, ReadOptions options) {
    Group lists =
        nodes.group(matrix, "features").orElseThrow(() -> nodes.damaged(matrix, "lacks features"));
    FeatureList features = named(lists, "name", "id");
    features.choose(
        list(lists, "feature_type", features),
        list(lists, "genome", features),
        options,
        nodes.sink());
    return features;
  }

  private FeatureList genes(Group genome, List<String> all) {
    List<String> others = all.stream().filter(other -> !other.equals(genome.getName())).toList();
    nodes
        .sink()
        .assume(
            "genome",
            genome.getName()
                + (others.isEmpty() ? "" : " (not " + String.join(", ", others) + ")"));
    return named(genome, "gene_names", "genes");
  }

  private FeatureList named(Group lists, String symbols, String ids) {
    FeatureList features = new FeatureList(nodes.texts(lists, symbols));
    features.annotate("gene_id", nodes.ofLength(features.size(), nodes.texts(lists, ids), lists));
    return features;
  }

  private List<String> list(Group lists, String name, FeatureList features) {
    return lists.getChild(name) == null
        ? List.of()
        : nodes.ofLength(features.size(), nodes.texts(lists, name), lists);
  }
}
