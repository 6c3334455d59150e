package org.discern.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.discern.api.Budget;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch and bound. The stack holds a tableau for each open node, already branched; the
 * top one is being solved.
 */
final class Tree {
  /**
   * The most numbers on the stack, 48 MB. A dive that needs more leaves siblings out, and proves
   * nothing.
   */
  private static final long MOST_STACKED = 6_000_000;

  private static final double LOOSE = Double.parseDouble(System.getProperty("loose", "1.5"));

  /** An open node, and the branch that made it. */
  private static final class Node {
    final Tableau tableau;
    long stackedBelow;
    int key = -1;
    double distance;

    Node(Tableau tableau) {
      this.tableau = tableau;
    }
  }

  private final MipRequest request;
  private final LinearProgram program;
  private final Budget budget;
  private final RowPool pool;
  private final DualSimplex simplex;
  private final Branching branching;
  private final List<Node> stack = new ArrayList<>();
  private int top;
  private double cutoff;
  private int @Nullable [] incumbent;
  private long rootBound = MipSolution.NO_BOUND;
  private boolean branched;
  private boolean exhaustive = true;
  long nodes;

  Tree(MipRequest request, Budget budget) {
    this.request = request;
    this.budget = budget;
    program = request.program();
    pool = new RowPool(program);
    Columns root = new Columns(program, pool, request.seed());
    simplex = new DualSimplex(pool, root.count, budget);
    branching = new Branching(simplex, root);
    stack.add(new Node(new Tableau(program, root)));
    cutoff = Math.min(root.greatestCost(program), (double) request.cutoff().orElse(Long.MAX_VALUE));
  }

  MipSolution search() {
    request.start().filter(program::feasible).ifPresent(this::offer);
    while (top >= 0 && !satisfied() && !budget.exhausted()) {
      nodes++;
      if (!expand(stack.get(top))) {
        top--;
      }
    }
    if (Boolean.getBoolean("trace")) {
      System.err.println(
          "   tree n="
              + program.columns()
              + " M="
              + pool.size()
              + " nodes="
              + nodes
              + " top="
              + top
              + " r="
              + stack.get(0).tableau.tight
              + " m="
              + stack.get(0).tableau.rows
              + " gap="
              + (cutoff - stack.get(0).tableau.objective)
              + " ex="
              + exhaustive
              + " pivots="
              + DualSimplex.pivots);
      DualSimplex.pivots = 0;
    }
    boolean finished = top < 0 && exhaustive;
    if (incumbent == null) {
      return finished ? MipSolution.infeasible() : MipSolution.stopped(rootBound);
    }
    long cost = program.objective(incumbent);
    return finished || rootBound >= cost
        ? MipSolution.optimal(incumbent, cost)
        : MipSolution.feasible(incumbent, rootBound);
  }

  private boolean satisfied() {
    return incumbent != null
        && program.objective(incumbent) <= request.goodEnough().orElse(Long.MIN_VALUE);
  }

  /** Solves a node and branches it, and says whether it is still open. */
  private boolean expand(Node node) {
    Tableau tableau = node.tableau;
    double before = tableau.objective;
    DualSimplex.Ending ending = simplex.solveAllRows(tableau, cutoff);
    if (ending == DualSimplex.Ending.STOPPED) {
      exhaustive = false;
      return false;
    }
    boolean solved = ending == DualSimplex.Ending.OPTIMAL;
    if (node.key >= 0) {
      branching.observe(
          node.key, node.distance, Math.max(0, (solved ? tableau.objective : cutoff) - before));
      node.key = -1;
    }
    if (!solved || !narrow(tableau)) {
      return false;
    }
    if (!branching.choose(tableau, cutoff)) {
      boolean learnt = offer(rounded(tableau));
      exhaustive &= learnt;
      return learnt;
    }
    split(node);
    return true;
  }

  /**
   * Fixes by reduced cost and sheds what no longer matters, and says whether the node is still
   * open.
   */
  private boolean narrow(Tableau tableau) {
    double bound = simplex.safeBound.of(tableau, 0, 0);
    if (bound > cutoff + SafeBound.TOLERANCE) {
      return false;
    }
    if (!branched) {
      rootBound = Math.max(rootBound, (long) Math.ceil(bound - SafeBound.TOLERANCE));
    }
    int inPlay = simplex.safeBound.narrow(tableau, cutoff) + tableau.tight;
    if (tableau.columns.count - inPlay > Math.max(40, inPlay / 2)) {
      tableau.compact();
    }
    tableau.dropRows(LOOSE);
    return true;
  }

  private void split(Node node) {
    branched = true;
    long stacked = node.stackedBelow + node.tableau.size();
    if (branching.oneSided || stacked > MOST_STACKED) {
      exhaustive &= branching.oneSided;
      branch(node, branching.upFirst);
      return;
    }
    if (++top == stack.size()) {
      stack.add(new Node(new Tableau(node.tableau.columns)));
    }
    Node child = stack.get(top);
    child.stackedBelow = stacked;
    child.tableau.copyFrom(node.tableau);
    simplex.charge(node.tableau.size() / 4);
    branch(child, branching.upFirst);
    branch(node, !branching.upFirst);
  }

  private void branch(Node node, boolean up) {
    node.key = branching.key(node.tableau, branching.position, up);
    node.distance = Branching.distance(node.tableau, branching.position, up);
    Branching.branch(node.tableau, branching.position, up);
  }

  private static int[] rounded(Tableau tableau) {
    Columns columns = tableau.columns;
    int[] values = Arrays.stream(columns.fixed).mapToInt(value -> (int) value).toArray();
    double[] point = tableau.point();
    for (int j = 0; j < columns.count; j++) {
      values[columns.original[j]] = (int) Math.rint(point[j]);
    }
    return values;
  }

  /** Keeps an integer point or learns the rows that it breaks, and says whether it did either. */
  private boolean offer(int[] values) {
    long cost = program.objective(values);
    if (cost > cutoff || !pool.satisfiedBy(values)) {
      return false;
    }
    List<Row> broken = request.lazyRows().brokenBy(values.clone());
    if (broken.isEmpty()) {
      incumbent = values;
      cutoff = (double) (cost - 1);
      return true;
    }
    pool.add(broken);
    return !pool.satisfiedBy(values);
  }
}
