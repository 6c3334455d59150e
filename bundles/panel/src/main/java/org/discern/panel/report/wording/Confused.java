package org.discern.panel.report.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.discern.evaluation.result.Confusion;

/**
 * Samples of one class that are taken for another.
 *
 * @param classSize all the samples of their own class
 */
public record Confused(String actual, String takenFor, int samples, int classSize) {
  /** Every mistake that occurs, the greatest share of its class first. */
  public static List<Confused> worstFirst(Confusion confusion) {
    List<String> classes = confusion.classes();
    List<Confused> all = new ArrayList<>();
    for (int truth = 0; truth < classes.size(); truth++) {
      for (int other = 0; other < classes.size(); other++) {
        int count = confusion.counts().get(truth).get(other);
        if (other != truth && count > 0) {
          all.add(
              new Confused(classes.get(truth), classes.get(other), count, confusion.size(truth)));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Confused::share).reversed());
    return all;
  }

  public double share() {
    return (double) samples / classSize;
  }
}
