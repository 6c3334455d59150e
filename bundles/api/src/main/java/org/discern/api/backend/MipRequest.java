package org.discern.api.backend;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A program whose columns must all be integers, and what is wanted of it. Immutable. */
public final class MipRequest {
  private final LinearProgram program;
  private final OptionalLong cutoff;
  private final OptionalLong goodEnough;
  private final int @Nullable [] start;
  private final LazyRows lazyRows;
  private final long seed;
  private final boolean seeking;

  private MipRequest(
      LinearProgram program,
      OptionalLong cutoff,
      OptionalLong goodEnough,
      int @Nullable [] start,
      LazyRows lazyRows,
      long seed,
      boolean seeking) {
    this.program = program;
    this.cutoff = cutoff;
    this.goodEnough = goodEnough;
    this.start = start;
    this.lazyRows = lazyRows;
    this.seed = seed;
    this.seeking = seeking;
  }

  /** A request for the optimum. */
  public static MipRequest of(LinearProgram program) {
    return new MipRequest(
        program, OptionalLong.empty(), OptionalLong.empty(), null, LazyRows.NONE, 0, false);
  }

  public MipRequest withCutoff(long cost) {
    return new MipRequest(
        program, OptionalLong.of(cost), goodEnough, start, lazyRows, seed, seeking);
  }

  public MipRequest withGoodEnough(long cost) {
    return new MipRequest(program, cutoff, OptionalLong.of(cost), start, lazyRows, seed, seeking);
  }

  public MipRequest withStart(int[] values) {
    return new MipRequest(program, cutoff, goodEnough, values.clone(), lazyRows, seed, seeking);
  }

  public MipRequest withLazyRows(LazyRows rows) {
    return new MipRequest(program, cutoff, goodEnough, start, rows, seed, seeking);
  }

  public MipRequest withSeed(long seed) {
    return new MipRequest(program, cutoff, goodEnough, start, lazyRows, seed, seeking);
  }

  /** The same request, {@link #seeking} a solution. */
  public MipRequest withSeeking() {
    return new MipRequest(program, cutoff, goodEnough, start, lazyRows, seed, true);
  }

  public LinearProgram program() {
    return program;
  }

  /** The greatest cost that a solution may have. It binds like a row. */
  public OptionalLong cutoff() {
    return cutoff;
  }

  /** A cost at or below which the backend may stop without proving the optimum. */
  public OptionalLong goodEnough() {
    return goodEnough;
  }

  /** A point to start from, which need not be feasible. A backend may ignore it. */
  public Optional<int[]> start() {
    return Optional.ofNullable(start).map(int[]::clone);
  }

  /**
   * Further rows. A backend may ignore them: the caller then adds the broken ones and asks again.
   */
  public LazyRows lazyRows() {
    return lazyRows;
  }

  public long seed() {
    return seed;
  }

  /**
   * Whether a solution is wanted more than a proof. A backend may then search in a way that only
   * the budget ends, or may ignore this. Whatever it claims must still be true.
   */
  public boolean seeking() {
    return seeking;
  }
}
