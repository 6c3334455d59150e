package org.discern.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Normalizer;
import org.discern.api.table.Origin;
import org.discern.api.table.Preview;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.api.table.TableReader;
import org.discern.importing.conventions.Conventions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.diagnostics.Limits;
import org.discern.importing.features.Normalization;
import org.discern.importing.grid.GridSink;
import org.discern.importing.grid.ParsedFile;
import org.discern.importing.layout.PreviewBuilder;
import org.discern.importing.names.LabelColumns;
import org.discern.importing.normalizers.LogCp10k;
import org.discern.importing.normalizers.LogCpm;
import org.discern.importing.samplesheet.SampleSheet;
import org.discern.importing.unpacking.BackgroundDigest;
import org.discern.importing.unpacking.FileSource;
import org.discern.importing.unpacking.Signature;
import org.discern.importing.unpacking.StoredBytes;
import org.discern.importing.unpacking.TableFolder;
import org.discern.importing.values.NumberNotation;
import org.discern.supervision.PluginRegistry;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Hands a file to the highest-ranked of the installed readers that accepts it. Thread-safe. */
@Component
public final class WhiteboardImporter implements TableImporter {
  /** Lowest rank first. Declarative Services replaces the whole list at each change. */
  @Reference private volatile List<TableReader> readers;

  private final PluginRegistry<Normalizer> normalizers =
      new PluginRegistry<>("normalizer", ReadOptions.NORMALIZE);
  private final long heap;

  private interface Opener {
    StoredBytes open() throws IOException;
  }

  /** A file that was read. How it was unpacked and decoded is in {@code decoding}. */
  private record Reading(ParsedFile content, Diagnostics decoding, String reader, String sha256) {}

  public WhiteboardImporter() {
    readers = List.of();
    heap = Runtime.getRuntime().maxMemory();
  }

  /** An importer outside a container, with our normalisers and these readers, lowest rank first. */
  public WhiteboardImporter(List<TableReader> readers) {
    this(readers, Runtime.getRuntime().maxMemory());
  }

  /** An importer whose limits are those of a heap of so many bytes. */
  public WhiteboardImporter(List<TableReader> readers, long heap) {
    this.readers = List.copyOf(readers);
    this.heap = heap;
    addNormalizer(new LogCp10k(), Map.of());
    addNormalizer(new LogCpm(), Map.of());
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addNormalizer(Normalizer service, Map<String, ?> properties) {
    normalizers.add(service, properties);
  }

  public void removeNormalizer(Normalizer service) {
    normalizers.remove(service);
  }

  @Override
  public Table read(Path file, ReadOptions options) {
    return read(file, options, share -> {});
  }

  @Override
  public Table read(Path file, ReadOptions options, DoubleConsumer progress) {
    return read(file, options, progress, Optional.empty());
  }

  @Override
  public Table read(
      Path file, ReadOptions options, DoubleConsumer progress, Consumer<Preview> preview) {
    PreviewBuilder builder = new PreviewBuilder(options);
    List<Feature> features = List.of();
    try {
      Table table = read(file, options, progress, Optional.of(builder));
      features = table.features();
      return table;
    } finally {
      preview.accept(builder.build(features));
    }
  }

  private Table read(
      Path file, ReadOptions options, DoubleConsumer progress, Optional<PreviewBuilder> preview) {
    Opener opener =
        () ->
            StoredBytes.of(
                    Files.isDirectory(file) ? TableFolder.table(file) : file, new Limits(heap))
                .reportingTo(progress);
    Table table = table(file.toString(), opener, options, preview);
    if (hasExpectedFeatures(table, options)
        || !table.origin().assumptions().containsKey(Conventions.RECOGNISED)) {
      return table;
    }
    // A result that was saved before a convention was known names its features as the file stands.
    try {
      Table plain =
          table(
              file.toString(),
              opener,
              options.with(ReadOptions.NO_CONVENTIONS, "true"),
              Optional.empty());
      return hasExpectedFeatures(plain, options) ? plain : table;
    } catch (DiscernException e) {
      if (e.kind() != DiscernException.Kind.INPUT) {
        throw e;
      }
      return table;
    }
  }

  private static boolean hasExpectedFeatures(Table table, ReadOptions options) {
    Set<String> absent = new HashSet<>(options.list(ReadOptions.EXPECTED_FEATURES));
    table.features().forEach(feature -> absent.remove(feature.name()));
    return absent.isEmpty();
  }

  @Override
  public Table read(InputStream in, String name, ReadOptions options) {
    return table(
        name, () -> StoredBytes.copyOf(in, name, new Limits(heap)), options, Optional.empty());
  }

  private Table table(
      String name, Opener opener, ReadOptions options, Optional<PreviewBuilder> preview) {
    try {
      return assemble(name, opener, options, preview);
    } catch (OutOfMemoryError e) {
      // The limits count this table alone, and in a server other jobs share the heap.
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          name + ": the heap ran out while it was read. " + new Limits(heap).largerHeap(),
          e);
    }
  }

  private Table assemble(
      String name, Opener opener, ReadOptions options, Optional<PreviewBuilder> preview) {
    Normalization.check(normalizers, options);
    LabelColumns.check(options);
    Optional<Reading> labels =
        options.get(ReadOptions.LABELS).map(file -> sampleSheet(file, options));
    Reading reading = read(name, opener, options, false, labels.map(Reading::content));
    ParsedFile content = reading.content();
    labels.ifPresent(sheet -> Conventions.applyToSheet(sheet.content(), options));
    Table table =
        new TableAssembler(
                content, labels.map(sheet -> new SampleSheet(sheet.content())), options, preview)
            .table(reading.reader(), normalizers);
    Diagnostics all = reading.decoding();
    content.diagnostics().assumptions().forEach(all::assume);
    labels.ifPresent(
        sheet -> {
          Conventions.TOPICS.stream()
              .filter(sheet.content().diagnostics().assumptions()::containsKey)
              .forEach(
                  topic ->
                      all.append(
                          topic,
                          sheet.content().diagnostics().assumptions().get(topic)
                              + " (in the sample sheet)"));
          sheet.decoding().warnings().forEach(all::warn);
          sheet
              .content()
              .diagnostics()
              .warnings()
              .forEach(warning -> all.warn(sheet.decoding().file() + ": " + warning));
        });
    content.diagnostics().warnings().forEach(all::warn);
    return new Table(
        table.samples(),
        table.features(),
        new Origin(
            name,
            reading.sha256(),
            labels.map(Reading::sha256).orElse(""),
            reading.reader(),
            all.assumptions(),
            all.warnings()));
  }

  /** Of the options on how the table is written, only two hold for its sample sheet too. */
  private Reading sampleSheet(String file, ReadOptions options) {
    Map<String, String> own = new HashMap<>();
    options
        .get(ReadOptions.ENCODING)
        .ifPresent(encoding -> own.put(ReadOptions.ENCODING, encoding));
    options
        .get(ReadOptions.NO_CONVENTIONS)
        .ifPresent(on -> own.put(ReadOptions.NO_CONVENTIONS, on));
    options.get(ReadOptions.LABELS_SHEET).ifPresent(sheet -> own.put(ReadOptions.SHEET, sheet));
    return read(
        file,
        () -> StoredBytes.of(Path.of(file), new Limits(heap)),
        new ReadOptions(own),
        true,
        Optional.empty());
  }

  private Reading read(
      String name,
      Opener opener,
      ReadOptions options,
      boolean sampleSheet,
      Optional<ParsedFile> labels) {
    try (StoredBytes stored = opener.open();
        FileSource source = FileSource.of(name, stored, options, new Limits(heap))) {
      TableReader reader = readerOf(source, options);
      try (BackgroundDigest digest = BackgroundDigest.start(stored)) {
        ParsedFile content = content(reader, source, options, sampleSheet, labels);
        source.requireWhole();
        Diagnostics decoding = new Diagnostics(name);
        source.report(decoding);
        Reading reading =
            new Reading(content, decoding, reader.id(), source.digest(digest.await()));
        stored.requireUnchanged();
        return reading;
      } catch (DiscernException e) {
        // A damaged gzip garbles the text before its checksum shows why.
        if (e.kind() == DiscernException.Kind.INPUT && e.getCause() == null) {
          source.requireWhole();
        }
        throw e;
      }
    } catch (UncheckedIOException e) {
      throw ReadFailures.explained(name, Objects.requireNonNull(e.getCause()));
    } catch (IOException | InvalidPathException e) {
      throw ReadFailures.explained(name, e);
    }
  }

  /** Reads at most three times, and nearly always gives up a wrong notation in the first row. */
  private ParsedFile content(
      TableReader reader,
      FileSource source,
      ReadOptions options,
      boolean sampleSheet,
      Optional<ParsedFile> labels)
      throws IOException {
    NumberNotation notation = NumberNotation.of(options);
    while (true) {
      try {
        GridSink sink =
            new GridSink(
                options,
                notation,
                sampleSheet,
                labels,
                new Limits(heap),
                new Diagnostics(source.name()));
        reader.read(source, options, sink);
        ParsedFile content = sink.finish();
        if (options.has(ReadOptions.LAYER) && content.features().isEmpty()) {
          throw content
              .diagnostics()
              .refusal(
                  "this format has one matrix alone. Leave out ",
                  Message.option(ReadOptions.LAYER),
                  ".");
        }
        return content;
      } catch (NumberNotation.WrongDecimalMark e) {
        notation = e.better();
      }
    }
  }

  private TableReader readerOf(FileSource source, ReadOptions options) throws IOException {
    List<TableReader> installed = readers;
    if (installed.isEmpty()) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          "no table reader is installed, so %s cannot be read. Start an import bundle."
              .formatted(source.name()));
    }
    Optional<String> asked = options.get(ReadOptions.READER);
    List<String> refusing = new ArrayList<>();
    for (int i = installed.size() - 1; i >= 0; i--) {
      TableReader reader = installed.get(i);
      Optional<String> problem = reader.problem();
      if (problem.isEmpty()
          && (asked.isPresent() ? asked.get().equals(reader.id()) : reader.accepts(source))) {
        return reader;
      }
      refusing.add(problem.isEmpty() ? reader.id() : reader.id() + ": " + problem.get());
    }
    if (asked.isPresent()) {
      throw DiscernException.input(
          "there is no reader " + Diagnostics.quote(asked.get()) + ". Give ",
          Message.option(ReadOptions.READER),
          " one of: " + String.join(", ", refusing) + ".");
    }
    throw DiscernException.input(
        "no installed reader (%s) understands %s. %s"
            .formatted(String.join(", ", refusing), source.name(), Signature.advice(source)));
  }
}
