package org.discern.ortools.wire;

import java.io.File;
import java.nio.file.Path;

/** The temporary folder, with no folders in it, from which a worker starts. */
public final class WorkerFolder {
  /** The jar of this platform's native libraries. */
  public static final String NATIVES = "natives.jar";

  private WorkerFolder() {}

  /** Deletes what it can. The folder may be gone already, or be held by a running worker. */
  public static void delete(Path folder) {
    File[] files = folder.toFile().listFiles();
    if (files != null) {
      for (File file : files) {
        file.delete();
      }
    }
    folder.toFile().delete();
  }
}
