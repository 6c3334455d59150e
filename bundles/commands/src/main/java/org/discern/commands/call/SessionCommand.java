package org.discern.commands.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.caller.Caller;
import org.discern.commands.caller.ExitCode;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Failures;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.internal.command.Call;
import org.discern.internal.jobs.Threads;
import org.discern.internal.option.MarkedText;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;

/**
 * Takes call after call on standard input, so that the Python client starts Java only once. It ends
 * with its input. It is no promise to other programs, since the wheel holds both sides.
 *
 * <p>A request is a line of JSON with a call's {@code command}, {@code values} and {@code files},
 * and the {@code formats} that are wanted. The command {@code show} gives those of the saved result
 * among the files. In answer come lines with {@code progress} or a {@code notice}, and last one
 * with either an {@code error} and its {@code message}, or each format's text.
 */
public final class SessionCommand implements Command {
  private static final String END = "";

  @Override
  public String name() {
    return "session";
  }

  @Override
  public boolean hidden() {
    return true;
  }

  @Override
  public boolean needsProcess() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Serve the Python client.");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    Budget life = context.untilInterrupted();
    Threads.daemon("discern-session", () -> read(context.caller().in(), lines, life)).start();
    CallRunner runner = new CallRunner(context.services());
    while (!life.cancelled()) {
      String line = Objects.requireNonNullElse(lines.poll(100, TimeUnit.MILLISECONDS), END);
      if (!line.equals(END)) {
        new Answer(context.caller(), life).give(runner, line);
      }
    }
    return ExitCode.RESULT;
  }

  private static void read(InputStream in, BlockingQueue<String> lines, Budget life) {
    try {
      new BufferedReader(new InputStreamReader(in, UTF_8)).lines().forEach(lines::add);
    } finally {
      life.cancel();
    }
  }

  private static final class Answer implements Caller {
    private final Caller process;
    private final Budget life;
    private final CompletableFuture<Void> interrupt = new CompletableFuture<>();
    private final Map<String, Object> texts = new LinkedHashMap<>();
    private List<?> formats = List.of();

    Answer(Caller process, Budget life) {
      this.process = process;
      this.life = life;
    }

    void give(CallRunner runner, String line) {
      try {
        Map<String, Object> request = JSON.std.mapFrom(line);
        Map<String, Path> files = new HashMap<>();
        StoredCall.object(request.get("files"))
            .forEach((name, path) -> files.put(name, Path.of(path.toString())));
        formats = request.get("formats") instanceof List<?> wanted ? wanted : List.of();
        Call call =
            new Call(
                String.valueOf(request.get("command")),
                StoredCall.object(request.get("values")),
                files);
        if (call.command().equals("show")) {
          Services services = runner.services();
          result(services.report(services.read(files.values().iterator().next())), true, true);
        } else {
          runner.run(call, Optional.empty(), this);
        }
        send(texts);
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        DiscernException known = Failures.explained(e);
        send(Map.of("error", known.kind().name(), "message", MarkedText.of(known.text())));
      }
    }

    @Override
    public CompletionStage<Void> interrupt() {
      return interrupt;
    }

    @Override
    public void progress(String stage, Duration elapsed, String hint) {
      send(Map.of("progress", stage));
      if (life.cancelled()) {
        interrupt.complete(null);
      }
    }

    @Override
    public void tell(Message text) {
      send(Map.of("notice", MarkedText.of(text)));
    }

    @Override
    public int result(Report report, boolean json, boolean whole) {
      for (Object format : formats) {
        StringWriter text = new StringWriter();
        try {
          switch (format.toString()) {
            case "csv" -> ((Report.Tabular) report).csv(text);
            case "html" -> ((Report.Illustrated) report).html(text);
            case "text" -> report.text(text, PageSize.UNLIMITED);
            default -> report.json(text);
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        texts.put(format.toString(), text.toString());
      }
      return ExitCode.RESULT;
    }

    private void send(Map<String, Object> answer) {
      try {
        process.print(JSON.std.asString(answer) + "\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
