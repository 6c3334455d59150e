package org.discern.commands.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a command saves: its formats, and how its JSON and its CSV begin.
 *
 * @param json a pattern, for the text without white space and quotes
 * @param csv likewise
 */
public record OutputKind(String command, Set<OutputFormat> formats, String json, String csv) {
  private static final int HEAD_BYTES = 4 << 20;

  /** For a table that looks like a user's own, so that only all of its bytes show whose it is. */
  public static final String LIKE_INPUT = "sample_*,";

  public OutputKind(String command, String json) {
    this(command, OutputFormat.JSON_ONLY, json, "");
  }

  /** Whether the file begins as this command's output in the format does. */
  boolean wrote(Path file, OutputFormat format) throws IOException {
    String start =
        switch (format) {
          case JSON -> "\\{(" + json + ")";
          case CSV -> csv;
          case HTML -> "<!DOCTYPEhtml>.*?Discern" + command() + "</title>";
          case PROOF -> "discernproof\\d";
          case LP, MPS -> "[\\\\*]Discern:the";
        };
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return Pattern.compile(start, Pattern.DOTALL)
          .matcher(head.replaceAll("[\\s\"]", ""))
          .lookingAt();
    }
  }

  boolean looksLikeInput(OutputFormat format) {
    return csv.equals(LIKE_INPUT) && format == OutputFormat.CSV;
  }
}
