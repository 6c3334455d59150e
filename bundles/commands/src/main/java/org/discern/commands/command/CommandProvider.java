package org.discern.commands.command;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.config.Setting;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a bundle adds to the commands. Its class names each of them in {@link Offers}. Thread-safe.
 */
@ConsumerType
public interface CommandProvider {
  /** The namespace of the capabilities that name a bundle's commands, even while it is stopped. */
  String NAMESPACE = "org.discern.command";

  /** Puts the names of the commands in the bundle's manifest. */
  @Capability(namespace = NAMESPACE)
  @Retention(RetentionPolicy.CLASS)
  @interface Offers {
    @Attribute("commands")
    String[] value();
  }

  /** In the order of the help. */
  List<Command> commands(Services services);

  /** The help lists the commands of a higher rank first. */
  default int rank() {
    return 0;
  }

  /** The plug-ins that its commands can use now. */
  default List<PluginEntry> plugins() {
    return List.of();
  }

  /** Throws a DiscernException if the value names a plug-in of its own that cannot work now. */
  default void check(Setting setting, String value) {}
}
