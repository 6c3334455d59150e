package org.discern.evaluation.folds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TimeEstimateTest {
  private final AtomicLong nanos = new AtomicLong();
  private final List<String> told = new ArrayList<>();

  @Test
  void aLongRunIsAnnouncedOnceWithTheOptionsThatHelp() {
    endFoldsOfOneSecond(3610, 100);

    assertThat(told)
        .singleElement()
        .asString()
        .contains("first 8 folds", "about 60 minutes", "checkpoint=DIR", "part=I/N");
  }

  @Test
  void aShortRunIsNot() {
    endFoldsOfOneSecond(100, 100);

    assertThat(told).isEmpty();
  }

  private void endFoldsOfOneSecond(int total, int count) {
    TimeEstimate estimate =
        new TimeEstimate(total, nanos::get, notice -> told.add(notice.toString()), false);
    for (int fold = 0; fold < count; fold++) {
      nanos.addAndGet(1_000_000_000);
      estimate.advance(1);
    }
  }
}
