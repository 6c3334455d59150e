package org.discern.cells.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.EnumDataType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * AnnData's obs or var, as text. Before AnnData 0.7 it is one dataset of records, with its
 * categories in uns. In 0.7 it is a group that has them in __categories, and since 0.8 each
 * categorical column is a group.
 */
final class DataFrame {
  private final Nodes nodes;
  private final Predicate<String> numbersWanted;
  private final List<String> index;
  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  /** Columns of numbers are left out unless they are wanted, since they may be many and long. */
  DataFrame(Nodes nodes, Node frame, Optional<Group> uns, Predicate<String> numbersWanted) {
    this.nodes = nodes;
    this.numbersWanted = numbersWanted;
    index = frame instanceof Group group ? ofGroup(group) : ofRecords((Dataset) frame, uns);
    columns.values().forEach(values -> nodes.ofLength(index.size(), values, frame));
  }

  List<String> index() {
    return index;
  }

  Map<String, List<String>> columns() {
    return columns;
  }

  private List<String> ofRecords(Dataset frame, Optional<Group> uns) {
    if (!(nodes.values(frame) instanceof Map<?, ?> fields) || fields.isEmpty()) {
      throw nodes.damaged(frame, "is no table");
    }
    // The index is the first field, whatever its name.
    String indexName = String.valueOf(fields.keySet().iterator().next());
    fields.forEach(
        (key, values) -> {
          String name = String.valueOf(key);
          Optional<Group> holder = uns.filter(all -> all.getChild(name + "_categories") != null);
          if (holder.isPresent() && !(values instanceof String[])) {
            columns.put(
                name, decoded(frame, values, nodes.texts(holder.get(), name + "_categories")));
          } else if (values instanceof String[] || numbersWanted.test(name)) {
            columns.put(name, Elements.texts(values));
          }
        });
    columns.remove(indexName);
    return Elements.texts(Objects.requireNonNull(fields.get(indexName)));
  }

  private List<String> ofGroup(Group frame) {
    String indexName = Nodes.attribute(frame, "_index").map(String::valueOf).orElse("_index");
    for (String name : names(frame, "").sorted().toList()) {
      if (!name.equals(indexName) && !name.startsWith("__categories/")) {
        column(frame, name, numbersWanted.test(name))
            .ifPresent(values -> columns.put(name, values));
      }
    }
    return column(frame, indexName, true)
        .orElseThrow(() -> nodes.damaged(frame, "has no list of names"));
  }

  /** HDF5 takes a slash in a column's name for a path, and so puts T/B in a plain group T. */
  private static Stream<String> names(Group group, String path) {
    return group.getChildren().values().stream()
        .flatMap(
            child ->
                !child.isLink()
                        && child instanceof Group inner
                        && inner.getAttribute("encoding-type") == null
                        && inner.getChild("codes") == null
                        && inner.getChild("mask") == null
                    ? names(inner, path + child.getName() + "/")
                    : Stream.of(path + child.getName()));
  }

  private Optional<List<String>> column(Group frame, String name, boolean evenNumbers) {
    if (!(nodes.node(frame, name) instanceof Group parts)) {
      Optional<Group> holder =
          nodes.group(frame, "__categories").filter(all -> nodes.find(all, name).isPresent());
      return holder.isPresent()
          ? Optional.of(
              decoded(
                  frame, nodes.values(nodes.vector(frame, name)), nodes.texts(holder.get(), name)))
          : plain(frame, name, evenNumbers);
    } else if (parts.getChild("codes") != null) {
      return column(parts, "categories", true)
          .map(
              categories -> decoded(parts, nodes.values(nodes.vector(parts, "codes")), categories));
    } else if (parts.getChild("mask") != null) {
      return plain(parts, "values", evenNumbers).map(values -> masked(parts, values));
    }
    return Optional.empty();
  }

  private Optional<List<String>> plain(Group parent, String name, boolean evenNumbers) {
    Dataset vector = nodes.vector(parent, name);
    if (vector.getJavaType() != String.class && !evenNumbers) {
      return Optional.empty();
    }
    List<String> texts = nodes.texts(parent, name);
    if (vector.getDataType() instanceof EnumDataType) {
      texts.replaceAll(
          word -> word.equals("TRUE") ? "True" : word.equals("FALSE") ? "False" : word);
    }
    return Optional.of(texts);
  }

  private List<String> masked(Group parts, List<String> values) {
    double[] mask = Elements.numbers(nodes.values(nodes.vector(parts, "mask")));
    nodes.ofLength(mask.length, values, parts);
    return IntStream.range(0, mask.length)
        .mapToObj(i -> mask[i] == 0 ? values.get(i) : "")
        .toList();
  }

  private List<String> decoded(Node column, Object codes, List<String> categories) {
    List<String> values = new ArrayList<>();
    for (double code : Elements.numbers(codes)) {
      if (!(code >= -1 && code < categories.size())) {
        throw nodes.damaged(
            column,
            "has the code %d, but only %d categories".formatted((long) code, categories.size()));
      }
      values.add(code < 0 ? "" : categories.get((int) code));
    }
    return values;
  }
}
