package org.discern.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.discern.api.DiscernException;
import org.discern.client.Discern;
import org.discern.internal.command.CommandRunner;
import org.discern.internal.command.Console;
import org.discern.internal.evaluation.Cluster;

/** What {@code spark-submit} starts. It runs the usual command, with Spark as its cluster. */
public final class SparkMain {
  /** The jars of plug-ins and of their libraries, with commas between them. */
  private static final String BUNDLES = "spark.discern.bundles";

  private SparkMain() {}

  public static void main(String[] arguments) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "Discern");
    List<Path> bundles =
        Stream.of(conf.get(BUNDLES, "").split(",", -1))
            .filter(name -> !name.isBlank())
            .map(name -> Path.of(name.strip()).toAbsolutePath())
            .toList();
    int code;
    try (Discern discern = Discern.open(bundles.toArray(Path[]::new));
        SparkCluster cluster = new SparkCluster(conf, bundles)) {
      discern.register(Cluster.class, cluster);
      Console console =
          new Console(
              System.in,
              System.out,
              System.err,
              Path.of("").toAbsolutePath(),
              false,
              false,
              0,
              0,
              new CompletableFuture<>());
      code = discern.service(CommandRunner.class).run(List.of(arguments), console);
    } catch (DiscernException e) {
      System.err.println("discern: " + e.getMessage());
      code = e.kind() == DiscernException.Kind.INPUT ? 2 : 1;
    }
    // Some cluster managers take any exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }
}
