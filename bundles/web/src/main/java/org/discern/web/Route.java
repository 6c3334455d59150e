package org.discern.web;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Answers one method on one path. */
interface Route {
  void answer(Exchange exchange, String id) throws IOException, InterruptedException;

  /** This route, for as many requests at once as there are places. Any other gets the refusal. */
  default Route within(Semaphore places, String refusal) {
    return (exchange, id) -> {
      if (!places.tryAcquire()) {
        throw new HttpError(429, refusal);
      }
      try {
        answer(exchange, id);
      } finally {
        places.release();
      }
    };
  }
}
