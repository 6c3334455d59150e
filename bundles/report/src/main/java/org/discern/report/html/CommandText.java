package org.discern.report.html;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.report.content.Wording;

/** The command that asks for a result again, as a POSIX shell would read it. */
final class CommandText {
  private static final Pattern PLAIN = Pattern.compile("[\\w./][\\w./,:=+@%-]*|--?\\w[\\w-]*");

  private static final Set<String> FLAGS =
      Set.of(ReadOptions.PARTIAL_NAMES, ReadOptions.EXACT_CLASSES);

  /** The options that may be repeated, and hold each value on a line. */
  private static final Set<String> REPEATED =
      Set.of(
          ReadOptions.CLASSES,
          ReadOptions.IGNORE,
          ReadOptions.KEEP,
          ReadOptions.NOMINAL,
          ReadOptions.MISSING);

  private final List<String> words = new ArrayList<>();

  /** Names the defaults that were in force too, since another installation may have others. */
  CommandText(String command, Origin origin, ReadOptions reading, SelectionRequest request) {
    words.add("discern " + command);
    String table = origin.name();
    words.add(
        table.equals("standard input") ? "-" : quoted((table.startsWith("-") ? "./" : "") + table));
    Map<String, String> given = new TreeMap<>(reading.values());
    request.batch().ifPresent(batch -> given.put(ReadOptions.BATCH, batch));
    given.forEach(
        (name, value) -> {
          if (name.equals(ReadOptions.DROP_SAMPLES)) {
            names(name, List.of(value.split("\n", -1)));
          } else if (REPEATED.contains(name)) {
            Stream.of(value.split("\n", -1)).forEach(item -> option(name, item));
          } else if (FLAGS.contains(name)) {
            flag(name, true);
          } else {
            option(name, value);
          }
        });
    request.discretizer().ifPresent(id -> option("discretizer", id));
    flag("differences", request.differences());
    // A sweep's α is its range.
    if (!command.equals("sweep")) {
      request.alpha().ifPresent(alpha -> option("alpha", alpha));
    }
    if (request.beta() > 0) {
      option("beta", request.beta());
    }
    request.maxFeatures().ifPresent(most -> option("max-features", most));
    flag("cap-demand", request.capDemand());
    names("include", request.include());
    names("exclude", request.exclude());
    request.method().ifPresent(id -> option("method", id));
    request.poolSize().ifPresent(size -> option("pool-size", size));
    request.lp().ifPresent(id -> option("lp", id));
    request.mip().ifPresent(id -> option("mip", id));
    request
        .timeLimit()
        .ifPresent(limit -> option("time-limit", Wording.exact(Wording.inSeconds(limit))));
    request.workLimit().ifPresent(limit -> option("work-limit", limit));
    option("seed", request.seed());
  }

  void option(String name, long value) {
    option(name, Long.toString(value));
  }

  void option(String name, String value) {
    words.add("--" + name + (value.startsWith("-") ? "=" : " ") + quoted(value));
  }

  private void flag(String name, boolean given) {
    if (given) {
      words.add("--" + name);
    }
  }

  /** A backslash before a comma would escape it, so a name that ends in one stands alone. */
  private void names(String option, List<String> names) {
    List<String> escaped = names.stream().map(name -> name.replace(",", "\\,")).toList();
    if (names.stream().anyMatch(name -> name.endsWith("\\"))) {
      escaped.forEach(name -> option(option, name));
    } else if (!names.isEmpty()) {
      option(option, String.join(",", escaped));
    }
  }

  private static String quoted(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    if (Wording.printable(word).equals(word)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // What cannot be shown is written as its bytes.
    StringBuilder bytes = new StringBuilder("$'");
    for (byte unit : word.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = unit >= ' ' && unit <= '~' && unit != '\'' && unit != '\\';
      bytes.append(
          plain ? Character.toString(unit) : String.format(Locale.ROOT, "\\%03o", unit & 0xff));
    }
    return bytes + "'";
  }

  /** The command, and then each option with its value. A line may break between two. */
  List<String> parts() {
    return List.copyOf(words);
  }
}
