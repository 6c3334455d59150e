package org.discern.panel.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.api.panel.PanelFeature;

/**
 * A feature of a panel, and why it is there.
 *
 * @param annotations what the file says about it, such as its gene symbol
 * @param included whether the request put it there
 * @param cost empty if the request has no costs
 * @param substitutes the best features to take its place, the best first. Empty if none is allowed,
 *     or if a limit or a cancellation came first.
 */
public record ChosenFeature(
    String name,
    Map<String, String> annotations,
    boolean included,
    OptionalDouble cost,
    Profile profile,
    double lossWithout,
    List<Substitute> substitutes)
    implements PanelFeature {
  /**
   * The feature in each class. The lists of numbers are in the order of the classes' names.
   *
   * @param highIn the classes above the widest step between class means, the highest first; empty
   *     if that step is too small to make it a marker.
   * @param cut where the classes are best told apart; empty for a nominal feature, or a constant
   * @param category of a nominal feature, the one that the profile is about
   * @param means the mean value, or the share of samples in that category; NaN if all are missing
   * @param sharesAbove the share of samples above the cut, or in that category; NaN likewise
   * @param counts the mean normalised count, if the values are logarithms of such; else empty
   */
  public record Profile(
      List<String> highIn,
      OptionalDouble cut,
      Optional<String> category,
      List<Double> means,
      List<Double> sharesAbove,
      List<Double> counts) {}

  /** Another feature, and the panel's loss with it in this one's place. */
  public record Substitute(String name, Map<String, String> annotations, double loss) {}

  @Override
  public List<String> highIn() {
    return profile.highIn();
  }
}
