package org.discern.report.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.Bottleneck;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Certificate;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.Service;
import org.discern.api.selection.Substitutes;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.internal.report.Run;
import org.discern.internal.report.Saved;
import org.discern.internal.report.SavedResult;
import org.discern.internal.result.SelectionResult;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link ResultWriter} wrote, and hands a panel to {@link PanelReader}. Keys that it
 * does not know count only in the checksum.
 */
public final class ResultReader {
  private static final Message HOW_TO_SAVE =
      Message.of(
          "Save one with: ",
          Message.command("select"),
          " TABLE ",
          Message.option("output", "FILE.json"));

  private ResultReader() {}

  public static Saved read(Path file) {
    boolean panel = false;
    try {
      if (!(parse(file) instanceof Map<?, ?> document)
          || !(document.containsKey("format") || document.containsKey(Checksum.KEY))) {
        throw DiscernException.input(file, " is not a result of select or panel.\n", HOW_TO_SAVE);
      }
      JsonValue root = new JsonValue("", document);
      panel = PanelWriter.KIND.equals(document.get("kind"));
      checkFormat(file, root.get("format"), panel ? PanelWriter.FORMAT : ResultWriter.FORMAT);
      boolean checksumHolds = Checksum.of(document).equals(document.get(Checksum.KEY));
      return panel
          ? PanelReader.read(root, checksumHolds)
          : new SavedResult(
              run(root),
              root.get("samples").integer(),
              root.get("classes").map(JsonValue::integer),
              root.get("k").integer(),
              root.get("status").text(),
              checksumHolds);
    } catch (MalformedResultException e) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          Message.of(file, " is not as ", panel ? "panel" : "select", " saved it: ", e.sentence()),
          e);
    }
  }

  private static @Nullable Object parse(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Json.read(in);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
      throw unreadable(
          e, file, " is not JSON, or is cut off", place, ", so it is no result.\n", HOW_TO_SAVE);
    } catch (NoSuchFileException e) {
      throw unreadable(e, "there is no file ", file, ".\n", HOW_TO_SAVE);
    } catch (AccessDeniedException e) {
      throw unreadable(e, "cannot read " + file + ": permission denied.");
    } catch (IOException e) {
      throw unreadable(e, "cannot read " + file + ": " + e.getMessage() + ".");
    }
  }

  private static DiscernException unreadable(IOException cause, Object... parts) {
    return new DiscernException(DiscernException.Kind.INPUT, Message.of(parts), cause);
  }

  private static void checkFormat(Path file, JsonValue format, int newest) {
    if (format.wholeNumber() > newest) {
      throw DiscernException.input(
          file
              + " has format "
              + format.wholeNumber()
              + ", and this Discern reads up to format "
              + newest
              + ".\nOpen it with a newer release.");
    }
    if (format.wholeNumber() < 1) {
      throw format.expected("1 or more");
    }
  }

  private static Run run(JsonValue root) {
    JsonValue provenance = root.get("provenance");
    JsonValue seconds = root.get("seconds");
    DiscreteTable chosen = chosen(root.get("training"), root.get("features"));
    Selection selection =
        new SelectionResult(
            RequestJson.request(provenance.get("options"), provenance.get("seed").wholeNumber()),
            input(root, chosen.samples()),
            solution(root, chosen),
            bounds(root),
            statistics(root),
            outcome(root));
    return new Run(
        selection,
        new ReadOptions(provenance.get("readOptions").map(JsonValue::text)),
        seconds.get("read").seconds(),
        seconds.get("total").seconds(),
        provenance.get("versions").map(JsonValue::text));
  }

  private static SelectionResult.Input input(JsonValue root, Samples samples) {
    return new SelectionResult.Input(
        origin(root.get("provenance").get("input")),
        root.get("featuresRead").integer(),
        root.get("candidates").integer(),
        root.get("alphaMax").integer(),
        root.get("bottleneck").optional().map(found -> bottleneck(found, samples)),
        root.get("reference").optional().map(ReferenceJson::read));
  }

  private static SelectionResult.Solution solution(JsonValue root, DiscreteTable chosen) {
    Map<String, Substitutes> substitutes = new HashMap<>();
    for (JsonValue feature : root.get("features").list(Function.identity())) {
      JsonValue found = feature.get("substitutes");
      if (found.value() != null) {
        substitutes.put(
            feature.get("name").text(),
            new Substitutes(
                found.get("count").integer(), found.get("names").list(JsonValue::text)));
      }
    }
    return new SelectionResult.Solution(
        chosen,
        root.get("alpha").integer(),
        root.get("beta").integer(),
        Map.copyOf(substitutes),
        root.get("swapOptimal").flag());
  }

  private static SelectionResult.Bounds bounds(JsonValue root) {
    JsonValue proofs = root.get("proofs");
    return new SelectionResult.Bounds(
        bound(root.get("alphaUpperBound"), proofs.get("alpha")),
        bound(root.get("kLowerBound"), proofs.get("k")),
        bound(root.get("betaUpperBound"), proofs.get("beta")));
  }

  private static SelectionResult.Statistics statistics(JsonValue root) {
    return new SelectionResult.Statistics(
        root.get("seconds").get("discretize").seconds(),
        root.get("seconds").get("solve").seconds(),
        root.get("work").wholeNumber(),
        root.get("figures").mapIfAny(JsonValue::number),
        root.get("history").list(ResultReader::moment));
  }

  private static SelectionResult.Outcome outcome(JsonValue root) {
    return new SelectionResult.Outcome(
        root.get("ending").constant(Selection.Ending.class),
        root.get("provenance").get("services").list(ResultReader::service),
        root.get("warnings").list(JsonValue::text));
  }

  static Origin origin(JsonValue input) {
    return new Origin(
        input.get("name").text(),
        input.get("sha256").text(),
        input.get("labelsSha256").optional().map(JsonValue::text).orElse(""),
        input.get("reader").text(),
        input.get("assumptions").map(JsonValue::text),
        input.get("warnings").list(JsonValue::text));
  }

  private static DiscreteTable chosen(JsonValue training, JsonValue features) {
    List<String> names = training.get("samples").list(JsonValue::text);
    List<String> labels = training.get("classes").list(JsonValue::text);
    if (labels.size() != names.size()) {
      throw training.get("classes").expected("one class for each sample");
    }
    Samples samples = Samples.of(names, labels);
    for (var annotation : training.get("annotations").mapIfAny(Function.identity()).entrySet()) {
      List<String> values = annotation.getValue().list(JsonValue::text);
      if (values.size() != names.size()) {
        throw annotation.getValue().expected("one value for each sample");
      }
      samples = samples.withAnnotation(annotation.getKey(), values);
    }
    return new DiscreteTable(
        samples,
        features.list(
            item -> LevelString.parse(item.get("levels"), candidate(item), names.size())));
  }

  private static Candidate candidate(JsonValue feature) {
    String name = feature.get("name").text();
    JsonValue difference = feature.get("difference");
    List<String> terms = difference.listIfAny(JsonValue::text);
    if (!terms.isEmpty() && (terms.size() != 2 || !String.join("-", terms).equals(name))) {
      throw difference.expected("the two features of " + name);
    }
    return new Candidate(
        terms.isEmpty() ? name : terms.get(0),
        terms.isEmpty() ? null : terms.get(1),
        feature.get("cuts").list(JsonValue::number),
        feature.get("categories").listIfAny(JsonValue::text),
        feature.get("annotations").mapIfAny(JsonValue::text));
  }

  private static Bound bound(JsonValue value, JsonValue proof) {
    return new Bound(
        value.integer(),
        proof.get("certified").integer(),
        proof.get("certificate").optional().map(ResultReader::certificate).orElse(null),
        proof.get("searchedBy").optional().map(JsonValue::text).orElse(null));
  }

  private static Certificate certificate(JsonValue certificate) {
    return new Certificate(
        certificate.get("alpha").integer(),
        certificate.get("beta").integer(),
        certificate.get("duals").list(ResultReader::dual));
  }

  private static Certificate.Dual dual(JsonValue dual) {
    List<JsonValue> parts = dual.list(Function.identity());
    if (parts.size() != 3) {
      throw dual.expected("two rows and a weight");
    }
    return new Certificate.Dual(
        parts.get(0).integer(), parts.get(1).integer(), parts.get(2).number());
  }

  private static Progress moment(JsonValue moment) {
    return new Progress(
        moment.get("phase").constant(Phase.class),
        moment.get("best").optionalInteger(),
        moment.get("bound").optionalInteger(),
        moment.get("seconds").seconds());
  }

  private static Service service(JsonValue service) {
    return new Service(
        service.get("kind").text(), service.get("id").text(), service.get("bundle").text());
  }

  private static Bottleneck bottleneck(JsonValue bottleneck, Samples samples) {
    return new Bottleneck(
        bottleneck.get("pairs").wholeNumber(),
        bottleneck.get("separatedBy").integer(),
        bottleneck.get("samples").list(sample -> suspect(sample, samples)));
  }

  private static Bottleneck.Suspect suspect(JsonValue sample, Samples samples) {
    int row = sample.get("row").integer();
    String name = sample.get("name").text();
    if (row < 0 || row >= samples.size() || !samples.names().get(row).equals(name)) {
      throw sample.get("row").expected("the row of " + name);
    }
    return new Bottleneck.Suspect(
        row, sample.get("pairs").integer(), sample.get("alphaMaxWithout").optionalInteger());
  }
}
