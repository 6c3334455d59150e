package org.discern.engine.problem;

import java.util.OptionalInt;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.search.Question;

/** The failures of a job that ends with no set. */
public final class NoAnswer {
  private NoAnswer() {}

  /** Solving ended before any set was found, which proves nothing. */
  public static DiscernException outOfBudget(Budget budget) {
    if (budget.cancelled()) {
      return new DiscernException(
          DiscernException.Kind.CANCELLED, "interrupted before any set was found.");
    }
    if (!budget.exhausted()) {
      return new DiscernException(
          DiscernException.Kind.LIMIT,
          Message.of(
              "the method gave up before it found any set. There may be one: try ",
              Message.option("method", "auto"),
              " with the default backends."));
    }
    String limit = budget.expired() ? "time" : "work";
    return new DiscernException(
        DiscernException.Kind.LIMIT,
        Message.of(
            "the " + limit + " limit ran out before any set was found. There may be one: raise ",
            Message.option(limit + "-limit"),
            ", or ask for less."));
  }

  /**
   * It is proved that every set that meets the demands is too large.
   *
   * @param needed the lower bound on the size, if one is known
   */
  public static DiscernException tooFewFeatures(Problem problem, OptionalInt needed) {
    Question least = problem.least();
    Message lower =
        least.alpha() > 1
            ? Message.of(", or lower ", Message.option("alpha"))
            : least.beta() > 0 ? Message.of(", or lower ", Message.option("beta")) : Message.of();
    return noSet(
        "no set of at most "
            + plural(least.maxSize(), "feature")
            + " reaches alpha "
            + least.alpha()
            + " ",
        problem.conditions().withoutMaxFeatures().clause(),
        needed.isPresent() ? ": that takes at least " + needed.getAsInt() : "",
        ".\nRaise ",
        Message.option("max-features"),
        lower,
        ".");
  }

  /** A failure whose text is {@link Message#of} the parts. */
  static DiscernException noSet(Object... parts) {
    return new DiscernException(DiscernException.Kind.NO_SET, Message.of(parts));
  }

  static String plural(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
