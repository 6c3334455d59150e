package org.discern.dense.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes. While memory lasts, the most promising comes next. Past that, the search goes
 * depth first, which needs a node for each level only.
 */
final class NodeQueue {
  private static final long MOST_RANKED = 2_500_000;

  /** The parts of a search share the memory for ranked nodes, but each has at least this much. */
  private static final long LEAST_RANKED = MOST_RANKED / 4;

  /** With the ranked nodes, 40 MB. */
  private static final long MOST_STACKED = 2_500_000;

  private final PriorityQueue<Node> ranked =
      new PriorityQueue<>(Comparator.comparingDouble(node -> node.estimate));
  private final Deque<Node> stacked = new ArrayDeque<>();
  private long mostRanked = MOST_RANKED;
  private long rankedSize;
  private long stackedSize;

  /** A queue that ranks no node. */
  static NodeQueue depthFirst() {
    NodeQueue queue = new NodeQueue();
    queue.mostRanked = 0;
    return queue;
  }

  /** Whether there is memory to rank another node. */
  boolean ranks() {
    return stacked.isEmpty() && rankedSize < mostRanked;
  }

  /** Keeps a node for later, and says whether there was memory. */
  boolean add(Node node) {
    if (!ranks() && stackedSize >= MOST_STACKED) {
      return false;
    }
    put(node, ranks());
    return true;
  }

  private void put(Node node, boolean rank) {
    if (rank) {
      rankedSize += node.tableau.footprint();
      ranked.add(node);
    } else {
      stackedSize += node.tableau.footprint();
      stacked.push(node);
    }
  }

  /** Gives up every other node, in the order in which they would come, unless there are none. */
  Optional<NodeQueue> divide() {
    if (stacked.isEmpty() && ranked.isEmpty()) {
      return Optional.empty();
    }
    NodeQueue other = new NodeQueue();
    mostRanked = Math.max(LEAST_RANKED, mostRanked / 2);
    other.mostRanked = mostRanked;
    int deep = stacked.size();
    List<Node> all = new ArrayList<>();
    for (Node node; (node = next()) != null; ) {
      all.add(node);
    }
    for (int at = all.size() - 1; at >= 0; at--) {
      (at % 2 == 0 ? other : this).put(all.get(at), at >= deep);
    }
    return Optional.of(other);
  }

  List<Node> nodes() {
    return Stream.concat(stacked.stream(), ranked.stream()).toList();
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
