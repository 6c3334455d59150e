package org.discern.importing.layout;

import static org.discern.api.Message.option;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.SampleAttribute;
import org.discern.importing.names.Headings;
import org.discern.importing.names.NameLookup;
import org.discern.importing.values.Decimal;
import org.discern.importing.values.MissingValues;
import org.jspecify.annotations.Nullable;

/** The class of each sample, or empty for none, from its spelling in the file to its last form. */
public final class ClassLabels {
  /** More classes than this, with numbers for names, must look like a numbering. */
  private static final int FEW_CLASSES = 10;

  /** Beside classes of this size, one of a single sample is a stray label. */
  private static final int USUAL_CLASS = 5;

  private final SampleAttribute source;
  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private final List<String> labels;

  public ClassLabels(
      SampleAttribute source, MissingValues missing, ReadOptions options, Diagnostics diagnostics) {
    this.source = source;
    this.options = options;
    this.diagnostics = diagnostics;
    labels = new ArrayList<>(source.present(missing));
    boolean declared = source.verbatim() && source.variable() != SampleAttribute.ELSEWHERE;
    if (!declared && !options.has(ReadOptions.EXACT_CLASSES)) {
      unifySpellings();
    }
  }

  private String of(int sample) {
    return labels.get(sample);
  }

  /** The labels, with null for none. */
  public List<@Nullable String> all() {
    List<@Nullable String> all = new ArrayList<>();
    labels.forEach(label -> all.add(label.isEmpty() ? null : label));
    return all;
  }

  /** Each class gets its most frequent spelling. */
  private void unifySpellings() {
    Map<String, Integer> counts = SampleAttribute.counts(labels);
    Map<String, String> usual = new HashMap<>();
    counts.forEach(
        (label, count) ->
            usual.merge(
                meaning(label),
                label,
                (old, rival) -> count > counts.getOrDefault(old, 0) ? rival : old));
    Map<String, String> changes = new LinkedHashMap<>();
    counts.keySet().forEach(label -> changes.put(label, usual.getOrDefault(meaning(label), label)));
    changes.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
    if (!changes.isEmpty()) {
      labels.replaceAll(label -> changes.getOrDefault(label, label));
      diagnostics.warn(
          "Classes that differ only in their spelling were joined: %s. To keep them apart, give --exact-classes."
              .formatted(
                  Diagnostics.some(
                      changes.entrySet().stream()
                          .map(
                              change ->
                                  Diagnostics.quote(change.getKey())
                                      + " to "
                                      + Diagnostics.quote(change.getValue()))
                          .toList())));
    }
  }

  private static String meaning(String label) {
    double number = Decimal.parse(label);
    if (!Double.isNaN(number)) {
      return Double.toString(number);
    }
    return Normalizer.normalize(label, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ")
        .replaceFirst("\\.$", "");
  }

  /** Of the given samples, those that have a class and one that is wanted. */
  public int[] keep(int[] samples, List<String> names) {
    List<String> unlabelled =
        Arrays.stream(samples).filter(sample -> of(sample).isEmpty()).mapToObj(names::get).toList();
    if (unlabelled.size() == samples.length) {
      throw diagnostics.refusal(
          "no sample has a class in ",
          source.place(),
          ". Fill it in, or name another place with ",
          option(ReadOptions.CLASS),
          ".");
    } else if (unlabelled.size() == 1) {
      diagnostics.warn(
          "The sample %s has no class and was left out."
              .formatted(Diagnostics.someQuoted(unlabelled)));
    } else if (!unlabelled.isEmpty()) {
      diagnostics.warn(
          "%d samples have no class and were left out: %s."
              .formatted(unlabelled.size(), Diagnostics.someQuoted(unlabelled)));
    }
    Set<String> wanted =
        NameLookup.listed(
            options, ReadOptions.CLASSES, "class", () -> classesOf(samples), diagnostics);
    int[] kept =
        Arrays.stream(samples)
            .filter(
                sample -> wanted.isEmpty() ? !of(sample).isEmpty() : wanted.contains(of(sample)))
            .toArray();
    if (!wanted.isEmpty()) {
      diagnostics.assume(
          "classes kept",
          "%s, with %d of %d samples"
              .formatted(Diagnostics.some(List.copyOf(wanted)), kept.length, samples.length));
    }
    check(SampleAttribute.counts(Arrays.stream(kept).mapToObj(this::of).toList()), kept.length);
    return kept;
  }

  /**
   * The given samples, less each that is alone in its class where most classes are large. Since
   * each class weighs the same, one mistyped label would otherwise decide much of a result.
   */
  public int[] withoutStrays(int[] samples, List<String> names) {
    Map<String, Integer> sizes =
        SampleAttribute.counts(Arrays.stream(samples).mapToObj(this::of).toList());
    IntPredicate alone = sample -> sizes.getOrDefault(of(sample), 0) == 1;
    List<String> strays =
        Arrays.stream(samples)
            .filter(alone)
            .mapToObj(sample -> names.get(sample) + " (" + Diagnostics.quote(of(sample)) + ")")
            .toList();
    long large = sizes.values().stream().filter(size -> size >= USUAL_CLASS).count();
    if (strays.isEmpty()
        || large < 2
        || strays.size() * USUAL_CLASS > samples.length
        || Stream.of(ReadOptions.CLASSES, ReadOptions.FIRST_DEFAULTS).anyMatch(options::has)) {
      return samples;
    }
    boolean kept = options.has(ReadOptions.STRAY_LABELS);
    diagnostics.warn(
        "A class of one sample cannot be both learnt and tested, and may be a typing error, so %s left out of the analysis: %s. Correct the label, or name all classes in --classes to keep it."
            .formatted(
                strays.size() == 1 ? "this sample is" : "these samples are",
                Diagnostics.some(strays)));
    return kept ? samples : Arrays.stream(samples).filter(alone.negate()).toArray();
  }

  private List<String> classesOf(int[] samples) {
    return Arrays.stream(samples)
        .mapToObj(this::of)
        .filter(label -> !label.isEmpty())
        .distinct()
        .toList();
  }

  private void check(Map<String, Integer> counts, int samples) {
    if (counts.containsKey(source.name())
        && source.variable() != SampleAttribute.ELSEWHERE
        && !source.verbatim()
        && (Headings.classRank(source.name()) == 2
            || Objects.equals(counts.get(source.name()), 1)
            || !options.has(ReadOptions.CLASS))) {
      throw diagnostics.refusal(
          "the class %s is also the name of %s. The file must have one header: add it, or remove its repeat."
              .formatted(Diagnostics.quote(source.name()), source.place()));
    }
    counts.keySet().stream()
        .filter(label -> MissingValues.isUsual(label) && !options.has(ReadOptions.MISSING))
        .forEach(
            label ->
                diagnostics.warn(
                    "%s was taken for a class. If it means that the class is not known, give --missing."
                        .formatted(Diagnostics.quote(label))));
    boolean mostlyDiffer = counts.size() > 2 && 2 * counts.size() > samples;
    String finding =
        "%s has %d different values in %d samples"
            .formatted(source.place(), counts.size(), samples);
    boolean vouched = NameLookup.isListed(options, ReadOptions.NOMINAL, source.name());
    if (!vouched && looksContinuous(counts, mostlyDiffer)) {
      throw diagnostics.refusal(
          finding,
          ", so it looks like a measurement. Group its values, or name another place with ",
          option(ReadOptions.CLASS),
          ". If they are classes, give ",
          option(ReadOptions.NOMINAL),
          " with its name.");
    } else if (mostlyDiffer) {
      diagnostics.warn("Check that the classes are the right ones: " + finding + ".");
    }
  }

  private static boolean looksContinuous(Map<String, Integer> counts, boolean mostlyDiffer) {
    double[] numbers =
        counts.keySet().stream()
            .mapToDouble(label -> Decimal.parse(label.replace(',', '.')))
            .sorted()
            .toArray();
    int last = numbers.length - 1;
    if (Double.isNaN(numbers[last])) {
      return false;
    }
    boolean whole = Arrays.stream(numbers).allMatch(number -> number % 1 == 0);
    boolean numbering = whole && Math.abs(numbers[0]) <= 1 && numbers[last] - numbers[0] == last;
    boolean many = numbers.length > FEW_CLASSES;
    return numbering
        ? many && mostlyDiffer
        : mostlyDiffer || (many && (!whole || counts.containsValue(1)));
  }

  /** Joins all classes but one, if that was asked for. */
  public void setOneAgainstRest(int[] samples) {
    options
        .get(ReadOptions.VERSUS_REST)
        .ifPresent(
            name -> {
              List<String> classes = classesOf(samples);
              int index = NameLookup.indexOf(name, classes);
              if (index < 0 && !options.has(ReadOptions.UNLABELLED)) {
                throw NameLookup.unknown(
                    ReadOptions.VERSUS_REST, "class", name, classes, diagnostics);
              }
              String one = index < 0 ? name : classes.get(index);
              String rest = one.equalsIgnoreCase("rest") ? "others" : "rest";
              labels.replaceAll(label -> label.isEmpty() || label.equals(one) ? label : rest);
              diagnostics.assume(
                  rest,
                  Diagnostics.some(classes.stream().filter(label -> !label.equals(one)).toList()));
            });
  }
}
