package org.discern.audit.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;

/** Reads proofs a line at a time, and holds only their rows and one node for each level. */
public final class ProofChecker {
  private final Pairs pairs;
  private final List<Claim> proved = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** The nodes that are not yet closed, the current one first. Empty between two proofs. */
  private final Deque<Node> open = new ArrayDeque<>();

  private Claim claim = new Claim(0, 0, 0);
  private boolean branched;

  private ProofChecker(Pairs pairs) {
    this.pairs = pairs;
  }

  /**
   * The claims that the lines prove.
   *
   * @param firstLine the number of the first, for messages
   * @throws Flaw if a step does not hold, or a proof is not whole
   */
  public static List<Claim> check(Pairs pairs, Iterator<String> lines, long firstLine) {
    ProofChecker checker = new ProofChecker(pairs);
    for (long number = firstLine; lines.hasNext(); number++) {
      String[] words = lines.next().strip().split(" ", -1);
      try {
        Flaw.unless(!Thread.currentThread().isInterrupted(), "checking was interrupted");
        checker.step(words[0], Arrays.stream(words).skip(1).mapToLong(Long::parseLong).toArray());
      } catch (Flaw flaw) {
        throw new Flaw("at line " + number + ", " + flaw.getMessage(), flaw);
      } catch (NumberFormatException | IndexOutOfBoundsException | ArithmeticException e) {
        throw new Flaw("at line " + number + ", a number is missing or out of range", e);
      }
    }
    Flaw.unless(checker.open.isEmpty(), "it ends while a part of the search is open");
    return checker.proved;
  }

  private void step(String step, long[] numbers) {
    if (step.isEmpty()) {
      return;
    }
    Flaw.unless(
        open.isEmpty() == step.equals("claim"),
        open.isEmpty() ? "no claim is open" : "the last claim is still open");
    switch (step) {
      case "claim" -> begin(numbers);
      case "pair" -> rows.add(pair(Math.toIntExact(numbers[0]), Math.toIntExact(numbers[1])));
      case "cut" -> rows.add(cut(open.element(), numbers));
      case "branch" -> branch(pairs.feature(Math.toIntExact(numbers[0])), numbers[1]);
      case "weights", "residues", "enumerate" -> {
        // A step may show more than its writer saw, and then those below it are not needed.
        if (!open.element().empty) {
          narrow(open.element(), step, numbers);
        }
      }
      case "leaf" -> {
        Flaw.unless(open.pop().empty, "a leaf is not shown to be empty");
        if (open.isEmpty()) {
          proved.add(claim);
        }
      }
      default -> Flaw.unless(false, "there is no such step");
    }
  }

  private void begin(long[] numbers) {
    claim =
        new Claim(
            Math.toIntExact(numbers[0]), Math.toIntExact(numbers[1]), Math.toIntExact(numbers[2]));
    BitSet all = new BitSet();
    all.set(0, pairs.features());
    rows.clear();
    rows.add(new Row(List.of(all), -1, -claim.size()));
    open.push(new Node(pairs.features(), pairs.included(), rows));
    branched = false;
  }

  private Row pair(int first, int second) {
    Flaw.unless(pairs.isPair(first, second), "two samples are no pair");
    return new Row(
        List.of(pairs.covering(first, second)),
        1,
        pairs.demand(first, second, (int) claim.alpha(), (int) claim.beta()));
  }

  /** If the surpluses of some rows add up to an odd number in every set, they are not all 0. */
  private Row cut(Node root, long[] members) {
    Flaw.unless(!branched, "a cut follows a branch");
    long[] terms = LongStream.of(members).flatMap(row -> LongStream.of(row, 1)).toArray();
    Node.Equation sum = root.sum(terms);
    Flaw.unless(
        root.empty
            || (sum.constant % 2 != 0 && root.free().stream().allMatch(j -> sum.of(j) % 2 == 0)),
        "the rows of a cut do not have an odd surplus");
    List<BitSet> parts = new ArrayList<>();
    long demand = 1;
    for (long member : members) {
      if (member == 0) {
        Flaw.unless(root.empty || root.hasNoSurplus(0), "a cut counts on a size that is not known");
      } else {
        parts.addAll(rows.get((int) member).parts());
        demand = Math.addExact(demand, rows.get((int) member).demand());
      }
    }
    return new Row(parts, 1, demand);
  }

  private void branch(int feature, long first) {
    Flaw.unless(
        feature >= 0 && (first == 0 || first == 1),
        "a branch is not on an allowed feature at 0 or 1");
    Node node = open.pop();
    open.push(node.with(feature, 1 - (int) first));
    open.push(node.with(feature, (int) first));
    branched = true;
  }

  private void narrow(Node node, String step, long[] numbers) {
    if (step.equals("weights")) {
      node.weigh(numbers);
    } else if (step.equals("enumerate")) {
      node.empty = !Enumeration.findsSet(node, rows);
    } else {
      Node.Equation sum =
          node.sum(Arrays.copyOfRange(numbers, Math.min(1, numbers.length), numbers.length));
      node.empty = node.empty || !new Residues(node, sum).reachable(numbers[0]);
    }
  }
}
