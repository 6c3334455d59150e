package org.discern.web;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discern.internal.jobs.Folders;
import org.discern.internal.jobs.PrivateFiles;
import org.discern.internal.jobs.WholeFile;

/** The uploaded files, each in a folder with its name. They never change. Thread-safe. */
final class TableStore {
  private static final String CONTENT = "content";
  private static final String NAME = "name";
  private static final int LONGEST_NAME = 200;

  record Upload(String id, String name, Path file) {}

  /** Opening it tells a client that waits for the word to send, so a refusal must come first. */
  interface Body {
    InputStream open() throws IOException;
  }

  private interface Content {
    void writeTo(Path path) throws IOException;
  }

  private final WebSettings settings;
  private final Path folder;
  private final Supplier<Path> jobFolder;
  private final SecureRandom random = new SecureRandom();

  /** What was on the disk when it was last measured, and all that has been received since. */
  private final AtomicLong used = new AtomicLong();

  private long measured;

  TableStore(WebSettings settings, Supplier<Path> jobFolder) throws IOException {
    this.settings = settings;
    this.jobFolder = jobFolder;
    folder = PrivateFiles.ownFolder(settings.folder().resolve("tables"));
    for (File upload : uploads()) {
      if (!new File(upload, NAME).exists()) {
        Folders.delete(upload.toPath());
      }
    }
    tidy();
  }

  /**
   * Stores a file whole, or not at all.
   *
   * @param length as it was announced; negative if it was not
   */
  Upload store(String givenName, Body body, long length) throws IOException {
    String name = givenName.replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ").strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new HttpError(
          400, "the file needs a name of 1 to 200 characters. Add ?name=FILE to the address.");
    }
    requireSmall(length);
    requireRoom(Math.max(0, length));
    return create(name, content -> receive(body.open(), content));
  }

  /** Makes one upload of a Matrix Market file and its lists of names, which then are no more. */
  Upload join(List<String> ids) throws IOException {
    Map<String, Upload> parts = new HashMap<>();
    for (String id : ids) {
      find(id)
          .filter(part -> Files.isRegularFile(folder.resolve(id).resolve(CONTENT)))
          .ifPresent(part -> parts.put(plain(part.name()), part));
    }
    List<Upload> matrices =
        parts.values().stream().filter(part -> part.name().matches(".*\\.mtx(\\.gz)?")).toList();
    if (parts.size() < ids.size() || matrices.size() != 1) {
      throw new HttpError(
          400,
          "only one .mtx file can be joined with its lists of features and barcodes. Upload each once, and give their ids.");
    }
    Upload joined =
        create(
            matrices.get(0).name(),
            content -> {
              PrivateFiles.createFolders(content);
              for (Map.Entry<String, Upload> part : parts.entrySet()) {
                Files.move(part.getValue().file(), content.resolve(part.getKey()));
              }
            });
    parts.values().forEach(this::delete);
    return joined;
  }

  /** A name that is safe on any disk. */
  private static String plain(String name) {
    return name.replaceAll("^\\.|[^\\w.-]", "_");
  }

  private Upload create(String name, Content content) throws IOException {
    byte[] bytes = new byte[12];
    random.nextBytes(bytes);
    String id = HexFormat.of().formatHex(bytes);
    Path own = PrivateFiles.createFolders(folder.resolve(id));
    try {
      content.writeTo(own.resolve(CONTENT));
      WholeFile.write(own.resolve(NAME), out -> out.write(name));
      return upload(id, name);
    } catch (IOException | RuntimeException e) {
      Folders.delete(own);
      tidy();
      throw e;
    }
  }

  private Upload upload(String id, String name) {
    Path content = folder.resolve(id).resolve(CONTENT);
    return new Upload(
        id, name, Files.isDirectory(content) ? content.resolve(plain(name)) : content);
  }

  List<Upload> all() throws IOException {
    List<Upload> all = new ArrayList<>();
    for (File upload : uploads()) {
      find(upload.getName()).ifPresent(all::add);
    }
    all.sort(Comparator.comparing(Upload::name).thenComparing(Upload::id));
    return all;
  }

  long size(Upload upload) {
    return size(folder.resolve(upload.id()).resolve(CONTENT), new HashSet<>());
  }

  private void receive(InputStream in, Path file) throws IOException {
    try (OutputStream out = Channels.newOutputStream(PrivateFiles.create(file))) {
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        total += read;
        requireSmall(total);
        requireRoom(read);
        used.addAndGet(read);
        try {
          out.write(buffer, 0, read);
        } catch (IOException e) {
          throw new HttpError(507, "the server's disk is full. Ask its operator to make room.");
        }
      }
    }
    Folders.sync(file);
  }

  private void requireSmall(long bytes) {
    if (bytes > settings.uploadBytes()) {
      throw new HttpError(
          413,
          "the file is larger than the limit of %d MB. Pack it with gzip, or have uploadMegabytes raised."
              .formatted(settings.uploadBytes() / WebSettings.MEGABYTE));
    }
  }

  /** Refuses to take so many bytes more, if the server's share of the disk cannot hold them. */
  void requireRoom(long bytes) {
    if (used.get() + bytes > settings.diskBytes()) {
      tidy();
    }
    if (used.get() + bytes > settings.diskBytes()) {
      throw new HttpError(
          507,
          "tables and jobs would take more than the limit of %d MB. Delete a table, remove a job, or have diskMegabytes raised."
              .formatted(settings.diskBytes() / WebSettings.MEGABYTE));
    }
  }

  /** Anyone may ask this, so it measures at most once a second. */
  synchronized boolean isFull() {
    if (System.nanoTime() - measured > TimeUnit.SECONDS.toNanos(1)) {
      tidy();
    }
    return used.get() >= settings.diskBytes();
  }

  Optional<Upload> find(String id) throws IOException {
    if (!id.matches("[0-9a-f]{24}") || expired(folder.resolve(id).resolve(NAME).toFile())) {
      return Optional.empty();
    }
    try {
      return Optional.of(upload(id, Files.readString(folder.resolve(id).resolve(NAME))));
    } catch (NoSuchFileException deletedMeanwhile) {
      return Optional.empty();
    }
  }

  /** A job that has not ended has a link of its own to the file. */
  void delete(Upload upload) {
    Folders.delete(folder.resolve(upload.id()));
    tidy();
  }

  /** Deletes the tables that are too old, and measures what is left. */
  synchronized void tidy() {
    for (File upload : uploads()) {
      File name = new File(upload, NAME);
      if (name.exists() && expired(name)) {
        Folders.delete(upload.toPath());
      }
    }
    Set<Object> seen = new HashSet<>();
    used.set(size(folder, seen) + size(jobFolder.get(), seen));
    measured = System.nanoTime();
  }

  private boolean expired(File name) {
    return Instant.ofEpochMilli(name.lastModified())
        .plus(settings.tableAge())
        .isBefore(Instant.now());
  }

  private List<File> uploads() {
    return List.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]));
  }

  /** A file with two names counts once. Files come and go meanwhile. */
  private static long size(Path path, Set<Object> seen) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!file.isDirectory()) {
        return seen.add(Objects.requireNonNullElse(file.fileKey(), path)) ? file.size() : 0;
      }
      try (Stream<Path> children = Files.list(path)) {
        return children.mapToLong(child -> size(child, seen)).sum();
      }
    } catch (IOException | UncheckedIOException gone) {
      return 0;
    }
  }
}
