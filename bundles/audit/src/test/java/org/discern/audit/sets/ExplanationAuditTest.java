package org.discern.audit.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Substitutes;
import org.junit.jupiter.api.Test;

/**
 * In the batch x, s0 (a) is paired with s1 and s2 (b). f0 and f1 separate both pairs, and f2 only
 * the first. The batch y has s3 (a) and s4 (b), which all three separate, and s5 (b), which agrees
 * with s4 in f0 alone.
 */
class ExplanationAuditTest {
  private static Draft honest() {
    Draft draft = new Draft("abbabb", "011100", "011012", "010012");
    draft.batch("xxxyyy");
    draft.request.alpha(1);
    draft.choose(0);
    draft.alphaMax = 2;
    draft.alpha = 1;
    draft.beta = 1;
    draft.alphaBound = Bound.counted(1);
    draft.kBound = Bound.counted(1);
    draft.betaBound = Bound.counted(1);
    draft.bottleneck = bottleneck(1, 1, 3);
    draft.substitutes.put("f0", new Substitutes(0, List.of()));
    draft.swapOptimal = true;
    return draft;
  }

  /** f1 has β 0, so f0 can take its place, and covers one pair more. */
  private static Draft weaker() {
    Draft draft = honest();
    draft.choose(1);
    draft.beta = 0;
    draft.status = "feasible";
    draft.ending = Selection.Ending.WORK_LIMIT;
    draft.substitutes.clear();
    draft.substitutes.put("f1", new Substitutes(1, List.of("f0")));
    draft.swapOptimal = false;
    return draft;
  }

  private static Optional<Bottleneck> bottleneck(int pairs, int pairsOfSample, int without) {
    return Optional.of(
        new Bottleneck(
            pairs, 2, List.of(new Bottleneck.Suspect(2, pairsOfSample, OptionalInt.of(without)))));
  }

  @Test
  void passesWhatIsTrueWithinTheBatches() {
    assertThat(honest().audit().faults()).isEmpty();
    assertThat(weaker().audit().faults()).isEmpty();
  }

  @Test
  void findsEachPlantedFault() {
    assertFault(honest(), d -> d.bottleneck = bottleneck(2, 1, 3), "2 pairs differ in at most 2");
    assertFault(honest(), d -> d.bottleneck = bottleneck(1, 2, 3), "s2 (b) is in 2");
    assertFault(
        honest(), d -> d.bottleneck = bottleneck(1, 1, 2), "without s2 (b): the recount gives 3");
    assertFault(
        honest(), d -> d.substitutes.put("f0", new Substitutes(1, List.of("f1"))), "lists f1");
    assertFault(
        honest(), d -> d.substitutes.put("f0", new Substitutes(1, List.of("g"))), "lists g");
    assertFault(honest(), d -> d.substitutes.clear(), "no swap covers more");
    assertFault(
        weaker(),
        d -> d.substitutes.put("f1", new Substitutes(0, List.of())),
        "the recount gives 1");
    assertFault(
        weaker(), d -> d.substitutes.put("f1", new Substitutes(1, List.of("f2"))), "lists f2");
    assertFault(weaker(), d -> d.request.include(List.of("f1")), "lists f0");
    assertFault(weaker(), d -> d.swapOptimal = true, "no swap covers more");
    assertFault(
        honest(),
        d -> d.samples = d.samples.withAnnotation("run", List.of("xxyyyy".split(""))),
        "batches are not");
    assertFault(honest(), d -> d.request.batch("other"), "batches are not");
    Certificate across = new Certificate(1, 0, List.of(new Certificate.Dual(0, 4, 1)));
    assertFault(honest(), d -> d.kBound = new Bound(1, 1, across, null), "names no pair");
  }

  private static void assertFault(Draft draft, Consumer<Draft> spoil, String words) {
    spoil.accept(draft);
    assertThat(draft.audit().faults()).singleElement().asString().contains(words);
  }
}
