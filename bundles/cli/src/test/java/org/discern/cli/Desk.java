package org.discern.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.discern.api.table.TableImporter;
import org.discern.audit.PlainAuditor;
import org.discern.coverage.BitCoverage;
import org.discern.delimited.DelimitedReader;
import org.discern.dense.DenseBackend;
import org.discern.discretization.DistinctValueDiscretizer;
import org.discern.discretization.MdlDiscretizer;
import org.discern.discretization.ParallelFilter;
import org.discern.engine.Engine;
import org.discern.importing.WhiteboardImporter;
import org.discern.internal.command.Console;
import org.discern.internal.report.SavedResult;
import org.discern.paper.FullMip;
import org.discern.paper.PaperMethod;
import org.discern.report.StandardReports;
import org.discern.search.CoreSearch;
import org.discern.search.SwapSearch;
import org.discern.search.TreeSearch;

/** The commands on the real services, in a folder of their own. */
final class Desk {
  /** After mdl, p, q and "r,s" each separate all pairs, and the noise is gone. */
  static final String TABLE =
      """
      sample,p,q,"r,s",noise,class
      s1,1,9,0,5,ill
      s2,2,8,0,6,ill
      s3,1,9,0,7,ill
      s4,2,8,0,8,ill
      s5,5,1,1,5,well
      s6,6,2,1,6,well
      s7,5,1,1,7,well
      s8,6,2,1,8,well
      """;

  record Outcome(int code, String out, String err) {}

  final CompletableFuture<Void> interrupt = new CompletableFuture<>();
  Runnable beforeReading = () -> {};
  Consumer<String> onError = soFar -> {};
  OutputStream out;
  boolean terminal;

  private final Path folder;
  private final Engine engine =
      new Engine(
          new ParallelFilter(),
          new BitCoverage(),
          new StandardReports(),
          Path.of("target", "jobs"),
          "0.0.0");

  Desk(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(folder.resolve("t.csv"), TABLE);
    engine.addDiscretizer(new MdlDiscretizer(), Map.of("service.ranking", 1));
    engine.addDiscretizer(new DistinctValueDiscretizer(), Map.of());
    engine.addLp(new DenseBackend(), Map.of());
    engine.addMip(new DenseBackend(), Map.of());
    engine.addHeuristic(new SwapSearch(), Map.of());
    engine.addHeuristic(new CoreSearch(), Map.of());
    engine.addHeuristic(new TreeSearch(), Map.of());
    engine.addMethod(new PaperMethod(), Map.of());
    engine.addMethod(new FullMip(), Map.of());
  }

  /** Runs a command line whose arguments hold no blank. */
  Outcome run(String line) {
    TableImporter importer =
        (file, options) -> {
          beforeReading.run();
          return new WhiteboardImporter(List.of(new DelimitedReader())).read(file, options);
        };
    var printed = new ByteArrayOutputStream();
    var err =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            onError.accept(toString(UTF_8));
          }
        };
    Console console =
        new Console(
            InputStream.nullInputStream(),
            out == null ? printed : out,
            err,
            folder,
            terminal,
            terminal,
            80,
            24,
            interrupt);
    Services services =
        new Services(importer, engine, engine, new StandardReports(), new PlainAuditor(), "1.2.3");
    int code =
        new Commands(services).run(line.isEmpty() ? List.of() : List.of(line.split(" ")), console);
    return new Outcome(code, printed.toString(UTF_8), err.toString(UTF_8));
  }

  SavedResult saved(String name) {
    return new StandardReports().read(folder.resolve(name));
  }
}
