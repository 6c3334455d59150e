package org.discern.importing.features;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.discern.api.table.ReadOptions;
import org.discern.importing.names.Headings;
import org.discern.importing.names.LabelColumns;

/** Knows by their headings the outcomes beside the one to predict, which would give it away. */
public final class OtherOutcomes {
  private static final String ENDPOINT = "os|dfs|pfs|rfs|dmfs|drfs|lrfs|dss|bcss|pfi|dfi";

  /** Alone, these are genes or other measurements. */
  private static final String DOUBTFUL = "efs|mfs|css|ttp|ttr|fu";

  private static final String CORE =
      ENDPOINT
          + "|times?|events?|status|surv(ival)?|death|dead|died|deceased|alive|mortality|cens(or(ed|ing|ship)?)?"
          + "|follow_?up|futime|fustat|relapsed?|recurrence|progression|last_?(contact|known)"
          + "|to_?metastasis|("
          + DOUBTFUL
          + ")_?(time|event|status|days|months|years)";
  private static final String FILLER =
      "overall|vital|days?|weeks?|months?|years?|yrs?|free|disease_?(free|specific)|specific|distant|metastasis"
          + "|last|cause|ind(icator)?|flag|(to|of|in|is)(?=_|death|last|event)|\\d+_?(y|yrs?|years?|months?)";
  private static final Pattern SURVIVAL =
      Pattern.compile(
          "[te]_(%s|%s|tdm)|((%s)_?){0,4}(%s)(_?(%s|%s)){0,5}"
              .formatted(ENDPOINT, DOUBTFUL, FILLER, CORE, CORE, FILLER));
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Set<String> CLASSES =
      Set.of("class", "classes", "label", "labels", "classlabel");

  private final boolean survival;
  private final boolean classes;

  /** For a table whose classes, if it has any, have this heading. */
  public OtherOutcomes(Optional<String> classHeading, ReadOptions options) {
    boolean current = !options.has(ReadOptions.FIRST_DEFAULTS);
    classes = current && LabelColumns.hasOutcome(options);
    survival =
        current
            && (options.has(ReadOptions.TIME)
                || Stream.concat(classHeading.stream(), options.get(ReadOptions.OUTCOME).stream())
                    .anyMatch(OtherOutcomes::namesSurvival));
  }

  boolean includes(String heading) {
    return (survival && (namesSurvival(heading) || Headings.key(heading).equals("outcome")))
        || (classes && CLASSES.contains(Headings.key(heading)));
  }

  private static boolean namesSurvival(String heading) {
    String words = SEPARATORS.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll(" ");
    return SURVIVAL.matcher(words.strip().replace(' ', '_')).matches();
  }
}
