package org.discern.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;

/**
 * The search for a user's regular expression in features' names and gene symbols. Java's matcher
 * backtracks and cannot be interrupted, so it is stopped from within the text that it reads.
 */
public final class NamePattern {
  /** Mitochondrial genes and ribosomal proteins, without the RPS6K kinases. */
  public static final String EXAMPLE = "^(MT-|RP[LS](\\d+[AXYL]?\\d?|P\\d|A)$)";

  /** A pattern that reads one name's characters more often than this is refused. */
  private static final int MOST_READS = 50_000_000;

  /** So many reads of a name are made whatever the budget, which is enough for a plain pattern. */
  private static final int READS_PER_CHECK = 4096;

  private final String regex;
  private final Pattern pattern;
  private final Budget budget;

  private NamePattern(String regex, Budget budget) {
    this.regex = regex;
    this.budget = budget;
    try {
      pattern = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw refusal("is no regular expression: " + e.getDescription() + ".");
    }
  }

  /**
   * The names of the features in which the pattern is found, in their order.
   *
   * @throws DiscernException if it is no pattern, or if the budget's time ends first
   */
  public static Set<String> matches(String regex, List<Feature> features, Budget budget) {
    Predicate<String> found = new NamePattern(regex, budget)::foundIn;
    return features.stream()
        .filter(
            each ->
                found.test(each.name())
                    || GeneSymbol.of(each.name(), each.annotations()).filter(found).isPresent())
        .map(Feature::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean foundIn(String name) {
    try {
      return pattern.matcher(new WatchedName(name)).find();
    } catch (StackOverflowError e) {
      throw tooSlow(name);
    }
  }

  private DiscernException tooSlow(String name) {
    return refusal(
        "takes too long on the name " + name + ". Write it without a repetition inside another.");
  }

  private DiscernException refusal(String reason) {
    return DiscernException.input(
        Message.option("exclude-pattern", regex),
        " " + reason + " An example is '" + EXAMPLE + "'.");
  }

  private final class WatchedName implements CharSequence {
    private final String name;
    private int reads;

    WatchedName(String name) {
      this.name = name;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_CHECK == 0) {
        if (budget.cancelled() || Thread.currentThread().isInterrupted()) {
          throw new DiscernException(
              DiscernException.Kind.CANCELLED, "interrupted before there was a result.");
        } else if (reads > MOST_READS || budget.expired()) {
          throw tooSlow(name);
        }
      }
      return name.charAt(index);
    }

    @Override
    public int length() {
      return name.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return name.subSequence(start, end);
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
