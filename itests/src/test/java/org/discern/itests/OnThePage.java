package org.discern.itests;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** Gives a class of tests a server and a browser of its own, and checks what the page loaded. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnThePage {
  PageUser user;

  @BeforeAll
  void start() throws Exception {
    user = new PageUser(getClass().getSimpleName());
  }

  @BeforeEach
  void arrive() throws Exception {
    user.arrive(1100);
  }

  @AfterEach
  void check() {
    user.assertNothingCameFromElsewhereAndNoScriptFailed();
  }

  @AfterAll
  void stop() throws IOException {
    user.close();
  }
}
