package org.discern.xlsx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Tells dates and times from numbers, and spells them. A date is stored as a count of days, and
 * only its style says what it is. Read as a number, a date of sampling would pass for a
 * measurement.
 */
final class Dates {
  private enum Format {
    NUMBER,
    DATE,
    TIME
  }

  /** Built-in formats (ECMA-376 part 1, 18.8.30) that are a time in each language that has them. */
  private static final Set<Integer> TIMES =
      Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80);

  /** Quoted and escaped text, colours and conditions, but not the [h] of elapsed hours. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+\\])[^\\]]*\\]|[\\\\_*].|general|(?<=s)\\.0+");

  private static final int LONGEST_CODE = 1000;
  private static final int SECONDS_A_DAY = 86_400;

  /** The end of the year 9999, where Excel's dates end. */
  private static final int LAST_DAY = 2_958_466;

  /** Excel counts a 29 February 1900, which never was, as this day. */
  private static final int FALSE_LEAP_DAY = 60;

  private final boolean from1904;
  private final boolean westernOnly;
  private final List<Format> styles = new ArrayList<>();

  Dates(boolean from1904, boolean westernOnly) {
    this.westernOnly = westernOnly;
    this.from1904 = from1904;
  }

  void readStyles(Xml xml) throws XMLStreamException {
    Map<Integer, Format> custom = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    // Named styles and conditional formats have elements of the same names elsewhere.
    while (xml.next()) {
      if (xml.is("numFmts")) {
        while (xml.nextWithin("numFmts")) {
          custom.put(formatId(xml), ofCode(xml.attribute("formatCode")));
        }
      } else if (xml.is("cellXfs")) {
        while (xml.nextWithin("cellXfs")) {
          if (xml.is("xf")) {
            ids.add(formatId(xml));
          }
        }
      }
    }
    ids.forEach(id -> styles.add(custom.getOrDefault(id, builtIn(id))));
  }

  private static int formatId(Xml xml) {
    String id = xml.attribute("numFmtId");
    return id.isEmpty() ? 0 : Integer.parseInt(id);
  }

  /** From 27 to 58 are the Chinese, Japanese and Korean formats, and from 71 the Thai. */
  private Format builtIn(int id) {
    boolean western = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
    boolean asian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    if (western || (asian && !westernOnly)) {
      return TIMES.contains(id) ? Format.TIME : Format.DATE;
    }
    return Format.NUMBER;
  }

  private static Format ofCode(String code) {
    String start = code.substring(0, Math.min(code.length(), LONGEST_CODE));
    String symbols =
        LITERALS.matcher(start.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
    if (hasAny(symbols, "0#?") || !hasAny(symbols, "dmyhs")) {
      return Format.NUMBER;
    }
    // An m is a minute beside hours or seconds, and else a month.
    return hasAny(symbols, "hs") && !hasAny(symbols, "dy") ? Format.TIME : Format.DATE;
  }

  private static boolean hasAny(String text, String characters) {
    return characters.chars().anyMatch(c -> text.indexOf(c) >= 0);
  }

  boolean isDateOrTime(int style) {
    return style >= 0 && style < styles.size() && styles.get(style) != Format.NUMBER;
  }

  static boolean inRange(double days) {
    return Math.abs(days) < LAST_DAY;
  }

  /** A date goes without its time of day, so that the samples of one day can form a batch. */
  String spell(double days, int style) {
    long seconds = Math.round(days * SECONDS_A_DAY);
    if (styles.get(style) == Format.TIME || (days > 0 && days < 1 && !from1904)) {
      long span = Math.abs(seconds);
      return String.format(
          Locale.ROOT,
          "%s%02d:%02d:%02d",
          seconds < 0 ? "-" : "",
          span / 3600,
          span / 60 % 60,
          span % 60);
    }
    long day = Math.floorDiv(seconds, SECONDS_A_DAY);
    LocalDate zero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, day >= 0 && day <= FALSE_LEAP_DAY ? 31 : 30);
    return zero.plusDays(day).toString();
  }

  /** A date or time that is stored as ISO 8601 text, spelled as the others are. */
  static String spell(String iso) {
    int time = iso.indexOf('T');
    return time > 0 && iso.charAt(0) != 'P' ? iso.substring(0, time) : iso;
  }
}
