package org.discern.dense;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes. While memory lasts, the most promising comes next. Past that, the search goes
 * depth first, which needs a node for each level only.
 */
final class Frontier {
  private static final long MOST_RANKED = 2_500_000;

  /** With the ranked nodes, 40 MB. */
  private static final long MOST_STACKED = 2_500_000;

  private final PriorityQueue<Node> ranked =
      new PriorityQueue<>(Comparator.comparingDouble(node -> node.promise));
  private final Deque<Node> stacked = new ArrayDeque<>();
  private long rankedSize;
  private long stackedSize;

  /** Whether there is room to rank another node. */
  boolean ranks() {
    return stacked.isEmpty() && rankedSize < MOST_RANKED;
  }

  /** Keeps a node for later, and says whether there was room. */
  boolean add(Node node) {
    if (ranks()) {
      rankedSize += node.tableau.footprint();
      ranked.add(node);
    } else if (stackedSize < MOST_STACKED) {
      stackedSize += node.tableau.footprint();
      stacked.push(node);
    } else {
      return false;
    }
    return true;
  }

  @Nullable Node next() {
    Node node = stacked.poll();
    if (node != null) {
      stackedSize -= node.tableau.footprint();
      return node;
    }
    node = ranked.poll();
    if (node != null) {
      rankedSize -= node.tableau.footprint();
    }
    return node;
  }
}
