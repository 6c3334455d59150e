package org.discern.panel.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelDraft;
import org.discern.api.panel.PanelSearch;
import org.discern.panel.data.Indices;
import org.discern.panel.model.Loss;
import org.discern.supervision.PluginFault;

/**
 * What one heuristic sees of a search. Its proposals are only noted: the job's own thread scores
 * them.
 */
final class HeuristicTurn implements PanelSearch {
  /** Of more proposals than this, the earliest are dropped. */
  private static final int MOST_PROPOSALS = 1000;

  private final PanelQuestion question;
  private final Loss loss;
  private final int[] best;
  private final Deque<int[]> proposals = new ArrayDeque<>();

  HeuristicTurn(PanelQuestion question, Loss loss, int[] best) {
    this.question = question;
    this.loss = loss;
    this.best = best;
  }

  @Override
  public Budget budget() {
    return loss.budget();
  }

  @Override
  public long seed() {
    return question.seed();
  }

  @Override
  public int size() {
    return question.constraints().size();
  }

  @Override
  public int features() {
    return loss.features();
  }

  @Override
  public String name(int feature) {
    return question.names().apply(feature);
  }

  @Override
  public int[] included() {
    return question.constraints().included();
  }

  @Override
  public int[] shortlist() {
    return question.shortlist().clone();
  }

  @Override
  public int[] best() {
    return best.clone();
  }

  @Override
  public boolean allows(int[] panel) {
    int[] sorted = sorted(panel);
    return sorted.length == panel.length
        && IntStream.of(sorted).allMatch(feature -> feature >= 0 && feature < features())
        && question.constraints().metBy(sorted);
  }

  @Override
  public double loss(int[] features) {
    return loss.of(sorted(features));
  }

  @Override
  public PanelDraft draft() {
    return new Draft(loss, question.constraints(), question.shortlist(), included());
  }

  @Override
  public synchronized void propose(int[] panel) {
    int[] copy = panel.clone();
    if (!allows(copy)) {
      throw PluginFault.falseClaim("proposed a panel that does not meet the demands");
    }
    proposals.add(sorted(copy));
    if (proposals.size() > MOST_PROPOSALS) {
      proposals.remove();
    }
  }

  synchronized List<int[]> proposals() {
    return List.copyOf(proposals);
  }

  private static int[] sorted(int[] features) {
    return Indices.with(new int[0], features);
  }
}
