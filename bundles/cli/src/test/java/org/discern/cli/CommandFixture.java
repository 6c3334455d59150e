package org.discern.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.table.Normalizer;
import org.discern.api.table.Preview;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.discern.audit.VerifyCommand;
import org.discern.audit.panels.PanelAuditor;
import org.discern.audit.sets.SetAuditor;
import org.discern.commands.Bundles;
import org.discern.commands.CommandWhiteboard;
import org.discern.coverage.BitCoverage;
import org.discern.delimited.DelimitedReader;
import org.discern.dense.DenseBackend;
import org.discern.discretization.DistinctValueDiscretizer;
import org.discern.discretization.MdlDiscretizer;
import org.discern.engine.Engine;
import org.discern.engine.commands.SetKind;
import org.discern.engine.result.SavedResult;
import org.discern.evaluation.EvaluationCommands;
import org.discern.filter.ParallelFilter;
import org.discern.formats.AdatReader;
import org.discern.formats.ArffReader;
import org.discern.formats.ClsReader;
import org.discern.formats.FeatureCountsReader;
import org.discern.formats.GctReader;
import org.discern.formats.LibsvmReader;
import org.discern.formats.SeriesMatrixReader;
import org.discern.formats.SoftReader;
import org.discern.importing.WhiteboardImporter;
import org.discern.internal.command.Console;
import org.discern.internal.command.Defaults;
import org.discern.jobs.BoundedJobQueue;
import org.discern.panel.PanelService;
import org.discern.panel.commands.PanelKind;
import org.discern.panel.heuristics.GreedySwap;
import org.discern.paper.FullMip;
import org.discern.paper.PaperMethod;
import org.discern.search.BeamSearch;
import org.discern.search.CoreSearch;
import org.discern.search.SwapSearch;
import org.discern.search.TreeSearch;
import org.discern.xlsx.XlsxReader;

/** The commands on the real services, in a folder of their own. */
final class CommandFixture implements Defaults {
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

  CompletableFuture<Void> interrupt = new CompletableFuture<>();
  Runnable beforeReading = () -> {};
  Consumer<String> onError = soFar -> {};
  InputStream in = InputStream.nullInputStream();
  OutputStream out;
  boolean terminal;
  boolean inShell;
  List<Normalizer> normalizers = List.of();

  private final Path folder;
  final BoundedJobQueue queue;
  final Engine engine;
  private final Map<String, String> configuration = new ConcurrentHashMap<>();

  CommandFixture(Path folder) throws IOException {
    this.folder = folder;
    queue = new BoundedJobQueue(folder.resolve("jobs"));
    engine = new Engine(new ParallelFilter(), new BitCoverage(), queue, "1.2.3");
    Files.writeString(folder.resolve("t.csv"), TABLE);
    engine.addDiscretizer(new MdlDiscretizer(), Map.of("service.ranking", 1));
    engine.addDiscretizer(new DistinctValueDiscretizer(), Map.of());
    engine.addLp(new DenseBackend(), Map.of());
    engine.addMip(new DenseBackend(), Map.of());
    engine.addHeuristic(new SwapSearch(), Map.of());
    engine.addHeuristic(new BeamSearch(), Map.of());
    engine.addHeuristic(new CoreSearch(), Map.of());
    engine.addHeuristic(new TreeSearch(), Map.of());
    engine.addMethod(new PaperMethod(), Map.of());
    engine.addMethod(new FullMip(), Map.of());
  }

  /** Runs a command line whose arguments hold no blank. */
  Outcome run(String line) {
    return run(line.isEmpty() ? List.of() : List.of(line.split(" ")));
  }

  Outcome run(List<String> words) {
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
            in, out == null ? printed : out, err, folder, terminal, terminal, 80, 24, interrupt);

    int code = inShell ? commands().run(words, console, this) : commands().run(words, console);
    return new Outcome(code, printed.toString(UTF_8), err.toString(UTF_8));
  }

  CommandLines commands() {
    return new CommandLines(
        services(),
        () -> {
          throw DiscernException.input("this installation has no web server.");
        });
  }

  CommandWhiteboard services() {
    WhiteboardImporter real =
        new WhiteboardImporter(
            List.of(
                new DelimitedReader(),
                new XlsxReader(),
                new SeriesMatrixReader(),
                new SoftReader(),
                new GctReader(),
                new ClsReader(),
                new ArffReader(),
                new AdatReader(),
                new LibsvmReader(),
                new FeatureCountsReader()));
    normalizers.forEach(normalizer -> real.addNormalizer(normalizer, Map.of()));
    TableImporter importer =
        new TableImporter() {
          @Override
          public Table read(Path file, ReadOptions options) {
            beforeReading.run();
            return real.read(file, options);
          }

          @Override
          public Table read(
              Path file, ReadOptions options, DoubleConsumer progress, Consumer<Preview> preview) {
            return real.read(file, options, progress, preview);
          }

          @Override
          public Table read(InputStream stream, String name, ReadOptions options) {
            return real.read(stream, name, options);
          }
        };
    CommandWhiteboard services = new CommandWhiteboard(importer, queue, Bundles.NONE, "1.2.3");
    SetKind sets = new SetKind(engine);
    PanelService service = new PanelService(queue);
    service.addHeuristic(new GreedySwap(), Map.of());
    PanelKind panels = new PanelKind(service);
    VerifyCommand verify = new VerifyCommand();
    verify.addAuditor(new SetAuditor(engine));
    verify.addAuditor(new PanelAuditor());
    services.addKind(sets);
    services.addKind(panels);
    List.of(sets, panels, new EvaluationCommands(), verify).forEach(services::addProvider);
    return services;
  }

  @Override
  public Map<String, String> read() {
    return Map.copyOf(configuration);
  }

  /** Late and on another thread, as Configuration Admin delivers it. */
  @Override
  public void write(String key, Optional<String> value) {
    configuration.compute(key, (same, old) -> value.orElse(null));
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
        .execute(() -> queue.configure(read()));
  }

  /** Noise at a small alpha: a set is found at once, and a proof is out of reach. */
  void writeHardTable() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder table = new StringBuilder("class");
    IntStream.range(0, 400).forEach(feature -> table.append(",f").append(feature));
    for (int sample = 0; sample < 120; sample++) {
      table.append(sample % 2 == 0 ? "\nA" : "\nB");
      random.ints(400, 0, 2).forEach(level -> table.append(',').append(level));
    }
    Files.writeString(folder.resolve("hard.csv"), table + "\n");
  }

  SavedResult saved(String name) {
    return (SavedResult) services().read(folder.resolve(name));
  }

  /** The JSON of a command that succeeds. */
  Map<String, Object> json(String line) throws IOException {
    Outcome outcome = run(line + " --json");
    assertThat(outcome.code()).as("%s%s", outcome.err(), outcome.out()).isZero();
    return JSON.std.mapFrom(outcome.out());
  }

  /** What a command says as it refuses its input. */
  String refusal(String line) {
    Outcome outcome = run(line);
    assertThat(outcome.code()).as("%s%s", outcome.err(), outcome.out()).isEqualTo(2);
    return outcome.err();
  }

  /** What lies at a path of keys and indices, such as "features.0.name". */
  static Object at(Object json, String path) {
    Object found = json;
    for (String key : path.split("\\.", -1)) {
      found =
          found instanceof List<?> list
              ? list.get(Integer.parseInt(key))
              : ((Map<?, ?>) found).get(key);
    }
    return found;
  }

  static double number(Object json, String path) {
    return ((Number) at(json, path)).doubleValue();
  }

  static List<String> featureNames(Object json) {
    return ((List<?>) at(json, "features"))
        .stream().map(feature -> (String) at(feature, "name")).toList();
  }

  void write(String name, String content) throws IOException {
    Files.writeString(folder.resolve(name), content);
  }
}
