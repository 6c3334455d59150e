package org.discern.commands;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.discern.api.table.TableImporter;
import org.discern.commands.admin.CancelCommand;
import org.discern.commands.admin.InspectCommand;
import org.discern.commands.admin.Jobs;
import org.discern.commands.admin.JobsCommand;
import org.discern.commands.admin.PluginsCommand;
import org.discern.commands.admin.ResultCommand;
import org.discern.commands.call.CallRunner;
import org.discern.commands.call.SessionCommand;
import org.discern.commands.call.StoredJobs;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandProvider;
import org.discern.commands.command.ResultKind;
import org.discern.commands.command.Services;
import org.discern.internal.command.Call;
import org.discern.internal.command.Calls;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.report.Report;
import org.discern.internal.report.Results;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Collects what the bundles offer. It is immediate, since jobs that last need it whoever submitted
 * them.
 */
@Component(
    immediate = true,
    service = {Services.class, Results.class, Calls.class})
public final class CommandWhiteboard implements Services, Calls {
  private final TableImporter importer;
  private final JobQueue jobs;
  private final Bundles bundles;
  private final String version;
  private final StoredJobs stored = new StoredJobs(new CallRunner(this));
  private final List<CommandProvider> providers = new CopyOnWriteArrayList<>();
  private final List<ResultKind> kinds = new CopyOnWriteArrayList<>();

  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();

  @Activate
  public CommandWhiteboard(
      @Reference TableImporter importer, @Reference JobQueue jobs, BundleContext context) {
    this(
        importer, jobs, new InstalledBundles(context), context.getBundle().getVersion().toString());
  }

  /** A whiteboard with no container. */
  public CommandWhiteboard(TableImporter importer, JobQueue jobs, Bundles bundles, String version) {
    this.importer = importer;
    this.jobs = jobs;
    this.bundles = bundles;
    this.version = version;
  }

  @Deactivate
  void stop() throws InterruptedException {
    jobs.suspend();
  }

  /** The jobs that waited for its commands go on. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addProvider(CommandProvider provider) {
    providers.add(provider);
    jobs.resumeWith(stored);
    watchers.forEach(Runnable::run);
  }

  public void removeProvider(CommandProvider provider) {
    providers.remove(provider);
    watchers.forEach(Runnable::run);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addKind(ResultKind kind) {
    kinds.add(kind);
  }

  public void removeKind(ResultKind kind) {
    kinds.remove(kind);
  }

  @Override
  public Collection<Runnable> watchers() {
    return watchers;
  }

  @Override
  public TableImporter importer() {
    return importer;
  }

  @Override
  public JobQueue jobs() {
    return jobs;
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public List<Command> commands() {
    return Stream.concat(
            providers().stream().flatMap(provider -> provider.commands(this).stream()),
            Stream.of(
                new InspectCommand(),
                new SessionCommand(),
                new PluginsCommand(),
                new JobsCommand(),
                new ResultCommand(),
                new CancelCommand()))
        .toList();
  }

  @Override
  public List<CommandProvider> providers() {
    return providers.stream().sorted(Comparator.comparingInt(each -> -each.rank())).toList();
  }

  @Override
  public List<ResultKind> kinds() {
    return kinds.stream().sorted(Comparator.comparing(ResultKind::name)).toList();
  }

  @Override
  public Map<String, String> absentCommands() {
    Map<String, String> absent = new TreeMap<>(bundles.commands());
    commands().forEach(command -> absent.remove(command.name()));
    return absent;
  }

  @Override
  public List<PluginEntry> failedBundles() {
    return bundles.failed();
  }

  @Override
  public Map<String, List<Option<?>>> callable() {
    return stored.runner().commands();
  }

  @Override
  public long submit(Call call, Duration limit, Map<String, Object> note) {
    return stored.submit(call, limit, note);
  }

  @Override
  public Optional<Calls.Request> request(long job) {
    return stored.request(job);
  }

  @Override
  public boolean writeResult(ListedJob job, String format, Writer out)
      throws IOException, InterruptedException {
    return stored.writeResult(job, format, out);
  }

  @Override
  public Report jobsReport(List<ListedJob> listed) throws InterruptedException {
    return Jobs.report(this, listed);
  }

  @Override
  public Report pluginsReport() {
    return PluginsCommand.report(this);
  }
}
