package org.discern.api.selection;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Origin;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The best set that a job found, and how good it is. Immutable. Programs should read results and
 * not depend on their being complete: later releases add to them.
 */
@ProviderType
public interface Selection {
  /** Why solving ended. Later releases may add reasons. */
  enum Ending {
    /** Every bound is met. */
    PROOF,
    TIME_LIMIT,
    WORK_LIMIT,
    CANCELLED,
    /** The method had nothing more to try, or lost a service that it needs. See the warnings. */
    GAVE_UP
  }

  /** The request, with the ids of the services that were chosen by default filled in. */
  SelectionRequest request();

  Origin origin();

  int featuresRead();

  /** The number of features that discretization left. */
  int candidates();

  /** The chosen features in the table's order, with their levels in every sample. */
  DiscreteTable chosen();

  /** α*: the fewest allowed features that separate any one pair of samples of different classes. */
  int alphaMax();

  /** The samples that hold α* down. Empty only in a result that does not record them. */
  default Optional<Bottleneck> bottleneck() {
    return Optional.empty();
  }

  /** The α that was demanded of the set, which it reaches (as far as a capped demand asks). */
  int alpha();

  /** The greatest α within the limit on features, if that was sought; else α itself. */
  Bound alphaUpperBound();

  /** The number of chosen features. */
  default int k() {
    return chosen().features().size();
  }

  /** The least k at this α and the requested β. */
  Bound kLowerBound();

  /** The fewest chosen features that join any one pair of a class; k if there is no such pair. */
  int beta();

  /** The greatest β at this α and k. */
  Bound betaUpperBound();

  /** Whether every bound is met. */
  default boolean optimal() {
    return alpha() == alphaUpperBound().value()
        && k() == kLowerBound().value()
        && beta() == betaUpperBound().value();
  }

  /**
   * What could take the place of each chosen feature, by that feature's name. A feature is absent
   * if a limit or a cancellation came before its turn, so fewer than k entries are an incomplete
   * list.
   */
  default Map<String, Substitutes> substitutes() {
    return Map.of();
  }

  /** Whether it is known that no substitute covers more pairs than the feature it would replace. */
  default boolean swapOptimal() {
    return false;
  }

  Ending ending();

  /** The time spent on fitting the cuts. */
  Duration discretizeTime();

  /** The time spent on the coverage model and the three phases. */
  Duration solveTime();

  /** The counted work, in the unit of {@link SelectionRequest#workLimit}. */
  long work();

  /** What the method measured on its way, by name and in order. Most methods have none. */
  default Map<String, Double> figures() {
    return Map.of();
  }

  /** Each change of the best set or of a bound. */
  List<Progress> history();

  List<Service> services();

  /** What the user should know about the solving, each a full sentence. */
  List<String> warnings();
}
