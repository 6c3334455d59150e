package org.discern.commands.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.internal.jobs.Folders;
import org.discern.internal.report.Report;

/**
 * A file to save to. It is replaced whole or not at all, and is never one of the inputs.
 *
 * @param force whether it may replace a file that is neither empty nor an output of this kind
 */
public record OutputFile(
    Path file, OutputKind kind, OutputFormat format, boolean force, List<Path> inputs) {
  private static final int MOST_LINKS = 40;

  /**
   * An output that could be written now.
   *
   * @throws DiscernException if it could not
   */
  public static OutputFile checked(Path file, OutputKind kind, boolean force, List<Path> inputs) {
    OutputFile output =
        new OutputFile(file, kind, OutputFormat.of(file, kind.formats()), force, inputs);
    try {
      Path target = output.target();
      if (output.holdsOtherContent(target)) {
        throw output.refusal();
      }
      // Only trying tells: permissions say nothing of a read-only disk.
      Files.delete(Files.createFile(temporaryBeside(target)));
      return output;
    } catch (IOException e) {
      throw new DiscernException(
          DiscernException.Kind.INPUT,
          output.explain(e) + "\nGive another file to --" + output.option() + ".",
          e);
    }
  }

  /**
   * Checks against one more input.
   *
   * @throws DiscernException if saving would replace it
   */
  public void requireDistinctFrom(Path input) {
    checked(file, kind, force, List.of(input));
  }

  void save(Report report) throws IOException {
    Path target = target();
    if (holdsOtherContent(target)) {
      throw new IOException("another file of this name has appeared");
    }
    Path temporary = temporaryBeside(target);
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        keepPermissions(target, temporary);
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
        format.write(report, out);
        out.flush();
        channel.force(true);
      }
      if (kind.looksLikeInput(format)
          && guarded(target)
          && Files.mismatch(temporary, target) >= 0) {
        throw refusal();
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** A new name, for content that is too large to hold and is written there first. */
  public Path draft() throws IOException {
    return temporaryBeside(target());
  }

  public void replaceBy(Path draft) throws IOException {
    Path target = target();
    if (holdsOtherContent(target)) {
      throw new IOException("another file of this name has appeared");
    }
    keepPermissions(target, draft);
    Folders.sync(draft);
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private boolean guarded(Path target) throws IOException {
    return !force && Files.exists(target) && Files.size(target) > 0;
  }

  private boolean holdsOtherContent(Path target) throws IOException {
    return guarded(target) && !kind.wrote(target, format);
  }

  private String option() {
    return format == OutputFormat.PROOF ? "proof" : ResultOutput.FILES.name();
  }

  private DiscernException refusal() {
    return DiscernException.input(
        "cannot save to " + file + ": it is not known as an earlier output of ",
        Message.command(kind.command()),
        ", and would be lost.\nGive another file to ",
        Message.option(option()),
        ", or add ",
        ResultOutput.FORCE.mention(),
        " to replace it.");
  }

  public String explain(IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "its folder does not exist, or takes no files";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return "cannot save to " + file + ": " + reason + ".";
  }

  /** The file to replace: where the name leads, so that a link stays a link. */
  private Path target() throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links go round in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    for (Path input : inputs) {
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new IOException("it is the input " + input + ", which would be lost");
      }
    }
    try {
      if (!Files.readAttributes(target, BasicFileAttributes.class).isRegularFile()) {
        throw new IOException("it is a folder or a device");
      }
    } catch (NoSuchFileException e) {
      return target;
    }
    if (!Files.isWritable(target)) {
      throw new IOException("it is read-only");
    }
    return target;
  }

  /** In the same folder, since only there is a move atomic. */
  private static Path temporaryBeside(Path target) {
    return target.resolveSibling(
        ".discern-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static void keepPermissions(Path target, Path temporary) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      var permissions = Files.getPosixFilePermissions(target);
      // Some disks give every file the same permissions, and refuse to set any.
      if (!permissions.equals(view.readAttributes().permissions())) {
        view.setPermissions(permissions);
      }
    }
  }
}
