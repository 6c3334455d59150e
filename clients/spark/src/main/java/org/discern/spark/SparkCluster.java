package org.discern.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.discern.api.DiscernException;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Cluster;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.jobs.Threads;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;
import org.jspecify.annotations.Nullable;

/**
 * The driver's side, for one evaluation. Spark starts before the table is read, since YARN's
 * cluster mode waits only 100 s for that.
 */
final class SparkCluster implements Cluster, AutoCloseable {
  /** Enough to even out the load, and few enough that Spark's cost for each does not count. */
  private static final int MOST_PARTITIONS = 1000;

  private static final Duration TICK = Duration.ofMillis(200);

  private final JavaSparkContext spark;
  private final List<Path> bundles;
  private @Nullable Broadcast<byte[][]> sent;

  SparkCluster(SparkConf conf, List<Path> bundles) {
    this.bundles = bundles;
    try {
      spark = new JavaSparkContext(conf);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw failure("Spark did not start", e);
    }
  }

  @Override
  public void run(
      Table table,
      EvaluationPlan plan,
      List<Integer> tasks,
      BiConsumer<Integer, String> ended,
      BooleanSupplier cancelled) {

    // Unlike a result, an accumulator reaches the driver as each partition ends, and can be saved
    // then.
    CollectionAccumulator<Map.Entry<Integer, String>> outcomes = spark.sc().collectionAccumulator();
    ExecutorTasks work =
        new ExecutorTasks(
            send(table),
            plan.with(OptionValues.NONE.with(RequestOptions.THREADS, 1)),
            bundles.stream().map(jar -> String.valueOf(jar.getFileName())).toList(),
            outcomes);
    Future<Void> job =
        spark
            .parallelize(tasks, Math.min(tasks.size(), MOST_PARTITIONS))
            .foreachPartitionAsync(work);
    try {
      int taken = 0;
      for (boolean done = false; !done && !cancelled.getAsBoolean(); ) {
        done = Threads.ends(job, TICK);
        List<Map.Entry<Integer, String>> all = outcomes.value();
        all.subList(taken, all.size())
            .forEach(outcome -> ended.accept(outcome.getKey(), outcome.getValue()));
        taken = all.size();
      }
      if (job.isDone()) {
        job.get();
      }
    } catch (ExecutionException e) {
      throw failure("Spark gave up", Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      job.cancel(true);
    }
  }

  private synchronized Broadcast<byte[][]> send(Table table) {
    if (sent == null) {
      try {
        bundles.forEach(jar -> spark.addFile(jar.toString()));
        sent = spark.broadcast(TableBytes.of(table));
      } catch (Exception e) {
        throw failure("Spark could not send the table and the plug-ins", e);
      }
    }
    return sent;
  }

  private static DiscernException failure(String what, Throwable cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new DiscernException(DiscernException.Kind.FAILURE, what + ": " + reason, cause);
  }

  @Override
  public void close() {
    spark.close();
  }
}
