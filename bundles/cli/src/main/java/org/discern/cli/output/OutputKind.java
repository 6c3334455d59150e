package org.discern.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a command saves: its formats, and how its JSON and its CSV begin, white space aside. */
public enum OutputKind {
  SELECT(
      OutputFormat.ILLUSTRATED,
      "format:\\d+,samples:.*,kLowerBound:",
      "name,cuts,categories,highIn,"),
  PANEL(
      OutputFormat.ILLUSTRATED, "format:\\d+,kind:panel,", "name,highIn,cut,category,lossWithout,"),
  SWEEP(
      OutputFormat.ILLUSTRATED, "samples:.*,alphaMax:\\d+,.*points:", "alpha,k,kLowerBound,beta,"),
  EVALUATE(
      OutputFormat.ILLUSTRATED,
      "samples:.*,featuresRead:\\d+,status:(in)?complete,",
      "name,folds,share|size,balancedAccuracy,balancedAccuracySe,"),
  ALTERNATIVES(OutputFormat.TABULAR, "alpha:\\d+,alphaUpperBound:", "name,sets,essential"),
  APPLY(
      OutputFormat.TABULAR,
      "samples:\\d+,k:\\d+,absent:",
      "sample,class,(probability,known|margin,distance,nearest)"),
  DISCRETIZE(
      OutputFormat.TABULAR,
      "discretizer:[^,]*,featuresRead:|featuresRead:\\d+,samples:",
      "sample_*,"),
  EXPORT(OutputFormat.PROGRAM, "objective:(beta|k),", "variable,namex\\d"),
  INSPECT("samples:\\d+,features:\\d+,missing:"),
  VERIFY("verified:(true|false),(takenOnTrust|checked):"),
  PLUGINS("plugins:\\[(\\{kind:|\\])"),
  JOBS("jobs:\\[(\\{id:\\d+,kind:|\\])"),
  USE("defaults:\\[");

  private static final int HEAD_BYTES = 4 << 20;

  @SuppressWarnings("ImmutableEnumChecker") // Made by Set.of.
  private final Set<OutputFormat> formats;

  private final String json;
  private final String csv;

  OutputKind(String json) {
    this(OutputFormat.JSON_ONLY, json, "");
  }

  OutputKind(Set<OutputFormat> formats, String json, String csv) {
    this.formats = formats;
    this.json = json;
    this.csv = csv;
  }

  Set<OutputFormat> formats() {
    return formats;
  }

  String command() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the file begins as this command's output in the format does. */
  boolean wrote(Path file, OutputFormat format) throws IOException {
    String start =
        switch (format) {
          case JSON -> "\\{(" + json + ")";
          case CSV -> csv;
          case HTML -> "<!DOCTYPEhtml>.*?Discern" + command() + "</title>";
          case LP, MPS -> "[\\\\*]Discern:the";
        };
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return Pattern.compile(start, Pattern.DOTALL)
          .matcher(head.replaceAll("[\\s\"]", ""))
          .lookingAt();
    }
  }

  /** A discretized table looks like a user's own, so only all of its bytes show whose it is. */
  boolean looksLikeInput(OutputFormat format) {
    return this == DISCRETIZE && format == OutputFormat.CSV;
  }
}
