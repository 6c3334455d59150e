package org.discern.internal.report;

import java.nio.file.Path;
import org.discern.api.table.ReadOptions;
import org.osgi.annotation.versioning.ProviderType;

/** Saves and reads results of every kind that is installed. Thread-safe. */
@ProviderType
public interface Results {
  /**
   * Reads a saved result whole.
   *
   * @throws DiscernException of kind INPUT if the file is unreadable, is no result or has a newer
   *     format; of kind FAILURE if it is a result with parts that are missing or malformed
   */
  Saved read(Path file);

  /** The report on what a job gave. Its JSON is the saved result. */
  Report.Illustrated report(Object result, ReadOptions reading);
}
