package org.discern.importing.conventions;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Column.Role;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.grid.Grid;

/**
 * The attributes of a GTF file that featureCounts puts between its six leading columns and the
 * samples. Some are numbers, such as {@code gene_version}, and would pass for a sample.
 */
final class FeatureCounts {
  private static final Pattern ALIGNMENTS = Pattern.compile("(?is).*\\.(bam|sam|cram)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(gene|transcript|exon|protein|hgnc|havana|ccds)_[a-z_]+|level|tag|db_xref|locus_tag|product");

  private FeatureCounts() {}

  static void apply(GridEditor table) {
    if (Stream.of("geneid", "chr", "strand", "length")
        .anyMatch(key -> table.column(key) == GridEditor.NONE)) {
      return;
    }
    Grid grid = table.grid();
    int from = table.column("length") + 1;
    int firstFile =
        IntStream.range(from, grid.width())
            .filter(column -> ALIGNMENTS.matcher(grid.name(column)).matches())
            .findFirst()
            .orElse(from);
    int[] attributes =
        IntStream.range(from, grid.width())
            .takeWhile(
                column ->
                    column < firstFile
                        || grid.role(column) == Role.ANNOTATION
                        || ATTRIBUTE.matcher(grid.name(column)).matches())
            .filter(column -> grid.role(column) == Role.UNKNOWN)
            .toArray();
    if (attributes.length > 0 && table.recognise("featureCounts", Rows.FEATURES)) {
      table.setAside("extra attributes", IntStream.of(attributes), Role.ANNOTATION);
    }
  }
}
