package org.discern.itests.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.List;
import javax.security.auth.Subject;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.jaas.boot.principal.UserPrincipal;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.jspecify.annotations.Nullable;

/** A session of Karaf's shell with the roles of the local console, and no terminal. */
final class ShellSession {
  /** What a command printed, and what it returned or threw. */
  record Reply(String out, String err, @Nullable Object value, @Nullable Throwable failure) {}

  private final SessionFactory sessions;
  private final Subject user = new Subject();

  ShellSession(SessionFactory sessions) {
    this.sessions = sessions;
    user.getPrincipals().add(new UserPrincipal("karaf"));
    for (String role : List.of("admin", "manager", "viewer", "systembundles")) {
      user.getPrincipals().add(new RolePrincipal(role));
    }
  }

  Reply run(String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrivilegedExceptionAction<Object> command =
        () -> {
          try (Session session =
              sessions.create(
                  InputStream.nullInputStream(),
                  new PrintStream(out, true, UTF_8),
                  new PrintStream(err, true, UTF_8))) {
            return session.execute(line);
          }
        };
    Object value = null;
    Throwable failure = null;
    try {
      value = Subject.doAs(user, command);
    } catch (PrivilegedActionException e) {
      failure = e.getCause();
    } catch (RuntimeException e) {
      failure = e;
    }
    return new Reply(out.toString(UTF_8), err.toString(UTF_8), value, failure);
  }
}
