package org.discern.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.panel.PanelDraft;
import org.discern.api.panel.PanelSearch;

/**
 * A seeded search whose allowed panels can all be listed. Its features are independent, so their
 * squared distances add up. By its seed it has an included feature, a limit on cost, and a feature
 * that the shortlist lacks. A set of features is a mask of bits.
 */
final class SmallPanelSearch implements PanelSearch {
  private static final int FEATURES = 10;
  private static final int PAIRS = 6;
  private static final long WORK_OF_A_LOSS = 1000;

  private final Thread owner = Thread.currentThread();
  private final int seed;
  private final Budget budget;
  private final int size;
  private final int included;
  private final int listed;
  private final double[][] squares = new double[PAIRS][];

  /** The best first. */
  private final List<Integer> allowed;

  private final List<Integer> proposals = new ArrayList<>();
  private final List<String> misuses = new ArrayList<>();

  SmallPanelSearch(int seed, Budget budget) {
    this.seed = seed;
    this.budget = budget;
    SplittableRandom random = new SplittableRandom(seed);
    size = random.nextInt(2, 5);
    included = seed % 2;
    listed = FEATURES - random.nextInt(2);
    Arrays.setAll(squares, pair -> random.doubles(FEATURES).map(x -> 4 * x * x).toArray());
    int[] costs = random.ints(FEATURES, 1, 4).toArray();
    boolean priced = seed % 3 == 0;
    allowed =
        IntStream.range(1, 1 << FEATURES)
            .filter(set -> (set & included) == included)
            .filter(set -> priced ? Integer.bitCount(set) <= size : Integer.bitCount(set) == size)
            .filter(set -> !priced || members(set).map(f -> costs[f]).sum() <= 2 * size)
            .boxed()
            .sorted(Comparator.comparingDouble(this::lossOf))
            .toList();
  }

  List<Integer> proposals() {
    return List.copyOf(proposals);
  }

  /** Also those whose exceptions the heuristic caught. */
  synchronized List<String> misuses() {
    return List.copyOf(misuses);
  }

  boolean improved() {
    return proposals.stream().anyMatch(set -> lossOf(set) < lossOf(start()));
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int features() {
    return FEATURES;
  }

  @Override
  public String name(int feature) {
    return "f" + Integer.numberOfTrailingZeros(mask(feature));
  }

  @Override
  public int[] included() {
    return members(included).toArray();
  }

  @Override
  public int[] shortlist() {
    return IntStream.range(0, listed).toArray();
  }

  @Override
  public int[] best() {
    return members(start()).toArray();
  }

  @Override
  public boolean allows(int[] panel) {
    return IntStream.of(panel).filter(f -> f >= 0 && f < FEATURES).distinct().count()
            == panel.length
        && allowed.contains(mask(panel));
  }

  @Override
  public double loss(int[] features) {
    return counted(mask(features));
  }

  @Override
  public PanelDraft draft() {
    return new Draft();
  }

  @Override
  public void propose(int[] panel) {
    require(allows(panel), "proposed a panel that is not allowed: " + Arrays.toString(panel));
    proposals.add(mask(panel));
  }

  /** A middling panel. */
  private int start() {
    return allowed.get(allowed.size() / 2);
  }

  private double counted(int set) {
    budget.spend(WORK_OF_A_LOSS);
    return lossOf(set);
  }

  private double lossOf(int set) {
    return Math.log1p(
        Arrays.stream(squares)
            .mapToDouble(pair -> Math.exp(-members(set).mapToDouble(f -> pair[f]).sum()))
            .sum());
  }

  private Optional<Integer> completion(int set) {
    return allowed.stream().filter(panel -> (panel & set) == set).findFirst();
  }

  private int mask(int... features) {
    require(Thread.currentThread().equals(owner), "called from another thread");
    require(
        IntStream.of(features).allMatch(f -> f >= 0 && f < FEATURES),
        "named a feature that does not exist");
    return IntStream.of(features).reduce(0, (set, f) -> set | (1 << f));
  }

  private static IntStream members(int set) {
    return IntStream.range(0, FEATURES).filter(f -> (set & (1 << f)) != 0);
  }

  private synchronized void require(boolean proper, String misuse) {
    if (!proper) {
      misuses.add(misuse);
      throw new IllegalArgumentException("the heuristic " + misuse);
    }
  }

  private final class Draft implements PanelDraft {
    private int set = included;

    @Override
    public int[] features() {
      return members(set).toArray();
    }

    @Override
    public double loss() {
      return counted(set);
    }

    @Override
    public void add(int feature) {
      require(
          (set & mask(feature)) == 0 && feature < listed,
          "added a feature that the draft has, or the shortlist lacks");
      set |= mask(feature);
    }

    @Override
    public void remove(int feature) {
      require((set & mask(feature)) != 0, "removed a feature that the draft lacks");
      set &= ~mask(feature);
    }

    @Override
    public List<Addition> bestAdditions(int count, double cutoff) {
      return IntStream.range(0, listed)
          .filter(f -> (set & mask(f)) == 0 && completion(set | mask(f)).isPresent())
          .mapToObj(f -> new Addition(f, counted(set | mask(f))))
          .filter(addition -> addition.loss() < cutoff)
          .sorted(Comparator.comparingDouble(Addition::loss))
          .limit(count)
          .toList();
    }

    /** The worst completion, so that it does not do the heuristic's work. */
    @Override
    public Optional<int[]> completed() {
      return allowed.stream()
          .filter(panel -> (panel & set) == set)
          .reduce((better, worse) -> worse)
          .map(panel -> members(panel).toArray());
    }
  }
}
