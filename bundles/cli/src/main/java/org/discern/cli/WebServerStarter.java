package org.discern.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.discern.api.DiscernException;
import org.discern.internal.command.WebServer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Starts the bundles of the web server, which read their settings from system properties. */
record WebServerStarter(BundleContext context) implements Supplier<WebServer> {
  @Override
  public WebServer get() {
    try {
      // The launcher offers this, since it alone knows where the bundles lie.
      ServiceReference<?>[] starters =
          context.getServiceReferences(Callable.class.getName(), "(discern.starts=web)");
      if (starters == null) {
        throw DiscernException.input(
            "this installation has no web server. Use bin/discern of Discern's tarball.");
      }
      ((Callable<?>) context.getService(starters[0])).call();
    } catch (DiscernException e) {
      throw e;
    } catch (Exception e) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE, "the web server did not start: " + e.getMessage(), e);
    }
    return Optional.ofNullable(context.getServiceReference(WebServer.class))
        .map(context::getService)
        .orElseThrow(
            () ->
                new DiscernException(
                    DiscernException.Kind.FAILURE,
                    "the web server did not start. The reason is above."));
  }
}
