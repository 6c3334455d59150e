package org.discern.engine.report.saved;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.saved.Key;
import org.discern.report.json.JsonValue;
import org.discern.report.json.Provenance;
import org.discern.report.json.Shape;

/** The format of a result of select, key by key. docs/results.md says what each means. */
public record ResultDocument(
    int format,
    @Key.Inline Shape shape,
    int candidates,
    int alphaMax,
    int alpha,
    int alphaUpperBound,
    int k,
    int kLowerBound,
    int beta,
    int betaUpperBound,
    String status,
    Selection.Ending ending,
    List<String> warnings,
    @Key.OmitEmpty Optional<HardPairs> bottleneck,
    boolean swapOptimal,
    List<Chosen> features,
    Training training,
    @Key.OmitEmpty Optional<TrainingReference> reference,
    Seconds seconds,
    long work,
    @Key.OmitEmpty Map<String, Number> figures,
    Making provenance,
    Proofs proofs,
    List<Moment> history) {
  static final int FORMAT = 1;

  public record HardPairs(long pairs, int separatedBy, List<Suspect> samples) {}

  public record Suspect(String name, int row, int pairs, OptionalInt alphaMaxWithout) {}

  public record Chosen(
      @Key.Inline Rule rule,
      @Key.OmitEmpty Optional<List<String>> highIn,
      String levels,
      Optional<Substitutes> substitutes) {}

  public record Training(
      List<String> samples,
      List<String> classes,
      @Key.OmitEmpty Map<String, List<String>> annotations) {}

  public record Seconds(Duration read, Duration discretize, Duration solve, Duration total) {}

  public record Making(@Key.Inline Provenance common, List<Service> services) {}

  public record Proofs(Proof alpha, Proof k, Proof beta) {}

  public record Proof(
      int certified,
      Optional<String> searchedBy,
      Optional<Duals> certificate,
      @Key.OmitEmpty Optional<String> proofFile,
      @Key.OmitEmpty List<String> steps) {}

  /** Each dual is a list of two rows and a weight. */
  public record Duals(int alpha, int beta, List<JsonValue> duals) {}

  public record Moment(Phase phase, OptionalInt best, OptionalInt bound, Duration seconds) {}
}
