package org.discern.importing.features;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.importing.conventions.Conventions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.names.Headings;

/**
 * Tells counts of reads, whose totals are an accident of the run, from other whole numbers such as
 * pixels, words and genotypes. The less the format and the names say, the more the values must.
 */
record SequencingCounts(CountSummary values, List<Feature> features, Diagnostics diagnostics) {
  /** Among fewer features, a total says more about the sample than about its depth. */
  private static final int FEWEST_FEATURES = 20;

  /** Marks of 0 and 1 and genotypes go up to this. */
  private static final int GREATEST_CODE = 2;

  /** Copy numbers and scores stay below this. */
  private static final int GREATEST_SCORE = 10;

  /** Some count is this small, and no mass spectrometer's intensity is. No logarithm is larger. */
  private static final int SMALL_COUNT = 100;

  /** Salmon and RSEM split only the reads that fit several genes. */
  private static final double LEAST_SHARE_OF_WHOLE = 0.25;

  /** Of the totals at the 95th and the 5th percentile. */
  private static final double UNEQUAL = 1.5;

  /** A cell has more reads than this, and most texts have fewer words. */
  private static final int LEAST_DEPTH = 500;

  private static final int GENES_OF_A_SCREEN = 1000;
  private static final double SHARE_OF_ABUNDANT_GENES = 0.15;
  private static final int NAMES_LOOKED_AT = 2000;

  private static final Set<String> READERS = Set.of("hdf5", "mtx", "featurecounts");
  private static final Pattern TOOLS = Pattern.compile("STAR|HTSeq|featureCounts|mothur|QIIME");
  private static final Pattern GENE_ID =
      Pattern.compile(
          "(ENS[A-Z]*[GT]|FBgn|WBGene|AT.G|Y[A-P][LR]|[NX][MR]_|(?i:gene|otu|asv)[-_ .]?)\\d.*");
  private static final Pattern SYMBOL =
      Pattern.compile("[A-Z][A-Za-z-]+\\d[-.\\w]*|[A-Z]{3,}|[gG]\\d+");
  private static final Pattern WORD =
      Pattern.compile("[a-z']{2,}|(?i:w|word|term|token|px|pixel)[-_ .]?\\d+");

  /**
   * Whether the values are such counts.
   *
   * @param reader the id of the one that read them
   */
  boolean found(String reader, ReadOptions options) {
    boolean unequal = values.total(0.95) >= UNEQUAL * values.total(0.05);
    boolean whole = values.shareOfWholeNumbers() >= LEAST_SHARE_OF_WHOLE;
    if (features.size() < FEWEST_FEATURES
        || values.greatest <= GREATEST_CODE
        || values.least > SMALL_COUNT
        || !(whole || (unequal && values.hasZeros() && values.greatest > SMALL_COUNT))
        || shareOfNames(WORD) > 0.8) {
      return false;
    }
    // The Python client names the matrix that it took from an AnnData.
    if (READERS.contains(reader)
        || options.has(ReadOptions.LAYER)
        || TOOLS.matcher(assumed(Conventions.RECOGNISED)).find()) {
      return true;
    } else if (values.greatest < GREATEST_SCORE) {
      return false;
    } else if (shareOfNames(GENE_ID) > 0.5) {
      return true;
    }
    boolean skewed = values.shareOfAbundant() >= SHARE_OF_ABUNDANT_GENES;
    if (Headings.key(assumed("feature names")).contains("gene") || shareOfNames(SYMBOL) > 0.5) {
      return whole && (unequal || skewed);
    }
    return whole
        && skewed
        && values.hasZeros()
        && features.size() >= GENES_OF_A_SCREEN
        && values.total(0.5) >= LEAST_DEPTH;
  }

  private String assumed(String topic) {
    return diagnostics.assumptions().getOrDefault(topic, "");
  }

  /** Taken by a hash of the names, so that the order of the features has no say. */
  private double shareOfNames(Pattern pattern) {
    int step = 1 + features.size() / NAMES_LOOKED_AT;
    return features.stream()
        .map(Feature::name)
        .filter(name -> name.hashCode() % step == 0)
        .mapToInt(name -> pattern.matcher(name).matches() ? 1 : 0)
        .average()
        .orElse(0);
  }
}
