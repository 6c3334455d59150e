package org.discern.skips;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints why tests were skipped, once for each class and reason. Maven itself only counts them. */
public final class SkipReporter implements TestExecutionListener {
  private final Set<String> printed = ConcurrentHashMap.newKeySet();

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    TestSource source = test.getSource().orElse(null);
    String name = test.getDisplayName();
    if (source instanceof MethodSource method) {
      name = method.getClassName();
    } else if (source instanceof ClassSource type) {
      name = type.getClassName();
    }
    String line = "[SKIPPED] " + name + ": " + reason;
    if (printed.add(line)) {
      System.out.println(line);
    }
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      executionSkipped(
          test, result.getThrowable().map(Throwable::getMessage).orElse("no reason was given"));
    }
  }
}
