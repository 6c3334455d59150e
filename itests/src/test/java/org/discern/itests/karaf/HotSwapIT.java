package org.discern.itests.karaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableImporter;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;

/** Plug-ins that go, come back or misbehave while jobs run. */
public class HotSwapIT extends ContainerTest {
  private static final String DENSE = "org.discern.backend.dense";
  private static final String OR_TOOLS = "org.discern.backend.ortools";
  private static final String OJALGO = "org.discern.backend.ojalgo";
  private static final String DISCRETIZERS = "org.discern.discretization";
  private static final String SEARCHES = "org.discern.heuristics.search";

  private final List<Job> jobs = new ArrayList<>();
  private final List<ServiceRegistration<?>> planted = new ArrayList<>();
  private Path table;

  /** At α 3 a set comes at once, and its proof would take years. */
  @Before
  public void writeAHardTable() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> lines = new ArrayList<>();
    lines.add(
        IntStream.range(0, 200)
            .mapToObj(j -> "f" + j)
            .collect(Collectors.joining(",", "sample,", ",class")));
    for (int i = 0; i < 60; i++) {
      lines.add(
          random
              .ints(200, 0, 2)
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(",", "s" + i + ",", ",c" + i % 2)));
    }
    table = Files.write(home().resolve("data/tmp/tosses.csv"), lines);
  }

  @After
  public void tidyUp() {
    jobs.forEach(Job::cancel);
    planted.forEach(ServiceRegistration::unregister);
  }

  @Test
  public void aJobSurvivesTheStopUpdateAndUninstallOfItsBackends() throws Exception {
    Job job = start(hard());
    Progress before = job.progress();

    bundle(DISCRETIZERS).stop();
    bundle(DENSE).stop();
    List<ProcessHandle> first = awaitWorkers();
    bundle(OR_TOOLS).update();
    assertThat(first).noneMatch(ProcessHandle::isAlive);
    awaitWorkers();
    String location = bundle(OR_TOOLS).getLocation();
    bundle(OR_TOOLS).uninstall();
    assertThat(workers()).isEmpty();
    await("ojAlgo to take over", () -> isRunning("org.discern.ojalgo."));
    bundle(DENSE).start();
    bundle(DISCRETIZERS).start();
    context.installBundle(location).start();

    Selection result = cancelAndVerify(job);
    assertThat(result.services())
        .extracting(Service::id)
        .contains("none", "dense", "ojalgo")
        .containsAnyOf("scip", "cp-sat");
    assertThat(result.warnings()).isNotEmpty().allMatch(warning -> warning.contains("went away"));
    Progress size =
        result.history().stream()
            .filter(
                step ->
                    step.phase() == Phase.SIZE && step.elapsed().compareTo(before.elapsed()) <= 0)
            .reduce((a, b) -> b)
            .orElseThrow();
    assertThat(result.k()).isLessThanOrEqualTo(size.best().orElseThrow());
    assertThat(result.kLowerBound().value()).isGreaterThanOrEqualTo(size.bound().orElseThrow());
  }

  @Test
  public void aJobWaitsForTheBackendThatItNamedAndThenEndsWithItsBestSet() throws Exception {
    Job job = start(hard().mip("scip"));
    awaitWorkers();
    bundle(OR_TOOLS).update();
    awaitWorkers();

    bundle(OR_TOOLS).stop();
    Selection result = job.result();
    bundle(OR_TOOLS).start();

    verify(job);
    assertThat(result.ending()).isEqualTo(Selection.Ending.GAVE_UP);
    assertThat(result.services())
        .filteredOn(service -> service.kind().equals("mip"))
        .extracting(Service::id)
        .containsExactly("scip");
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("scip went away and was not back"));
  }

  @Test
  public void plugInsThatThrowLieOrIgnoreCancellationAreSetAside() throws Exception {
    Semaphore release = new Semaphore(0);
    plant(
        "throws",
        search -> {
          throw new IllegalStateException("broken");
        });
    plant(
        "lies",
        search -> {
          BitSet invented = new BitSet();
          invented.set(search.features());
          search.propose(invented);
        });
    plant(
        "deaf",
        search -> {
          search.budget().spend(search.budget().workLeft());
          release.acquireUninterruptibly();
        });
    SelectionRequest request =
        SelectionRequest.builder().alpha(2).threads(1).timeLimit(PATIENCE).build();

    Selection contained = submit(EXAMPLE, request).result();
    release.release(Integer.MAX_VALUE);
    planted.forEach(ServiceRegistration::unregister);
    planted.clear();
    Selection plain = submit(EXAMPLE, request).result();

    assertThat(contained.warnings())
        .extracting(warning -> warning.replaceFirst(":.*", ""))
        .containsExactlyInAnyOrder(
            "The heuristic plug-in throws was set aside",
            "The heuristic plug-in lies was set aside",
            "The heuristic plug-in deaf was set aside");
    assertThat(contained.optimal()).isTrue();
    assertThat(List.of(contained.k(), contained.beta())).containsExactly(plain.k(), plain.beta());
  }

  @Test
  public void thirtySwapsUnderFourJobsLoseNothingAndLeaveNothing() throws Exception {
    List<Job> four =
        List.of(
            start(hard()),
            start(hard().mip("scip").lp("clp")),
            start(hard().mip("ojalgo")),
            start(hard().method("paper")));
    List<String> swapped =
        List.of(DENSE, OR_TOOLS, OJALGO, SEARCHES, DISCRETIZERS, "org.discern.heuristics.paper");
    List<WeakReference<ClassLoader>> old = new ArrayList<>();

    for (int swap = 0; swap < 30; swap++) {
      old.add(replace(bundle(swapped.get(swap % swapped.size()))));
      Thread.sleep(100);
    }

    for (Job job : four) {
      assertThat(cancelAndVerify(job).warnings())
          .isNotEmpty()
          .allMatch(warning -> warning.contains("went away"));
    }
    old.add(replace(bundle(OR_TOOLS)));
    assertThat(workers()).isEmpty();
    await(
        "our threads to end",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("(?i)(discern|ojalgo).*")));
    await(
        "the old class loaders to be collected",
        () -> {
          System.gc();
          return old.stream().allMatch(loader -> loader.get() == null);
        });
  }

  private static WeakReference<ClassLoader> replace(Bundle bundle) throws BundleException {
    WeakReference<ClassLoader> old =
        new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
    bundle.update();
    return old;
  }

  private static SelectionRequest.Builder hard() {
    return SelectionRequest.builder()
        .discretizer("none")
        .alpha(3)
        .threads(1)
        .timeLimit(Duration.ofMinutes(10));
  }

  private Job start(SelectionRequest.Builder request) {
    Job job = submit(table, request.build());
    await(
        "a first set",
        () -> job.progress().best().isPresent() && job.progress().phase() != Phase.ALPHA);
    return job;
  }

  private Job submit(Path file, SelectionRequest request) {
    Table read = service(TableImporter.class).read(file, ReadOptions.NONE);
    Job job =
        service(FeatureSelector.class)
            .submitInBackground(read, request, ReadOptions.NONE, Duration.ZERO);
    jobs.add(job);
    return job;
  }

  private Selection cancelAndVerify(Job job) throws InterruptedException {
    assertThat(job.state()).isEqualTo(Job.State.RUNNING);
    job.cancel();
    assertThat(job.result().ending()).isEqualTo(Selection.Ending.CANCELLED);
    verify(job);
    return job.result();
  }

  private void verify(Job job) {
    discern("verify", job.savedResult().orElseThrow().toString(), table.toString());
  }

  private void plant(String id, Consumer<Search> turn) {
    planted.add(
        context.registerService(
            Heuristic.class,
            new Planted(id, turn),
            FrameworkUtil.asDictionary(Map.of("service.ranking", 1000))));
  }

  private static List<ProcessHandle> awaitWorkers() {
    await(
        "a search in OR-Tools",
        () -> isRunning("org.discern.ortools.RemoteMip") && !workers().isEmpty());
    return workers();
  }

  private static List<ProcessHandle> workers() {
    return ProcessHandle.current().children().toList();
  }

  private static boolean isRunning(String classPrefix) {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().startsWith(classPrefix));
  }

  private record Planted(String id, Consumer<Search> turn) implements Heuristic {
    @Override
    public String description() {
      return "Planted by a test";
    }

    @Override
    public void search(Search search) {
      turn.accept(search);
    }

    @Override
    public int share() {
      return 1;
    }
  }
}
