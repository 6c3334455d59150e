package org.discern.engine.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.discern.api.Budget;
import org.discern.api.backend.ProofLog;
import org.discern.api.search.Question;
import org.discern.internal.coverage.CoverageModel;
import org.discern.internal.coverage.SamplePair;

/**
 * Writes the proof of one claim in the table's own terms: a backend's rows become pairs of samples,
 * and its columns candidates. A pair is declared when it is first used. For one thread.
 */
public final class ProofWriter implements ProofLog {
  private final CoverageModel model;
  private final ProofText text;
  private final Budget budget;

  /** The proof's number of each pair that has been declared. Row 0 limits the size. */
  private final Map<SamplePair, Integer> numbers = new HashMap<>();

  private final List<Integer> cuts = new ArrayList<>();
  private final List<SamplePair> rows = new ArrayList<>();
  private IntUnaryOperator featureOf = IntUnaryOperator.identity();

  /** The budget is cancelled once the text has no use for more. */
  public ProofWriter(CoverageModel model, Question claim, ProofText text, Budget budget) {
    this.model = model;
    this.text = text;
    this.budget = budget;
    write("claim " + claim.alpha() + " " + claim.beta() + " " + claim.maxSize());
  }

  /** Says which feature each of the backend's columns is. */
  public void columnsAre(IntUnaryOperator features) {
    featureOf = features;
  }

  /** Says which pair the backend's next row is. */
  public void addRow(SamplePair pair) {
    rows.add(pair);
  }

  /** A step of the engine's own, with a weight on the size and on each of some pairs. */
  public void weights(long onSize, List<SamplePair> pairs, List<Long> weights) {
    StringBuilder line = new StringBuilder("weights 0 ").append(onSize);
    for (int i = 0; i < pairs.size(); i++) {
      line.append(' ').append(number(pairs.get(i))).append(' ').append(weights.get(i));
    }
    write(line);
  }

  @Override
  public void weights(int[] summed, long[] weights) {
    writeSum("weights", summed, weights);
  }

  @Override
  public void residues(int[] summed, long[] multipliers, int tabled) {
    writeSum("residues " + tabled, summed, multipliers);
  }

  private void writeSum(String step, int[] summed, long[] factors) {
    StringBuilder line = new StringBuilder(step);
    for (int i = 0; i < summed.length; i++) {
      if (factors[i] != 0) {
        line.append(' ').append(number(summed[i])).append(' ').append(factors[i]);
      }
    }
    write(line);
  }

  @Override
  public void cut(int[] summed) {
    StringBuilder line = new StringBuilder("cut");
    for (int row : summed) {
      line.append(' ').append(number(row));
    }
    write(line);
    cuts.add(nextNumber());
  }

  @Override
  public void branch(int column, int first) {
    write("branch " + model.column(featureOf.applyAsInt(column)) + " " + first);
  }

  @Override
  public void enumerate() {
    rows.forEach(this::number);
    write("enumerate");
  }

  @Override
  public void leaf() {
    write("leaf");
  }

  private int number(int row) {
    return row == CUTOFF ? 0 : row < CUTOFF ? cuts.get(CUTOFF - 1 - row) : number(rows.get(row));
  }

  private int number(SamplePair pair) {
    if (!numbers.containsKey(pair)) {
      numbers.put(pair, nextNumber());
      write("pair " + model.row(pair.first()) + " " + model.row(pair.second()));
    }
    return Objects.requireNonNull(numbers.get(pair));
  }

  private int nextNumber() {
    return 1 + numbers.size() + cuts.size();
  }

  private void write(CharSequence line) {
    // A backend that has overrun its budget must not write into the next claim's proof.
    if (!budget.cancelled() && !text.add(line)) {
      budget.cancel();
    }
  }
}
