package org.discern.importing.unpacking;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.discern.api.DiscernException;

/** Digests a file beside its reader: in a cold JVM that takes a quarter as long as the reading. */
public final class BackgroundDigest implements AutoCloseable {
  private final FutureTask<String> task;

  private BackgroundDigest(FutureTask<String> task) {
    this.task = task;
  }

  public static BackgroundDigest start(StoredBytes source) {
    FutureTask<String> task = new FutureTask<>(source::sha256);
    Thread thread = new Thread(task, "discern-digest");
    thread.setDaemon(true);
    thread.start();
    return new BackgroundDigest(task);
  }

  public String await() throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DiscernException(
          DiscernException.Kind.CANCELLED, "cancelled while the table was being read.", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException unreadable) {
        throw unreadable;
      }
      throw new IllegalStateException("the file could not be digested", e);
    }
  }

  /**
   * Gives up a digest that nobody waits for, which ends when the bytes are closed. An interrupt
   * would close them for every other pass too.
   */
  @Override
  public void close() {
    task.cancel(false);
  }
}
