package org.discern.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Plugin;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.coverage.BitCoverage;
import org.discern.dense.DenseBackend;
import org.discern.discretization.DistinctValueDiscretizer;
import org.discern.discretization.MdlDiscretizer;
import org.discern.discretization.MedianDiscretizer;
import org.discern.filter.ParallelFilter;
import org.discern.internal.option.Frontend;
import org.discern.jobs.BoundedJobQueue;
import org.discern.paper.FullMip;
import org.discern.paper.PaperMethod;
import org.discern.search.BeamSearch;
import org.discern.search.CoreSearch;
import org.discern.search.SwapSearch;
import org.discern.search.TreeSearch;

/** An engine with the real plug-ins, and planted ones that outrank them. */
final class EngineFixture {
  static final DenseBackend DENSE = new DenseBackend();
  static final String PLANTED = "planted";
  private static final Map<String, Integer> FIRST = ranking(1000);

  final BoundedJobQueue queue = new BoundedJobQueue(Path.of("target", "jobs"));
  final Engine engine = new Engine(new ParallelFilter(), new BitCoverage(), queue, "0.0.0");

  private MipBackend mip;

  EngineFixture() {
    engine.addDiscretizer(new DistinctValueDiscretizer(), ranking(1));
    engine.addDiscretizer(new MedianDiscretizer(), ranking(0));
    engine.addDiscretizer(new MdlDiscretizer(), ranking(0));
    engine.addLp(DENSE, ranking(100));
    engine.addMip(DENSE, ranking(100));
    engine.addHeuristic(new SwapSearch(), ranking(30));
    engine.addHeuristic(new BeamSearch(), ranking(25));
    engine.addHeuristic(new CoreSearch(), ranking(20));
    engine.addHeuristic(new TreeSearch(), ranking(10));
    engine.addMethod(new PaperMethod(), ranking(20));
    engine.addMethod(new FullMip(), ranking(10));
  }

  /** The message of a failure as the command line spells it. */
  static String spelled(DiscernException failure) {
    return failure.text().spell(Frontend.COMMAND_LINE);
  }

  /** The failure of a selection that must have one. */
  DiscernException failure(Table table, SelectionRequest request) {
    return assertThrows(DiscernException.class, () -> select(table, request));
  }

  Selection select(Table table, SelectionRequest request) {
    try {
      return engine.submit(table, request).result();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  EngineFixture withHeuristic(Consumer<Search> turn) {
    engine.addHeuristic(new PlantedHeuristic(turn), FIRST);
    return this;
  }

  /** Plants an LP backend that changes the true solution. */
  EngineFixture withLp(UnaryOperator<LpSolution> change) {
    engine.addLp(new PlantedLp(change), FIRST);
    return this;
  }

  EngineFixture withMip(BiFunction<MipRequest, Budget, MipSolution> solver) {
    mip = new PlantedMip(solver);
    engine.addMip(mip, FIRST);
    return this;
  }

  void removeMip() {
    engine.removeMip(mip);
  }

  private static Map<String, Integer> ranking(int ranking) {
    return Map.of("service.ranking", ranking);
  }

  private interface Planted extends Plugin {
    @Override
    default String id() {
      return PLANTED;
    }

    @Override
    default String description() {
      return "Planted by a test";
    }
  }

  private record PlantedHeuristic(Consumer<Search> turn) implements Planted, Heuristic {
    @Override
    public void search(Search search) {
      turn.accept(search);
    }

    @Override
    public int share() {
      return 1;
    }
  }

  private record PlantedLp(UnaryOperator<LpSolution> change) implements Planted, LpBackend {
    @Override
    public LpSolution solve(LinearProgram program, Basis start, Budget budget) {
      return change.apply(DENSE.solve(program, start, budget));
    }
  }

  private record PlantedMip(BiFunction<MipRequest, Budget, MipSolution> solver)
      implements Planted, MipBackend {
    @Override
    public MipSolution solve(MipRequest request, Budget budget) {
      return solver.apply(request, budget);
    }
  }
}
