package org.discern.cells.market;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.TableSink;
import org.discern.api.table.TableSource;
import org.discern.cells.matrix.FeatureList;
import org.discern.cells.matrix.SampleList;

/**
 * The lists of a matrix's features and samples. For GSM1_matrix.mtx.gz they are
 * GSM1_features.tsv.gz or GSM1_genes.tsv.gz, and GSM1_barcodes.tsv.gz. The Expression Atlas has
 * NAME.mtx_rows and _cols.
 */
public final class NameLists {
  private static final List<String> ENDINGS = List.of(".tsv.gz", ".tsv", ".txt.gz", ".txt");

  final FeatureList features;
  final SampleList samples;
  final String featureFile;
  final String sampleFile;

  private final TableSource matrix;
  private final TableSink sink;

  public NameLists(TableSource matrix, ReadOptions options, TableSink sink) throws IOException {
    this.matrix = matrix;
    this.sink = sink;
    TableSource featureList = find("_rows", "features", "genes");
    TableSource sampleList = find("_cols", "barcodes", "cells");
    featureFile = featureList.name();
    sampleFile = sampleList.name();
    samples = SampleList.ofBarcodes(lines(sampleList).column(0), sink);
    Lines lines = lines(featureList);
    int width = lines.width();
    features = new FeatureList(lines.column(width > 1 ? 1 : 0));
    features.annotate("gene_id", lines.column(0));
    sink.assume("feature names", featureFile);
    sink.assume("barcodes", sampleFile);
    features.choose(width > 2 ? lines.column(2) : List.of(), List.of(), options, sink);
  }

  private TableSource find(String atlasEnding, String... words) throws IOException {
    List<UnaryOperator<String>> namings = new ArrayList<>();
    for (String word : words) {
      for (String ending : ENDINGS) {
        namings.add(name -> prefix(name) + word + ending);
      }
    }
    namings.add(name -> name.replaceFirst("\\.mtx(\\.gz)?$", ".mtx" + atlasEnding + "$1"));
    for (UnaryOperator<String> naming : namings) {
      Optional<TableSource> found = matrix.sibling(naming);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw sink.refusal(
        0,
        "a Matrix Market file has no names, and there is no list of its %s beside it. Put %s.tsv or %2$s.tsv.gz in its folder, with the prefix that the matrix has, and name the file or the folder."
            .formatted(words[0], words[0]));
  }

  /** "GSM1_" of GSM1_matrix.mtx and of GSM1.mtx. */
  private static String prefix(String name) {
    String stem = name.replaceFirst("(?i)(\\.mtx)?(\\.gz)?$", "");
    return stem.endsWith("matrix")
        ? stem.substring(0, stem.length() - "matrix".length())
        : stem + "_";
  }

  private Lines lines(TableSource list) throws IOException {
    List<String> lines = new ArrayList<>();
    long reserved = 0;
    try (BufferedReader text = new BufferedReader(list.text())) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        long bytes = 56L + line.length();
        sink.reserve(bytes);
        reserved += bytes;
        if (!line.isBlank()) {
          lines.add(line);
        }
      }
    }
    // The sink counts the names that it keeps.
    sink.reserve(-reserved);
    // A list that went through a spreadsheet has its delimiter in every line.
    String delimiter =
        Stream.of("\t", ";", ",")
            .filter(each -> lines.stream().allMatch(line -> line.contains(each)))
            .findFirst()
            .orElse("\t");
    return new Lines(lines, delimiter);
  }

  /** Split only when asked, since a raw matrix has millions of barcodes. */
  private record Lines(List<String> all, String delimiter) {
    int width() {
      return all.stream().mapToInt(line -> line.split(delimiter, -1).length).min().orElse(1);
    }

    List<String> column(int column) {
      return all.stream().map(line -> unquoted(line.split(delimiter, -1)[column].strip())).toList();
    }
  }

  /** R puts quotes around each name, unless it is told not to. */
  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1)
        : cell;
  }
}
