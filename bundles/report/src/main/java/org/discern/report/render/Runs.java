package org.discern.report.render;

import java.util.ArrayList;
import java.util.List;
import org.discern.report.document.Block;

/** Groups the blocks of a document by their kind. */
final class Runs {
  private Runs() {}

  /** The blocks in their order, with neighbours of one kind together. */
  static List<List<Block>> of(List<Block> blocks) {
    List<List<Block>> runs = new ArrayList<>();
    List<Block> run = new ArrayList<>();
    for (Block block : blocks) {
      if (run.isEmpty() || !run.get(0).getClass().isInstance(block)) {
        run = new ArrayList<>();
        runs.add(run);
      }
      run.add(block);
    }
    return runs;
  }

  static <B extends Block> List<B> only(Class<B> kind, List<Block> blocks) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
