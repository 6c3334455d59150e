package org.discern.internal.jobs;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Files and folders that only their owner may open, where the system has such permissions. */
public final class PrivateFiles {
  private static final int STICKY = 01000;

  private PrivateFiles() {}

  /** Creates a file, which is private from its first moment, and opens it for writing. */
  public static FileChannel create(Path file) throws IOException {
    return FileChannel.open(
        file,
        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
        permissions(file, "rw-------"));
  }

  /** Creates a folder with its missing parents. One that exists stays as it is. */
  public static Path createFolders(Path folder) throws IOException {
    return Files.isDirectory(folder)
        ? folder
        : Files.createDirectories(folder, permissions(folder, "rwx------"));
  }

  /** Likewise for a folder that is Discern's alone, which is made private even if it exists. */
  public static Path ownFolder(Path folder) throws IOException {
    createFolders(folder);
    if (hasPermissions(folder)) {
      if (((int) Files.getAttribute(folder, "unix:mode") & STICKY) != 0) {
        throw new IOException(folder + " is shared by all users, so name a folder inside it");
      }
      Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(folder));
      if (permissions.retainAll(PosixFilePermissions.fromString("rwx------"))) {
        Files.setPosixFilePermissions(folder, permissions);
      }
    }
    return folder;
  }

  private static FileAttribute<?>[] permissions(Path path, String mode) {
    return hasPermissions(path)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean hasPermissions(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("unix");
  }
}
