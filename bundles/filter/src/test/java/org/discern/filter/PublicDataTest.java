package org.discern.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.discern.api.Budget;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.Discretizer;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.delimited.DelimitedReader;
import org.discern.discretization.MdlDiscretizer;
import org.discern.discretization.MultiMdlDiscretizer;
import org.discern.importing.WhiteboardImporter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks against figures that others obtained on public tables. */
class PublicDataTest {
  private static final Path DATA = Path.of(System.getProperty("discern.data", "absent"));

  @BeforeEach
  void requireData() {
    assumeTrue(Files.isDirectory(DATA), "the public data is not at " + DATA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alon_colon",
        "golub_leukemia",
        "khan_srbct",
        "ray_alzheimer",
        "singh_prostate",
        "tox_171"
      })
  void cutsEqualWekas(String name) throws IOException {
    Map<String, List<Double>> weka = new LinkedHashMap<>();
    List<String> lines = Files.readAllLines(DATA.resolve("weka-cuts/" + name + ".tsv"));
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split("[\t ]", -1));
      weka.put(cells.get(0), cells.stream().skip(1).map(Double::valueOf).toList());
    }
    Table table = read(name);

    assertThat(cuts(table, new MultiMdlDiscretizer(), false)).isEqualTo(weka);
    Map<String, List<Double>> single = cuts(table, new MdlDiscretizer(), false);
    assertThat(single.keySet()).isEqualTo(weka.keySet());
    single.forEach((feature, cut) -> assertThat(cut).hasSize(1).isSubsetOf(weka.get(feature)));
  }

  @Test
  void alzheimerTableWithDifferencesKeepsThePapersCandidates() {
    assertThat(cuts(read("ray_alzheimer"), new MdlDiscretizer(), true)).hasSize(686);
  }

  private static Table read(String name) {
    return new WhiteboardImporter(List.of(new DelimitedReader()))
        .read(DATA.resolve("tables/" + name + ".csv.gz"), ReadOptions.NONE);
  }

  private static Map<String, List<Double>> cuts(
      Table table, Discretizer discretizer, boolean differences) {
    return new ParallelFilter()
        .fit(table, discretizer, differences, 2, Budget.unlimited()).features().stream()
            .map(DiscreteFeature::candidate)
            .collect(Collectors.toMap(Candidate::name, Candidate::cuts));
  }
}
