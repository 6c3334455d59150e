package org.discern.dense.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.discern.dense.simplex.Tableau;

/** A few closed nodes, whose arrays serve again. */
final class NodePool {
  private static final int MOST = 16;

  private final Deque<Node> nodes = new ArrayDeque<>();

  /** A node with a copy of the tableau, and no branch. */
  Node copyOf(Tableau tableau) {
    if (nodes.isEmpty()) {
      return new Node(new Tableau(tableau));
    }
    Node node = nodes.pop();
    node.tableau.copyFrom(tableau);
    node.branch = null;
    node.tolerance = 0;
    return node;
  }

  void recycle(Node node) {
    if (nodes.size() < MOST) {
      nodes.push(node);
    }
  }
}
