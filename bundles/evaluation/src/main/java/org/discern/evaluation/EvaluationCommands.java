package org.discern.evaluation;

import java.util.List;
import java.util.Optional;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandProvider;
import org.discern.commands.command.Services;
import org.discern.evaluation.commands.ApplyCommand;
import org.discern.evaluation.commands.EvaluateCommand;
import org.discern.evaluation.learner.Learner;
import org.discern.internal.evaluation.Cluster;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Offers the bundle's commands, and takes note of a cluster. */
@Component(immediate = true)
@CommandProvider.Offers({"evaluate", "apply"})
public final class EvaluationCommands implements CommandProvider {
  private volatile Optional<Cluster> cluster = Optional.empty();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  public void setCluster(Cluster service) {
    cluster = Optional.of(service);
  }

  public void unsetCluster(Cluster service) {
    cluster = cluster.filter(bound -> !bound.equals(service));
  }

  @Override
  public List<Command> commands(Services services) {
    List<Learner> learners =
        services.kinds().stream()
            .filter(Learner.class::isInstance)
            .map(Learner.class::cast)
            .toList();
    return List.of(new EvaluateCommand(learners, services, cluster), new ApplyCommand(learners));
  }

  @Override
  public int rank() {
    return 10;
  }
}
