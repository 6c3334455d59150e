package org.discern.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.commands.command.CommandProvider;
import org.discern.internal.command.PluginEntry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** What the framework and Declarative Services can tell. */
record InstalledBundles(BundleContext context) implements Bundles {
  /** The packages that a plug-in of a solver or a discretizer imports, or a reader. */
  private static final Pattern PLUGIN_API =
      Pattern.compile("org\\.discern\\.api\\.(backend|search|discretize|table)\\b");

  @Override
  public Map<String, String> commands() {
    Map<String, String> commands = new TreeMap<>();
    for (Bundle bundle : context.getBundles()) {
      Stream.ofNullable(bundle.adapt(BundleRevision.class))
          .flatMap(revision -> revision.getDeclaredCapabilities(CommandProvider.NAMESPACE).stream())
          .flatMap(
              capability ->
                  capability.getAttributes().get("commands") instanceof List<?> names
                      ? names.stream()
                      : Stream.empty())
          .forEach(name -> commands.put(String.valueOf(name), bundle.getSymbolicName()));
    }
    return commands;
  }

  @Override
  public List<PluginEntry> failed() {
    List<PluginEntry> failed = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      String imports =
          Objects.requireNonNullElse(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE), "");
      if (PLUGIN_API.matcher(imports).find()
          && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        String name = String.valueOf(bundle.getSymbolicName());
        fault(bundle)
            .ifPresent(
                why ->
                    failed.add(
                        new PluginEntry(
                            PluginEntry.FAILED_BUNDLE,
                            name,
                            "",
                            name + " " + bundle.getVersion(),
                            false,
                            why)));
      }
    }
    return failed;
  }

  private Optional<String> fault(Bundle bundle) {
    if (bundle.getState() == Bundle.INSTALLED) {
      return Optional.of("it is not resolved" + unmet(bundle));
    } else if (bundle.getState() == Bundle.RESOLVED) {
      return Optional.of("it is stopped, or failed to start");
    }
    Optional<ServiceComponentRuntime> runtime = service(ServiceComponentRuntime.class);
    List<ComponentDescriptionDTO> components =
        runtime.map(all -> List.copyOf(all.getComponentDescriptionDTOs(bundle))).orElse(List.of());
    if (components.isEmpty()
        && bundle.getRegisteredServices() == null
        && bundle.getServicesInUse() == null
        && bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) == null) {
      return Optional.of(
          bundle.getHeaders("").get("Service-Component") == null
              ? "it registers no service, and its manifest names no component XML in Service-Component"
              : "the component XML that its manifest names is missing or malformed");
    }
    return components.stream()
        .flatMap(
            component -> runtime.orElseThrow().getComponentConfigurationDTOs(component).stream())
        .flatMap(component -> fault(component).stream())
        .findFirst();
  }

  private static Optional<String> fault(ComponentConfigurationDTO component) {
    String name = "its component " + component.description.name;
    if (component.failure != null) {
      List<String> causes =
          component.failure.lines().filter(line -> !line.startsWith("\t")).toList();
      return Optional.of(
          name + " failed: " + causes.get(causes.size() - 1).replace("Caused by: ", ""));
    } else if (component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
      return Optional.of(
          name
              + " lacks "
              + Stream.of(component.description.references)
                  .filter(
                      reference ->
                          Stream.of(component.unsatisfiedReferences)
                              .anyMatch(unmet -> unmet.name.equals(reference.name)))
                  .map(reference -> "the service " + reference.interfaceName)
                  .collect(Collectors.joining(" and ")));
    }
    return Optional.empty();
  }

  private String unmet(Bundle bundle) {
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    return bundle.adapt(BundleRevision.class).getRequirements(null).stream()
        .filter(
            need ->
                !need.getDirectives().containsKey("resolution")
                    && !need.getDirectives().containsKey("effective"))
        .filter(need -> wiring.findProviders(need).isEmpty())
        .map(need -> ", since nothing provides " + need.getDirectives().get("filter"))
        .findFirst()
        .orElse("");
  }

  private <S> Optional<S> service(Class<S> type) {
    return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
  }
}
