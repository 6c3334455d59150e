package org.discern.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.ProofLog;
import org.discern.api.backend.SuspendedSearch;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.simplex.DualSimplex;
import org.discern.dense.simplex.Tableau;
import org.discern.dense.simplex.TightRows;
import org.discern.dense.tree.BeamSearch;
import org.discern.dense.tree.BranchAndBound;
import org.osgi.service.component.annotations.Component;

/** The default LP and MIP backend. It keeps nothing between calls. */
@Component(property = "service.ranking:Integer=100")
public final class DenseBackend implements LpBackend, MipBackend {
  @Override
  public String id() {
    return "dense";
  }

  @Override
  public String description() {
    return "Dual simplex and branch and bound, built for a few dense rows";
  }

  @Override
  public LpSolution solve(LinearProgram program, Basis start, Budget budget) {
    RowPool pool = new RowPool(program);
    ActiveColumns columns = new ActiveColumns(program, pool, 0);
    Tableau tableau = new Tableau(program, columns);
    DualSimplex simplex = new DualSimplex(pool, columns.count());
    simplex.setBudget(budget);
    simplex.warmStart(tableau, start);
    return switch (simplex.solveAllRows(tableau, columns.greatestCost(program))) {
      case OPTIMAL -> optimum(tableau, program);
      case CUT_OFF -> LpSolution.infeasible();
      case STOPPED -> LpSolution.stopped();
    };
  }

  @Override
  public MipSolution solve(MipRequest request, Budget budget) {
    SuspendedSearch search =
        request.seeking() ? new BeamSearch(request) : new BranchAndBound(request);
    return search.resume(request.lazyRows(), budget);
  }

  @Override
  public MipSolution prove(MipRequest request, ProofLog log, Budget budget) {
    return new BranchAndBound(request, log).resume(request.lazyRows(), budget);
  }

  /** Two bits a coefficient. Only the few rows that become tight are ever unpacked. */
  @Override
  public long memory(long rows, int columns, long entries) {
    return rows * (100 + columns / 4) + 20_000L * columns;
  }

  private static LpSolution optimum(Tableau tableau, LinearProgram program) {
    TightRows tight = tableau.tight();
    double[] duals = new double[program.rows().size()];
    List<Integer> rows = new ArrayList<>();
    for (int t = 0; t < tight.count(); t++) {
      duals[tight.row(t).index()] = Math.max(0, tight.dual(t));
      rows.add(tight.row(t).index());
    }
    List<Integer> basic = Arrays.stream(tableau.basic().columns()).boxed().toList();
    return LpSolution.optimal(
        Arrays.copyOf(tableau.point(), program.columns()), duals, new Basis(basic, rows));
  }
}
