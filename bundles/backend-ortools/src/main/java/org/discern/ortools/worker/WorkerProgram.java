package org.discern.ortools.worker;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.discern.ortools.wire.Answer;
import org.discern.ortools.wire.Frames;
import org.discern.ortools.wire.Task;

/**
 * A worker. Its first message is empty if the natives have loaded, and else says why not. It then
 * answers one task after another. Its input is read all the while, so it ends as soon as its parent
 * does, even in mid-solve.
 */
public final class WorkerProgram {
  /** The solvers recurse deeply, in native code, where an overflow is a crash. */
  private static final long STACK_BYTES = 256L << 20;

  private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);

  private WorkerProgram() {}

  public static void main(String[] arguments) {
    try {
      ignoreCtrlC();
      String fault = Natives.load(Path.of("").toAbsolutePath()).orElse("");
      Frames.write(OUT, fault.getBytes(StandardCharsets.UTF_8));
      serve(new DataInputStream(new BufferedInputStream(System.in)));
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
    Runtime.getRuntime().halt(0);
  }

  private static void serve(DataInputStream in) throws IOException {
    Cancellation cancellation = new Cancellation();
    for (int order = in.read(); order >= 0; order = in.read()) {
      if (order == Task.STOP) {
        cancellation.request();
      } else {
        long millis = in.readLong();
        Task task = Task.read(in);
        Cancellation own = new Cancellation();
        cancellation = own;
        new Thread(null, () -> answer(task, millis, own), "solver", STACK_BYTES).start();
      }
    }
  }

  private static void answer(Task task, long millis, Cancellation cancellation) {
    try {
      Answer answer =
          switch (task.solver()) {
            case GLOP, CLP -> Simplex.solve(task, cancellation);
            case SCIP -> BranchAndCut.solve(task, millis, cancellation);
            case CP_SAT -> SatSearch.solve(task, cancellation);
          };
      Frames.write(OUT, answer.toBytes());
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
  }

  /** The parent quotes what a worker prints before it ends. */
  private static void fail(Throwable cause) {
    System.err.println(cause);
    Runtime.getRuntime().halt(1);
  }

  /**
   * A terminal signals the worker along with its parent, which then wants the best point so far. By
   * reflection, since javac's warning about these classes cannot be suppressed.
   */
  private static void ignoreCtrlC() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object interrupt = signal.getConstructor(String.class).newInstance("INT");
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, interrupt, handler.getField("SIG_IGN").get(null));
    } catch (ReflectiveOperationException unavailable) {
      // Ctrl-C then ends this worker, which its parent survives.
    }
  }
}
