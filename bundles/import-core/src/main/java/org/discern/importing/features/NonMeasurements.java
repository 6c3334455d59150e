package org.discern.importing.features;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.importing.diagnostics.Diagnostics;

/**
 * Tells what an analysis or a clerk added to a table from what was measured. Such a column often
 * follows the classes, and would be chosen, though no new sample can be measured for it.
 */
final class NonMeasurements {
  /** Their headings, whatever the case, with R's dots or blanks for the underscores. */
  private enum Kind {
    EMBEDDINGS(
        "embeddings",
        "(x_)?(\\w*umap|t_?sne|pca?|harmony|phate|lsi|scvi|diffmap|draw_graph_\\w+)_?\\d{1,2}"),
    CLUSTERS(
        "clusters",
        "seurat_clusters|\\w+_snn_res_[\\d_]+|(leiden|louvain)(_\\w+)?|(old_|active_)?ident|predicted_(id|celltype\\w*)|prediction_score\\w*"),
    QUALITY(
        "figures of quality",
        "n(count|feature)_\\w+|n_?(genes?|umis?|counts)(_by_counts)?|(log1p_)(n_genes|total_counts)\\w*|total_counts(_\\w+)?|pct_counts_\\w+"
            + "|percent_(mt|mito|ribo|rb|hb)|(s|g2m)_score|doublet_scores?|predicted_doublets?|scdblfinder_\\w+|size_?factors?"
            + "|qc_(warning|deviation\\w*)|plate_?id|(inc|ext|amp|det)_ctrl(_?\\d)?"),
    CONTROLS(
        "control probes",
        "(negprb|negative|systemcontrol|falsecode|blank|intergenic_region|(neg_?control|unassigned|deprecated)_?(probe|codeword))_?\\d+"),
    POSITIONS(
        "positions",
        "fov(_name)?|field_of_view|[xy]_centroid|center_?[xy](_\\w+)?|array_(row|col)|image(row|col)|pxl_(row|col)_in_fullres"),
    RECORDS(
        "record numbers",
        "mrn|(medical_?)?record_?(number|no|nr)|(\\w+_)?barcode|(tele)?phone(_?(number|no))?|ssn|nhs_?(number|no)|zip_?code|post_?code"),
    DATES("dates", "(\\w+_)?date(_\\w+)?|dob|timestamp");

    private final String words;
    private final Pattern headings;

    Kind(String words, String headings) {
      this.words = words;
      this.headings = Pattern.compile(headings);
    }
  }

  private static final Pattern ANY =
      Pattern.compile(
          Stream.of(Kind.values())
              .map(kind -> kind.headings.pattern())
              .collect(Collectors.joining("|")));

  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(\\d{4}([-/.])\\d\\d?\\2\\d\\d?|\\d\\d?([-/.])\\d\\d?\\3(\\d\\d){1,2}|\\d\\d?[- ]?[a-z]{3,9}[- ]?(\\d\\d){1,2}|[a-z]{3,9}\\.? \\d\\d?,? \\d{4})([T ]\\d\\d?:\\d\\d.*)?");
  private static final Pattern YYYYMMDD =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
  private static final Pattern TELEPHONE = Pattern.compile("\\+?[\\d(][\\d() -]{7,}\\d");

  /** A number of fewer digits may well be a count. */
  private static final double LEAST_RECORD_NUMBER = 1e6;

  private static final int MOST_RECORD_COLUMNS = 3;
  private static final int ENOUGH_TO_DIFFER = 6;

  private final Set<String> kept;
  private final Map<Kind, List<String>> found = new EnumMap<>(Kind.class);

  NonMeasurements(Set<String> kept) {
    this.kept = kept;
  }

  /**
   * Those that their headings give away. A table of nothing else, such as principal components, is
   * meant as it is.
   *
   * @param names of all that could be features
   */
  Set<String> byHeading(List<String> names) {
    Set<String> unwanted = new HashSet<>();
    Matcher any = ANY.matcher("");
    Map<String, String> keys = new LinkedHashMap<>();
    for (String name : names) {
      String key =
          name.toLowerCase(Locale.ROOT).replace('.', '_').replace(' ', '_').replace('-', '_');
      if (!kept.contains(name) && any.reset(key).matches()) {
        keys.put(name, key);
      }
    }
    // An embedding has a second axis, which the genes PCA3 and PC1 have not.
    Set<String> all = Set.copyOf(keys.values());
    keys.forEach(
        (name, key) -> {
          Kind kind =
              Stream.of(Kind.values())
                  .filter(each -> each.headings.matcher(key).matches())
                  .findFirst()
                  .orElseThrow();
          String stem = key.replaceFirst("\\d+$", "");
          if (keys.size() < names.size()
              && (kind != Kind.EMBEDDINGS
                  || (all.contains(stem + 1)
                      && (all.contains(stem + 2) || all.contains(stem + 0))))) {
            unwanted.add(name);
            note(kind, name);
          }
        });
    return unwanted;
  }

  /** Takes those out that their values give away. Large whole numbers stay among their like. */
  void removeByValues(List<Feature> features) {
    boolean largeIsRare =
        features.stream()
                .filter(NonMeasurements::reachesRecordNumbers)
                .limit(MOST_RECORD_COLUMNS + 1)
                .count()
            <= MOST_RECORD_COLUMNS;
    features.removeIf(
        feature -> {
          Optional<Kind> kind =
              kept.contains(feature.name()) ? Optional.empty() : kindOfValues(feature, largeIsRare);
          kind.ifPresent(own -> note(own, feature.name()));
          return kind.isPresent();
        });
  }

  private static boolean reachesRecordNumbers(Feature feature) {
    for (int j = 0; j < feature.stored(); j++) {
      if (feature.storedValue(j) >= LEAST_RECORD_NUMBER) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Kind> kindOfValues(Feature feature, boolean largeIsRare) {
    if (feature.nominal()) {
      return feature.categories().stream().allMatch(DATE.asMatchPredicate())
          ? Optional.of(Kind.DATES)
          : Optional.of(Kind.RECORDS)
              .filter(any -> feature.categories().stream().allMatch(TELEPHONE.asMatchPredicate()));
    }
    for (int sample = 0; sample < feature.samples(); sample++) {
      if (feature.value(sample) < LEAST_RECORD_NUMBER || feature.value(sample) % 1 > 0) {
        return Optional.empty();
      }
    }
    List<String> digits =
        DoubleStream.of(feature.values())
            .filter(Double::isFinite)
            .mapToObj(value -> Long.toString((long) value))
            .toList();
    if (digits.size() > 2 && digits.stream().allMatch(YYYYMMDD.asMatchPredicate())) {
      return Optional.of(Kind.DATES);
    }
    // Measurements differ in their lengths, or are rounded.
    return Optional.of(Kind.RECORDS)
        .filter(any -> largeIsRare && Set.copyOf(digits).size() >= ENOUGH_TO_DIFFER)
        .filter(
            any ->
                digits.stream().map(String::length).distinct().count() == 1
                    && !digits.stream().allMatch(number -> number.endsWith("0")));
  }

  private void note(Kind kind, String name) {
    found.computeIfAbsent(kind, first -> new ArrayList<>()).add(name);
  }

  void report(Diagnostics diagnostics) {
    found.forEach(
        (kind, names) -> names.forEach(name -> diagnostics.leftOut().put(name, kind.words)));
    if (!found.isEmpty()) {
      diagnostics.warn(
          "These are no measurements, and were left out: %s. To use one, give --keep."
              .formatted(
                  found.entrySet().stream()
                      .map(
                          each ->
                              each.getKey().words + " (" + Diagnostics.some(each.getValue()) + ")")
                      .collect(Collectors.joining(", "))));
    }
  }
}
