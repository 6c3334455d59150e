package org.discern.importing.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;

/**
 * Leaves out the droplets of a raw 10x matrix that the sample sheet does not name, before they take
 * memory.
 */
final class RawBarcodes {
  /** Fewer cost little, and are left to the join, which explains better what it cannot match. */
  private static final int MANY = 100_000;

  /** Compared without prefix or suffix, so that all stay which might match in part. */
  private static final Pattern BASES = Pattern.compile("[ACGT]{12,}");

  private RawBarcodes() {}

  static int[] toRead(
      List<String> barcodes, Optional<Grid> sheet, ReadOptions options, Diagnostics diagnostics) {
    IntStream all = IntStream.range(0, barcodes.size());
    // New samples are classified with or without a label.
    boolean needLabels = !options.has(ReadOptions.UNLABELLED);
    if (barcodes.size() <= (needLabels && sheet.isPresent() ? MANY : Limits.SAMPLES)) {
      return all.toArray();
    }
    Set<String> named = sheet.map(RawBarcodes::basesIn).orElse(Set.of());
    int[] read =
        all.filter(
                at -> {
                  Matcher bases = BASES.matcher(barcodes.get(at));
                  return !bases.find() || named.contains(bases.group());
                })
            .toArray();
    if (read.length == 0) {
      throw diagnostics.refusal(
          String.format(
              Locale.ROOT,
              "the matrix has %,d barcodes, such as %s, and no sample sheet names any of them. Give ",
              barcodes.size(),
              Diagnostics.quote(barcodes.get(0))),
          Message.option(ReadOptions.LABELS),
          " a sheet with the barcodes of the cells, or take Cell Ranger's filtered matrix.");
    } else if (read.length < barcodes.size()) {
      diagnostics.warn(
          String.format(
              Locale.ROOT,
              "%,d of the %,d barcodes are not in the sample sheet, and were left out.",
              barcodes.size() - read.length,
              barcodes.size()));
    }
    return read;
  }

  private static Set<String> basesIn(Grid sheet) {
    Set<String> found = new HashSet<>();
    for (int column = sheet.first(); column < sheet.width(); column++) {
      Stream.concat(Stream.of(sheet.name(column)), sheet.column(column).stream())
          .flatMap(cell -> BASES.matcher(cell.toUpperCase(Locale.ROOT)).results())
          .map(MatchResult::group)
          .forEach(found::add);
    }
    return found;
  }
}
