package org.discern.dense;

import java.util.ArrayDeque;
import java.util.Deque;

/** A few closed nodes, whose arrays serve again. */
final class Spares {
  private static final int MOST = 16;

  private final Deque<Node> nodes = new ArrayDeque<>();

  /** A node with a copy of the tableau, and no branch. */
  Node copyOf(Tableau tableau) {
    Node node = nodes.isEmpty() ? new Node(new Tableau(tableau.columns)) : nodes.pop();
    node.tableau.copyFrom(tableau);
    node.branch = null;
    node.negligible = 0;
    return node;
  }

  void recycle(Node node) {
    if (nodes.size() < MOST) {
      nodes.push(node);
    }
  }
}
