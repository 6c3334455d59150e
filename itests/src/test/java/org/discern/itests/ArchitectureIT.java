package org.discern.itests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.panel.PanelHeuristic;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Question;
import org.discern.api.search.Search;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.internal.jobs.Threads;
import org.discern.internal.option.Frontend;
import org.junit.jupiter.api.Test;

/**
 * The directions between packages, as docs/architecture.md gives them. It reads the classes of
 * every module under bundles/.
 */
class ArchitectureIT {
  private static final JavaClasses CLASSES = importBundles();

  private static final DescribedPredicate<JavaClass> OURS = resideInAPackage("org.discern..");

  private static final DescribedPredicate<JavaClass> SOLVERS =
      belongToAnyOf(
              LpBackend.class,
              MipBackend.class,
              Heuristic.class,
              Search.class,
              FeatureSelector.class)
          .or(type("engine.Engine"))
          .or(in("internal.method"));

  private static JavaClasses importBundles() {
    try (Stream<Path> bundles = Files.list(Installation.ROOT.resolve("bundles"))) {
      List<Path> folders =
          bundles
              .map(bundle -> bundle.resolve("target/classes/org/discern"))
              .filter(Files::isDirectory)
              .toList();
      return new ClassFileImporter().importPaths(folders);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.discern.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void bundlesMeetOnlyThroughTheContracts() {
    List<String> libraries =
        List.of("api", "internal", "supervision", "report", "commands", "evaluation");
    slices()
        .matching("org.discern.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), in(libraries.toArray(String[]::new)))
        .ignoreDependency(in("audit"), in("engine.result", "panel.result"))
        .check(CLASSES);
    for (int i = 0; i < libraries.size() - 1; i++) {
      forbid(
          in(libraries.get(i)),
          in(libraries.subList(i + 1, libraries.size()).toArray(String[]::new)));
    }
  }

  @Test
  void onlyTheirOwnersAndTheAuditKnowAKindOfResult() {
    forbid(
        OURS.and(not(in("panel", "audit", "api.panel", "conformance"))),
        in("api.panel").and(not(belongToAnyOf(PanelHeuristic.class))));
    forbid(
        in("report", "commands", "evaluation", "cli", "shell", "web", "panel"),
        belongToAnyOf(Selection.class, SelectionRequest.class));
  }

  @Test
  void ourPluginsUseTheApiAsAThirdPartysWould() {
    forbid(in("dense", "ortools", "search", "discretization"), in("internal"));
    forbid(
        in("panel.heuristics", "conformance"),
        OURS.and(not(in("api", "panel.heuristics", "conformance"))));
    forbid(in("ojalgo", "commonsmath"), in("internal").and(not(in("internal.lp"))));
  }

  @Test
  void jobsKnowNothingOfWhatATaskComputes() {
    DescribedPredicate<JavaClass> allowed =
        in("jobs", "internal.jobs", "internal.config")
            .or(resideInAPackage("org.discern.api"))
            .or(belongToAnyOf(Job.State.class, Frontend.class));
    forbid(in("jobs", "internal.jobs", "internal.config"), OURS.and(not(allowed)));
  }

  @Test
  void supervisionKnowsNothingOfAlphaKAndBeta() {
    forbid(
        in("supervision", "engine.plugins"),
        in("engine", "internal.coverage")
            .and(not(in("engine.plugins")))
            .or(belongToAnyOf(Question.class, Phase.class, Selection.class)));
  }

  @Test
  void solvingSeesTheProblemAndNeverTheRequest() {
    forbid(
        resideInAPackage("org.discern.engine.*")
            .and(
                not(
                    in(
                        "engine.problem",
                        "engine.tasks",
                        "engine.result",
                        "engine.commands",
                        "engine.report")))
            .or(in("paper")),
        belongToAnyOf(SelectionRequest.class));
  }

  @Test
  void theProblemKnowsNothingOfSearching() {
    forbid(
        in("engine.problem"),
        in("engine").and(not(in("engine.problem", "engine.result"))).or(SOLVERS));
  }

  @Test
  void boundsKnowNothingOfHeuristics() {
    forbid(
        in("engine.bounds"),
        in("engine.search", "engine.phases")
            .or(belongToAnyOf(Heuristic.class, Search.class))
            .or(type("engine.plugins.ScheduledHeuristic")));
  }

  @Test
  void theSearchDoesNotKnowWhichPhaseItServes() {
    forbid(in("engine.search"), in("engine.phases").or(belongToAnyOf(Phase.class)));
  }

  @Test
  void thePhasesKnowNothingOfThreads() {
    forbid(
        in("engine.phases"),
        resideInAPackage("java.util.concurrent..")
            .or(belongToAnyOf(Thread.class, Threads.class))
            .or(type("supervision.WorkerPool"))
            .or(type("supervision.SupervisedCall")));
  }

  @Test
  void sweepAlternativesAndExportKnowNothingOfOneAnother() {
    forbid(in("engine.sweep"), in("engine.alternatives", "engine.export"));
    forbid(in("engine.alternatives"), in("engine.sweep", "engine.export"));
    forbid(in("engine.export"), in("engine.sweep", "engine.alternatives"));
  }

  @Test
  void panelsKnowNothingOfPairsOrTheEngine() {
    forbid(in("panel", "api.panel"), in("internal.coverage").or(SOLVERS));
  }

  @Test
  void readingReportsAndTheAuditKnowNothingOfSolvers() {
    for (String bundle :
        List.of(
            "importing", "delimited", "formats", "xlsx", "cells", "parquet", "report", "audit")) {
      forbid(in(bundle), in("internal.coverage").or(SOLVERS));
    }
  }

  @Test
  void onlyTheShellKnowsKaraf() {
    forbid(OURS.and(not(in("shell"))), resideInAPackage("org.apache.karaf.."));
  }

  private static void forbid(DescribedPredicate<JavaClass> from, DescribedPredicate<JavaClass> to) {
    noClasses().that(from).should().dependOnClassesThat(to).check(CLASSES);
  }

  /** A class that need not be public. A rule that names one which is gone fails. */
  private static DescribedPredicate<JavaClass> type(String name) {
    return DescribedPredicate.equalTo(CLASSES.get("org.discern." + name));
  }

  /** The classes in these packages of ours, and in those below them. Each package must be there. */
  private static DescribedPredicate<JavaClass> in(String... packages) {
    Stream.of(packages).forEach(name -> CLASSES.getPackage("org.discern." + name));
    return resideInAnyPackage(
        Stream.of(packages).map(name -> "org.discern." + name + "..").toArray(String[]::new));
  }
}
