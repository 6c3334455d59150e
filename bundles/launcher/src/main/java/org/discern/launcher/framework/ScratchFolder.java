package org.discern.launcher.framework;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** A private folder for the framework's state, deleted on closing or when the process ends. */
final class ScratchFolder implements Runnable {
  private final Path folder;
  private final Thread exitHook = new Thread(this, "discern-scratch");

  private ScratchFolder(Path folder) {
    this.folder = folder;
  }

  /** Not {@link Files#createTempDirectory}, which loads the security providers for a name. */
  static ScratchFolder create() throws LaunchException {
    Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    while (true) {
      Path folder = parent.resolve("discern-" + Long.toHexString(System.nanoTime()));
      try {
        Files.createDirectory(folder, ownerOnly(parent));
        ScratchFolder scratch = new ScratchFolder(folder);
        Runtime.getRuntime().addShutdownHook(scratch.exitHook);
        return scratch;
      } catch (FileAlreadyExistsException taken) {
        // Another process drew the same name.
      } catch (IOException e) {
        throw new LaunchException(
            "cannot write in the temporary folder "
                + parent
                + ". Set TMPDIR to a folder that you can write in.",
            e);
      }
    }
  }

  private static FileAttribute<?>[] ownerOnly(Path parent) {
    return parent.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
        }
        : new FileAttribute<?>[0];
  }

  Path path() {
    return folder;
  }

  void close() {
    run();
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException exiting) {
      // The hook then finds nothing to delete.
    }
  }

  @Override
  public void run() {
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
