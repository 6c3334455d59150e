package org.discern.importing.names;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** What the name of a column or row says about it. Case, blanks and punctuation do not count. */
public final class Headings {
  private static final Set<String> CLASSES =
      words(
          "class classes classlabel label labels target group diagnosis condition outcome phenotype diseasestate");
  private static final Set<String> SAMPLES =
      words("sample samples patient subject specimen participant");
  private static final Set<String> DONORS =
      words("donor patient subject participant individual animal mouse");

  /** Where the table's rows are cells, each of these has given many. */
  private static final Set<String> SPECIMENS = words("sample specimen origident");

  private static final Set<String> STAGES =
      words(
          "stage tumorstage tumourstage clinicalstage grade tumorgrade tumourgrade gleason gleasonscore subtype severity status");
  private static final List<String> IDENTIFIER_ENDINGS =
      List.of("id", "ids", "name", "names", "no", "number", "index", "idx");

  /** Pandas calls a saved index "Unnamed: 0". */
  private static final Set<String> IDENTIFIERS = words("id name idx unnamed0");

  /** Identifiers in the first column only: elsewhere IDS is a gene, and an index a measurement. */
  private static final Set<String> ROWS =
      words("ids names index no nr number row rowid rowname rownames");

  private static final Set<String> DESCRIPTIONS =
      words("description comment comments note notes remark remarks sampletype filename");
  private static final Set<String> FEATURES =
      words(
          "gene genes geneid genename genenames genesymbol symbol ensemblid ensemblgeneid transcript transcriptid probe probeid probeset probesetid idref"
              + " hugosymbol feature features featureid protein proteinid peptide metabolite compound otu otuid mirna cpg");

  /** Facts about a gene that may be numbers, and would pass for a sample. */
  private static final Set<String> FEATURE_FACTS =
      words(
          "chr chrom chromosome start end stop strand position length genelength width entrez entrezid entrezgeneid mz rt");

  /** With fewer values than this, a feature such as a dose may well count up by ones. */
  private static final int ENOUGH_TO_COUNT = 20;

  private Headings() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  public static String key(String name) {
    char[] key = name.toCharArray();
    int length = 0;
    for (char c : key) {
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        key[length++] = c;
      } else if (Character.isLetterOrDigit(c)) {
        key[length++] = Character.toLowerCase(c);
      }
    }
    return new String(key, 0, length);
  }

  /** 2 for "class", 1 for a name such as "diagnosis", and else 0. */
  public static int classRank(String name) {
    String key = key(name);
    if (key.equals("class")) {
      return 2;
    }
    return CLASSES.contains(key) ? 1 : 0;
  }

  public static boolean namesSamples(String name) {
    return isSampleKey(key(name));
  }

  /**
   * Whether a heading, such as "PATIENT_ID", names people, each of whom may give several samples.
   */
  public static boolean namesPatients(String name) {
    return Stream.of("patient", "subject", "participant").anyMatch(key(name)::contains);
  }

  /** 2 for a heading such as "donor_id", 1 for one such as "specimen", and else 0. */
  public static int groupRank(String name) {
    String key = key(name);
    return isOneOf(DONORS, key) ? 2 : isOneOf(SPECIMENS, key) ? 1 : 0;
  }

  /** Whether a heading, such as "stage", says how ill a patient is. */
  public static boolean namesStages(String name) {
    return STAGES.contains(key(name));
  }

  private static boolean isSampleKey(String key) {
    return isOneOf(SAMPLES, key);
  }

  /** Alone, or with an ending such as "id". */
  private static boolean isOneOf(Set<String> nouns, String key) {
    for (String ending : IDENTIFIER_ENDINGS) {
      if (key.endsWith(ending)
          && nouns.contains(key.substring(0, key.length() - ending.length()))) {
        return true;
      }
    }
    return nouns.contains(key);
  }

  public static boolean identifies(String name, boolean first) {
    String key = key(name);
    // "mouse_id" is an identifier, but the gene BID and "uric acid" are not.
    return isSampleKey(key)
        || IDENTIFIERS.contains(key)
        || (first && (key.isEmpty() || ROWS.contains(key)))
        || (name.length() > 3
            && key.endsWith("id")
            && "_ .".indexOf(name.charAt(name.length() - 3)) >= 0)
        || (name.length() > 4
            && name.endsWith("ID")
            && Character.isLowerCase(name.charAt(name.length() - 3)));
  }

  public static boolean describes(String name) {
    return DESCRIPTIONS.contains(key(name));
  }

  public static boolean namesFeatures(String name) {
    return FEATURES.contains(key(name));
  }

  public static boolean describesFeatures(String name) {
    String key = key(name);
    return FEATURES.contains(key)
        || FEATURE_FACTS.contains(key)
        || DESCRIPTIONS.contains(key)
        || IDENTIFIERS.contains(key);
  }

  /** Whether values count up or down by ones. Sorted by class, they would be a perfect feature. */
  public static boolean counts(int size, IntToDoubleFunction value) {
    if (size < ENOUGH_TO_COUNT) {
      return false;
    }
    double first = value.applyAsDouble(0);
    double step = value.applyAsDouble(1) - first;
    boolean counts = Math.abs(step) == 1;
    for (int i = 2; i < size && counts; i++) {
      counts = value.applyAsDouble(i) == first + i * step;
    }
    return counts;
  }
}
