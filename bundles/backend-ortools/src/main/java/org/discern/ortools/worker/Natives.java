package org.discern.ortools.worker;

import com.google.ortools.linearsolver.MPSolver;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.discern.ortools.wire.WorkerFolder;

/** Loads OR-Tools. Its own loader would leave its files behind when a worker is killed. */
final class Natives {
  private Natives() {}

  /**
   * Unpacks and loads the libraries, and deletes the folder: what is loaded or open needs no name.
   *
   * @return why they cannot be loaded on this machine
   */
  static Optional<String> load(Path folder) throws IOException {
    try {
      unpack(folder);
      System.load(folder.resolve(System.mapLibraryName("jniortools")).toString());
      // The JVM opens a jar when it first needs a class from it, which must be now.
      Objects.requireNonNull(ByteString.EMPTY);
      MPSolver trial = MPSolver.createSolver("GLOP");
      trial.makeNumVar(0, 1, "");
      MPSolver.ResultStatus status = trial.solve();
      trial.delete();
      return status == MPSolver.ResultStatus.OPTIMAL
          ? Optional.empty()
          : Optional.of("a trial solve ended " + status);
    } catch (UnsatisfiedLinkError e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } finally {
      WorkerFolder.delete(folder);
    }
  }

  private static void unpack(Path folder) throws IOException {
    try (ZipFile jar = new ZipFile(folder.resolve(WorkerFolder.NATIVES).toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (!entry.isDirectory() && !name.startsWith("META-INF/")) {
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, folder.resolve(Path.of(name).getFileName()));
          }
        }
      }
    }
  }
}
