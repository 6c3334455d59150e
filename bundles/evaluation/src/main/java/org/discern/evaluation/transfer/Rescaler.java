package org.discern.evaluation.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;

/** Brings a new table to the training scale by the least change that can be shown to work. */
public final class Rescaler {
  /** So many samples stand for a larger table in each check, and in fitting each map. */
  private static final int MOST_SAMPLES = 3000;

  private static final int FEWEST_TO_FORCE = 3;
  private static final int FEWEST_FOR_ONE_MAP = 5;
  private static final int FEWEST_BY_FEATURE = 15;
  private static final int FEWEST_CONTROLS = 10;
  private static final int ONE_MAP_ROUNDS = 3;
  private static final int MIX_ROUNDS = 10;

  /** Up to these distances, a table whose totals or controls fit has only unusual samples. */
  private static final double IF_TOTALS_FIT = 0.1;

  private static final double IF_CONTROLS_FIT = 0.3;

  /**
   * Some rows of the table on the training scale.
   *
   * @param table of the reference's features alone
   * @param target the one that they are to be classified by
   */
  public record Rescaled(Table table, Scale scale, Target target) {}

  private final FeatureMatch match;
  private final Rescaling rescaling;
  private final List<View> views;

  /** Takes a pass over the table. The second target is for counts of the panel's genes alone. */
  public Rescaler(FeatureMatch match, Rescaling rescaling, Target main, Optional<Target> targeted) {
    this.match = match;
    this.rescaling = rescaling;
    views = View.bySample(match, main, targeted);
  }

  /**
   * Treats some rows, such as those of one batch, by themselves.
   *
   * @param shifts of a batch that the target knows: by how much each feature lies above the
   *     reference. They are left in the values unless those are rescaled.
   * @throws DiscernException if the rows are on another scale, and cannot be brought to this one
   */
  public Rescaled rescale(int[] rows, Function<Target, Map<String, Double>> shifts) {
    Part part = new Part(TrainingReference.evenly(rows, MOST_SAMPLES), shifts);
    View view = part.choose();
    if (view.scale().rescaled() && rescaling == Rescaling.REFUSED) {
      throw part.refusal("Rescaling would make each sample's answer depend on the others.");
    }
    return new Rescaled(table(view, rows), view.scale(), view.target());
  }

  /** A value less its batch's shift. Zero is no measurement of a level, and stays. */
  public static double unshifted(double value, double shift) {
    return value == 0 ? 0 : value - shift;
  }

  private Table table(View view, int[] rows) {
    Table own =
        new Table(match.table().samples(), match.features(), match.table().origin()).select(rows);
    List<Feature> features = new ArrayList<>(own.features());
    for (int f = 0, column = 0;
        f < features.size() && view.scale().method() != Scale.Method.AS_IS;
        f++) {
      if (!view.target().reference().features().get(f).nominal()) {
        Feature feature = features.get(f);
        int at = column++;
        Feature source =
            view.scale().rescaled() ? Feature.numeric(feature.name(), feature.values()) : feature;
        features.set(
            f,
            source.withStoredValues(
                IntStream.range(0, source.stored())
                    .mapToDouble(
                        j ->
                            view.mapping()
                                .at(at, rows[source.storedSample(j)], source.storedValue(j)))
                    .toArray()));
      }
    }
    return new Table(own.samples(), features, own.origin());
  }

  private record Tried(View view, Misfit misfit) {}

  /** The rows that are checked. */
  private final class Part {
    private final int[] rows;
    private final Function<Target, Map<String, Double>> shifts;
    private final double independent;
    private final double[][] raw;

    Part(int[] rows, Function<Target, Map<String, Double>> shifts) {
      this.rows = rows;
      this.shifts = shifts;
      TrainingReference reference = views.get(0).target().reference();
      independent = Misfit.independent(match.table().samples(), rows, reference.clustering());
      raw =
          Stream.concat(
                  IntStream.range(0, match.features().size())
                      .filter(f -> !reference.features().get(f).nominal())
                      .mapToObj(match.features()::get),
                  match.controls().stream())
              .map(feature -> TrainingReference.at(feature, rows))
              .toArray(double[][]::new);
    }

    View choose() {
      View likeliest = views.get(0);
      if (rescaling == Rescaling.NEVER && likeliest.scale().method() == Scale.Method.AS_IS) {
        return new View(
            likeliest.target(),
            new Scale(Scale.Method.AS_IS, "The values were taken as they stand, unchecked."),
            false,
            likeliest.mapping());
      } else if (rescaling == Rescaling.NEVER
          || likeliest.target().reference().numeric().isEmpty()) {
        return likeliest;
      } else if (rescaling == Rescaling.ALWAYS) {
        return forced(likeliest);
      }
      Misfit first = tried(likeliest).misfit();
      if (first.fits()) {
        return likeliest;
      }
      List<Tried> others = views.stream().skip(1).map(this::tried).toList();
      return best(others.stream())
          .or(() -> unusualUpTo(likeliest, first, IF_TOTALS_FIT, IF_CONTROLS_FIT))
          .or(() -> best(views.stream().flatMap(view -> oneMap(view).stream())))
          .or(() -> byFeature(forRanks()))
          .or(() -> unusualUpTo(likeliest, first, Double.MAX_VALUE, Double.MAX_VALUE))
          .orElseThrow(() -> refusal(whyNotByFeature()));
    }

    private Optional<View> best(Stream<Tried> tried) {
      return tried
          .filter(each -> each.misfit().fits())
          .min(Comparator.comparingDouble(each -> each.misfit().total()))
          .map(Tried::view);
    }

    /** The scale is right, and it is the samples that differ from the training samples. */
    private Optional<View> unusualUpTo(
        View view, Misfit misfit, double ifTotalsFit, double ifControlsFit) {
      return Optional.of(view)
          .filter(
              any ->
                  (view.certain() && misfit.features() <= ifTotalsFit)
                      || (misfit.controlsFit() && misfit.features() <= ifControlsFit));
    }

    /** A sample's depth would disturb the ranks, so counts are normalised first. */
    private View forRanks() {
      return views.stream()
          .filter(
              view ->
                  view.scale().method() == Scale.Method.NORMALIZED
                      && view.target().reference().depth().isPresent()
                      && !match.controls().isEmpty())
          .findFirst()
          .orElse(views.get(0));
    }

    private double[][] values(View view) {
      TrainingReference reference = view.target().reference();
      List<Marginal> numeric = reference.numeric();
      Map<String, Double> own = view.scale().rescaled() ? Map.of() : shifts.apply(view.target());
      double[][] values =
          new double[reference.controls().isEmpty() ? numeric.size() : raw.length][rows.length];
      for (int column = 0; column < values.length; column++) {
        double shift =
            column < numeric.size() ? own.getOrDefault(numeric.get(column).name(), 0.0) : 0;
        for (int i = 0; i < rows.length; i++) {
          values[column][i] = unshifted(view.mapping().at(column, rows[i], raw[column][i]), shift);
        }
      }
      return values;
    }

    private Tried tried(View view) {
      return new Tried(view, Misfit.of(view.target().reference(), values(view), independent));
    }

    /**
     * One increasing function for all values. Without controls it could turn one class into
     * another.
     */
    private Optional<Tried> oneMap(View view) {
      TrainingReference reference = view.target().reference();
      double[][] values = values(view);
      if (rows.length < FEWEST_FOR_ONE_MAP
          || values.length < reference.numeric().size() + FEWEST_CONTROLS) {
        return Optional.empty();
      }
      List<Marginal> all =
          Stream.concat(reference.numeric().stream(), reference.controls().stream()).toList();
      double[] mix = reference.mix();
      for (int round = 1; ; round++) {
        RankMap map = new RankMap(all, values, mix);
        Tried mapped =
            tried(
                view.then(
                    Scale.Method.ONE_MAP,
                    "The values are on another scale than the training table's. One increasing function brought them all to that scale, which they then fit.",
                    column -> map));
        if (round == ONE_MAP_ROUNDS) {
          return Optional.of(mapped);
        }
        mix = mapped.misfit().mix();
      }
    }

    private Optional<View> byFeature(View view) {
      Target target = view.target();
      if (rows.length < FEWEST_BY_FEATURE || target.reference().correlations().isEmpty()) {
        return Optional.empty();
      }
      String lead =
          "The values are on another scale than the training table's, so each feature was mapped onto it by its ranks";
      View mapped =
          ranked(
              view,
              target.reference().mix(),
              lead + ". That takes the classes to be about as common as in training.");
      double[][] values = Arrays.copyOf(values(mapped), target.reference().numeric().size());
      if (!MixCheck.passes(
          target, values, target.classify().apply(table(mapped, rows)), independent)) {
        return Optional.empty();
      }
      // The predicted classes tell the mix better than training does, if they are mostly right.
      for (int round = 0; round < MIX_ROUNDS && !target.weak(); round++) {
        int[] classes =
            IntStream.of(target.classify().apply(table(mapped, rows)))
                .filter(c -> c >= 0)
                .toArray();
        double[] mix = new double[target.reference().sizes().size()];
        IntStream.of(classes).forEach(c -> mix[c] += 1.0 / classes.length);
        mapped =
            ranked(
                view,
                mix,
                lead
                    + ". The features go together as in training, which shows that the table has a like mix of samples.");
      }
      return Optional.of(mapped);
    }

    private View forced(View view) {
      if (rows.length < FEWEST_TO_FORCE) {
        throw DiscernException.input(
            Message.option("rescale"),
            " needs at least "
                + FEWEST_TO_FORCE
                + " samples in each batch, to learn their scale from. Leave it out, or classify more samples at once.");
      }
      String note =
          "Each feature was rescaled within the table, as asked. That holds only if the classes are about as common as in training.";
      TrainingReference reference = view.target().reference();
      return reference.correlations().isPresent()
          ? byFeature(view).orElseGet(() -> ranked(view, reference.mix(), note))
          : standardised(view, note);
    }

    private View ranked(View view, double[] mix, String note) {
      return byColumn(
          view,
          note,
          (feature, values) -> new RankMap(List.of(feature), new double[][] {values}, mix));
    }

    /** For a result of version 0.1 that has no histograms to map onto. */
    private View standardised(View view, String note) {
      return byColumn(
          view,
          note,
          (feature, values) -> {
            double mean = Misfit.mean(values);
            double deviation = Misfit.deviation(values);
            Marginal.Spread trained =
                feature
                    .spread()
                    .orElseThrow(
                        () ->
                            DiscernException.input(
                                "this result of version 0.1 does not hold the scale of "
                                    + feature.name()
                                    + ". Make it again, or leave out ",
                                Message.option("rescale"),
                                "."));
            return value ->
                Double.isFinite(value)
                    ? trained.mean()
                        + (deviation > 0 ? (value - mean) / deviation * trained.deviation() : 0)
                    : value;
          });
    }

    private View byColumn(
        View view, String note, BiFunction<Marginal, double[], DoubleUnaryOperator> fit) {
      List<Marginal> numeric = view.target().reference().numeric();
      List<DoubleUnaryOperator> maps =
          IntStream.range(0, numeric.size())
              .mapToObj(
                  column ->
                      fit.apply(
                          numeric.get(column),
                          IntStream.range(0, rows.length)
                              .mapToDouble(i -> view.mapping().at(column, rows[i], raw[column][i]))
                              .toArray()))
              .toList();
      return view.then(
          Scale.Method.BY_FEATURE,
          note,
          column -> column < maps.size() ? maps.get(column) : DoubleUnaryOperator.identity());
    }

    private String whyNotByFeature() {
      if (views.get(0).target().reference().correlations().isEmpty()) {
        return "This result of version 0.1 holds too little to check a rescaling; one that is made again does.";
      }
      return rows.length < FEWEST_BY_FEATURE
          ? "Rescaling each feature takes at least " + FEWEST_BY_FEATURE + " samples."
          : "Rescaling each feature takes a mix of the classes, and these samples do not show one.";
    }

    DiscernException refusal(String why) {
      View view = views.get(0);
      TrainingReference reference = view.target().reference();
      double[][] values = values(view);
      double[] mix = tried(view).misfit().mix();
      String evidence = ScaleEvidence.of(reference, values, mix, rows.length);
      return DiscernException.input(
          match.table().origin().name()
              + " is not on the scale of the training table"
              + (view.scale().method() == Scale.Method.AS_IS
                  ? ":"
                  : ", even with its counts normalised:"),
          evidence + "\n" + why + " Process the values as the training table's were. Or give ",
          Message.option("rescale"),
          " if the classes are about as common as in training, or ",
          Message.option("as-is"),
          " if you know that the scale is right.");
    }
  }
}
