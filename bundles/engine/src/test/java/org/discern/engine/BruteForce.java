package org.discern.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Substitutes;
import org.discern.engine.result.Alternatives;

/** What the engine must agree with: it tries every set. */
final class BruteForce {
  /** What a set reaches. */
  record Score(int alpha, int k, int beta) {
    static Score of(Selection selection) {
      return new Score(selection.alpha(), selection.k(), selection.beta());
    }
  }

  private final ReferenceProblem problem;
  private final Set<Score> acceptable = new HashSet<>();
  private final Map<Score, List<Integer>> setsByScore = new HashMap<>();
  private final Map<Integer, Score> scores = new HashMap<>();

  BruteForce(DiscreteTable candidates, SelectionRequest request) {
    problem = new ReferenceProblem(candidates, request);
    if (problem.widest() == 0) {
      return;
    }
    int[] within = masks(true);
    int[] between = masks(false);
    int included = mask(problem.included);
    int leastAlpha = problem.leastAlpha();
    int mostAlpha = problem.mostAlpha();
    for (int set = 0; set < 1 << problem.names.size(); set++) {
      int k = Integer.bitCount(set);
      int alpha = mostAlpha;
      int beta = k;
      for (int pair : between) {
        if (!request.capDemand() || (pair & set) != pair) {
          alpha = Math.min(alpha, Integer.bitCount(pair & set));
        }
      }
      for (int pair : within) {
        beta = Math.min(beta, Integer.bitCount(pair & set));
      }
      if (alpha >= leastAlpha
          && beta >= request.beta()
          && k <= problem.limit()
          && (set & included) == included) {
        acceptable.add(new Score(alpha, k, beta));
        scores.put(set, new Score(alpha, k, beta));
        setsByScore.computeIfAbsent(new Score(alpha, k, beta), score -> new ArrayList<>()).add(set);
      }
    }
  }

  /** All acceptable sets of a size that reach an α. */
  List<Alternatives.Entry> sets(int alpha, int k) {
    List<Alternatives.Entry> sets = new ArrayList<>();
    setsByScore.forEach(
        (score, masks) -> {
          if (score.alpha() >= alpha && score.k() == k) {
            masks.forEach(mask -> sets.add(new Alternatives.Entry(names(mask), score.beta())));
          }
        });
    return sets;
  }

  private List<String> names(int mask) {
    return IntStream.range(0, problem.names.size())
        .filter(j -> (mask >> j & 1) == 1)
        .mapToObj(problem.names::get)
        .toList();
  }

  Optional<Score> optimum() {
    return acceptable.stream()
        .max(
            Comparator.comparingInt(Score::alpha)
                .thenComparingInt(score -> -score.k())
                .thenComparingInt(Score::beta));
  }

  /**
   * Asserts that a result is valid, that no set beats its bounds, and that a proof is of the
   * optimum.
   */
  void check(Selection selection) {
    problem.check(selection);
    checkSubstitutes(selection);
    assertThat(acceptable)
        .noneMatch(score -> score.alpha() > selection.alphaUpperBound().value())
        .noneMatch(
            score ->
                score.alpha() >= selection.alpha() && score.k() < selection.kLowerBound().value())
        .noneMatch(
            score ->
                score.alpha() >= selection.alpha()
                    && score.k() <= selection.k()
                    && score.beta() > selection.betaUpperBound().value());
    if (selection.optimal()) {
      assertThat(optimum()).contains(Score.of(selection));
    }
  }

  /** Looks up the score of each set that is one swap away. */
  private void checkSubstitutes(Selection selection) {
    int set =
        ReferenceProblem.chosen(selection).stream()
            .mapToInt(name -> 1 << problem.names.indexOf(name))
            .sum();
    boolean stronger = false;
    for (var listed : selection.substitutes().entrySet()) {
      int out = problem.names.indexOf(listed.getKey());
      List<Integer> fitting =
          IntStream.range(0, problem.names.size())
              .filter(in -> (set >> in & 1) == 0 && asGood(set ^ (1 << out) ^ (1 << in), selection))
              .boxed()
              .sorted(
                  Comparator.<Integer>comparingLong(in -> -problem.pairsCovered(in))
                      .thenComparing(problem.names::get))
              .toList();
      assertThat(listed.getValue())
          .isEqualTo(
              new Substitutes(fitting.size(), fitting.stream().map(problem.names::get).toList()));
      stronger |=
          !fitting.isEmpty() && problem.pairsCovered(fitting.get(0)) > problem.pairsCovered(out);
    }
    assertThat(selection.swapOptimal())
        .isEqualTo(!stronger && selection.substitutes().size() == selection.k());
  }

  private boolean asGood(int set, Selection selection) {
    Score score = scores.get(set);
    return score != null && score.alpha() >= selection.alpha() && score.beta() >= selection.beta();
  }

  private int[] masks(boolean sameClass) {
    return problem.pairs.stream()
        .filter(pair -> pair.sameClass() == sameClass)
        .mapToInt(pair -> mask(pair.covering()))
        .toArray();
  }

  private static int mask(BitSet bits) {
    return bits.stream().map(j -> 1 << j).sum();
  }
}
