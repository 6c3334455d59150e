package org.discern.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discern.api.DiscernException;
import org.discern.api.Message;

/**
 * A short text file with an entry on each line, as editors and spreadsheets save one.
 *
 * @param option the option that named it, with its value
 * @param lines without blank lines and comments
 */
public record ListFile(Message option, List<Line> lines) {
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]|\"\")*+\"");
  private static final Pattern COMMENT = Pattern.compile("^\\s*#|\\s#(\\s|$)");

  /** A line, counted from 1. */
  public record Line(int number, String text) {
    /** The first of tab, semicolon and comma that stands outside quotes, else a comma. */
    public char delimiter() {
      String bare = QUOTED.matcher(text).replaceAll("");
      return bare.contains("\t") ? '\t' : bare.contains(";") ? ';' : ',';
    }

    /** The cells between the line's own delimiter. */
    public List<String> cells() {
      return cells(delimiter());
    }

    /** The cells, without their quotes and the blanks around them. */
    public List<String> cells(char delimiter) {
      List<String> cells = new ArrayList<>();
      Matcher quoted = QUOTED.matcher(text);
      int start = 0;
      for (int at = 0; at <= text.length(); at++) {
        if (at == text.length() || text.charAt(at) == delimiter) {
          cells.add(unquoted(text.substring(start, at).strip()));
          start = at + 1;
        } else if (quoted.region(at, text.length()).lookingAt()) {
          at = quoted.end() - 1;
        }
      }
      return cells;
    }

    private static String unquoted(String cell) {
      return QUOTED.matcher(cell).matches()
          ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
          : cell;
    }
  }

  /**
   * Reads a file.
   *
   * @param isName whether a text is a feature's name, and so holds no comment
   * @throws DiscernException if it cannot be read as text
   */
  public static ListFile read(Message option, Path file, Predicate<String> isName) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw unreadable(e, option, ": there is no file " + file + ".");
    } catch (AccessDeniedException e) {
      throw unreadable(e, option, ": cannot read " + file + ": permission denied.");
    } catch (IOException e) {
      throw unreadable(e, option, ": cannot read " + file + ": " + e.getMessage() + ".");
    }
    String text =
        Encoding.of(bytes, Optional.empty())
            .map(encoding -> encoding.decode(bytes))
            .filter(all -> all.indexOf('\0') < 0)
            .orElseThrow(
                () ->
                    DiscernException.input(
                        option, ": the file is not plain text. Save or unpack it as text or CSV."));
    List<Line> lines = new ArrayList<>();
    ListFile list = new ListFile(option, lines);
    int number = 0;
    for (String raw : text.lines().toList()) {
      Line line = withoutComment(new Line(++number, raw), isName);
      if (line.text().indexOf(Encoding.UNDECODABLE) >= 0) {
        throw list.refusal(line, "it is not in the encoding of the rest. Save the file in UTF-8.");
      }
      if (!String.join("", line.cells()).isEmpty()) {
        lines.add(line);
      }
    }
    return list;
  }

  /** An error in one line, whose reason is {@link Message#of} the parts. */
  public DiscernException refusal(Line line, Object... parts) {
    return DiscernException.input(option, ", line " + line.number() + ": ", Message.of(parts));
  }

  private static Line withoutComment(Line line, Predicate<String> isName) {
    String first = line.cells().get(0);
    Matcher comment = COMMENT.matcher(line.text());
    boolean inName = first.contains("#") && isName.test(first);
    return !inName && comment.find()
        ? new Line(line.number(), line.text().substring(0, comment.start()))
        : line;
  }

  private static DiscernException unreadable(IOException cause, Object... parts) {
    return new DiscernException(DiscernException.Kind.INPUT, Message.of(parts), cause);
  }
}
