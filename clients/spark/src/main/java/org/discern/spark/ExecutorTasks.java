package org.discern.spark;

import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.discern.api.table.Table;
import org.discern.client.Discern;
import org.discern.internal.config.Setting;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;

/**
 * An executor's side. It opens the bundles and unpacks the table once, for all its partitions.
 *
 * @param bundles the names under which Spark has shipped third parties' jars
 */
record ExecutorTasks(
    Broadcast<byte[][]> table,
    EvaluationPlan plan,
    List<String> bundles,
    CollectionAccumulator<Map.Entry<Integer, String>> outcomes)
    implements VoidFunction<Iterator<Integer>> {
  private static final Map<Long, Opened> OPENED = new ConcurrentHashMap<>();

  private record Opened(Evaluator evaluator, Table table) {}

  @Override
  public void call(Iterator<Integer> partition) throws InterruptedException {
    List<Integer> tasks = new ArrayList<>();
    partition.forEachRemaining(tasks::add);
    Opened opened = OPENED.computeIfAbsent(table.id(), id -> open());
    JobHandle<Map<Integer, String>> job = opened.evaluator().runTasks(opened.table(), plan, tasks);
    try {
      job.result()
          .forEach(
              (task, text) -> outcomes.add(new AbstractMap.SimpleImmutableEntry<>(task, text)));
    } finally {
      job.cancel();
    }
  }

  /** It stays open for as long as the executor lives. */
  private Opened open() {
    Discern discern =
        Discern.open(bundles.stream().map(SparkFiles::get).map(Path::of).toArray(Path[]::new));
    // Spark decides how many run at once.
    discern.service(JobQueue.class).configure(Map.of(Setting.RUNNING_JOBS.key(), 1000));
    return new Opened(discern.service(Evaluator.class), TableBytes.table(table.value()));
  }
}
