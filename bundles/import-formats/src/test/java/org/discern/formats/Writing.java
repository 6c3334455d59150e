package org.discern.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table of counts, whose features are named 1, 2 and so on, and how each format writes it. */
final class Writing {
  final int[][] values;
  final List<String> classes;

  private Writing(int[][] values, List<String> classes) {
    this.values = values;
    this.classes = classes;
  }

  /** A file, and its sample sheet or else an empty string. */
  record Written(String reader, String table, String sheet) {}

  static Writing random(Random random) {
    int samples = 4 + random.nextInt(5);
    int[][] values = new int[2 + random.nextInt(80)][];
    Arrays.setAll(
        values,
        feature -> random.ints(samples, -40, 99).map(value -> Math.max(0, value)).toArray());
    // A sparse format cannot tell of a last feature that is 0 throughout.
    values[values.length - 1][0] = 7;
    return new Writing(
        values,
        IntStream.range(0, samples)
            .mapToObj(sample -> sample == 0 || (sample > 1 && random.nextBoolean()) ? "1" : "2")
            .toList());
  }

  List<Written> all() {
    String names = samples("\t", sample -> "GSM" + sample);
    String labels = samples("\t", classes::get);
    int size = classes.size();
    String attributes =
        "% a comment\n@RELATION 'a b'\n"
            + features("", feature -> "@attribute '" + (feature + 1) + "' real\n")
            + "@attribute kind {1,2}\n@data\n";
    return List.of(
        new Written(
            "geo-series",
            "!Series_title\t\"t\"\n!Sample_geo_accession\t"
                + names
                + "\n!Sample_characteristics_ch1\t"
                + samples("\t", sample -> "\"group: " + classes.get(sample) + "\"")
                + "\n!series_matrix_table_begin\n\"ID_REF\"\t"
                + names
                + "\n"
                + rows("")
                + "!series_matrix_table_end\n",
            ""),
        new Written(
            "geo-soft",
            "^DATASET = GDS1\n"
                + subset("2")
                + subset("1")
                + "!dataset_table_begin\nID_REF\tIDENTIFIER\t"
                + names
                + "\n"
                + rows("TP53\t")
                + "!dataset_table_end\n",
            ""),
        new Written(
            "gct",
            "#1.2\n"
                + values.length
                + "\t"
                + size
                + "\nName\tDescription\t"
                + names
                + "\n"
                + rows("5\" end\t"),
            size + " 2 1\n# 1 2\n" + labels + "\n"),
        new Written(
            "gct",
            "#1.3\n"
                + values.length
                + "\t"
                + size
                + "\t1\t1\nid\tsymbol\t"
                + names
                + "\nclass\tna\t"
                + labels
                + "\n"
                + rows("7\t"),
            ""),
        new Written(
            "featurecounts",
            "# Program:featureCounts v2; Command:\"a\" \"b\"\nGeneid\tChr\tStart\tEnd\tStrand\tLength\tgene_name\t"
                + names
                + "\n"
                + rows("1\t5\t9\t+\t4\tTP53\t"),
            "sample,class\n"
                + samples(
                    "\n",
                    sample -> "GSM" + (size - 1 - sample) + "," + classes.get(size - 1 - sample))),
        new Written(
            "arff",
            attributes
                + samples(
                    "\n",
                    sample ->
                        features("", feature -> values[feature][sample] + ",")
                            + classes.get(sample)),
            ""),
        new Written(
            "arff",
            attributes
                + samples(
                    "\n",
                    sample ->
                        "{"
                            + sparse(sample, "%d %d,", 0)
                            + (classes.get(sample).equals("1") ? "" : values.length + " 2")
                            + "}"),
            ""),
        new Written(
            "libsvm",
            samples("\n", sample -> classes.get(sample) + sparse(sample, " %d:%d", 1)),
            ""),
        new Written("delimited", "gene\t" + names + "\nclass\t" + labels + "\n" + rows(""), ""));
  }

  private String subset(String label) {
    return "^SUBSET = s\n!subset_description = "
        + label
        + "\n!subset_sample_id = "
        + IntStream.range(0, classes.size())
            .filter(sample -> classes.get(sample).equals(label))
            .mapToObj(sample -> "GSM" + sample)
            .collect(Collectors.joining(","))
        + "\n!subset_type = disease state\n";
  }

  private String sparse(int sample, String entry, int first) {
    return features(
        "",
        feature ->
            values[feature][sample] == 0
                ? ""
                : String.format(Locale.ROOT, entry, feature + first, values[feature][sample]));
  }

  private String rows(String annotations) {
    return features(
        "",
        feature ->
            (feature + 1)
                + "\t"
                + annotations
                + samples("\t", sample -> "" + values[feature][sample])
                + "\n");
  }

  private String samples(String between, IntFunction<String> each) {
    return IntStream.range(0, classes.size()).mapToObj(each).collect(Collectors.joining(between));
  }

  private String features(String between, IntFunction<String> each) {
    return IntStream.range(0, values.length).mapToObj(each).collect(Collectors.joining(between));
  }
}
