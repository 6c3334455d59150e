package org.discern.launcher;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.discern.launcher.framework.LaunchException;
import org.jspecify.annotations.Nullable;

/**
 * The first signal asks the command to stop and save. A later one ends the process at once.
 *
 * <p>A shutdown hook cannot see a second signal, so this takes {@code sun.misc.Signal}. It does so
 * by reflection, since javac's warning about that class cannot be suppressed.
 */
final class SignalHandler implements InvocationHandler {
  private static final int INTERRUPTED = 130;

  /** Wrappers such as timeout signal both the process and its group, which is one request. */
  private static final long ECHO_NANOS = 100_000_000;

  private final CompletableFuture<Void> interrupt = new CompletableFuture<>();
  private OptionalLong firstSignal = OptionalLong.empty();

  private SignalHandler() {}

  /** Takes over the signals, and returns what the first of them completes. */
  static CompletableFuture<Void> listen() throws LaunchException {
    SignalHandler interrupts = new SignalHandler();
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(
              SignalHandler.class.getClassLoader(), new Class<?>[] {handlerType}, interrupts);
      Method handle = signal.getMethod("handle", signal, handlerType);
      for (String name : List.of("INT", "TERM", "HUP")) {
        try {
          handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
        } catch (InvocationTargetException unavailable) {
          // The platform lacks this signal, or -Xrs keeps it. It then has its usual effect.
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new LaunchException(
          "this Java lacks the module jdk.unsupported. Set JAVA_HOME to a full JDK or JRE.", e);
    }
    return interrupts.interrupt;
  }

  /** The JDK calls only the handler's one method. */
  @Override
  public @Nullable Object invoke(Object handler, Method handle, Object[] signal) {
    if (isRepeat()) {
      System.exit(INTERRUPTED);
    }
    interrupt.complete(null);
    return null;
  }

  private synchronized boolean isRepeat() {
    long now = System.nanoTime();
    if (firstSignal.isEmpty()) {
      firstSignal = OptionalLong.of(now);
    }
    return now - firstSignal.getAsLong() > ECHO_NANOS;
  }
}
