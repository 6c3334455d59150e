package org.discern.engine.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.option.ValueType;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final List<Option<?>> REQUEST =
      Stream.concat(SelectionOptions.RECORDED.stream(), Stream.of(RequestOptions.SEED)).toList();

  @Test
  void eachPartOfARequestHasAnOption() {
    assertThat(
            Stream.of(SelectionRequest.Builder.class.getDeclaredMethods())
                .filter(
                    method ->
                        Modifier.isPublic(method.getModifiers()) && method.getParameterCount() == 1)
                .map(Method::getName))
        .containsExactlyInAnyOrderElementsOf(REQUEST.stream().map(Option::key).toList());
  }

  @Test
  void eachOptionAloneSurvivesARequestAndItsCopy() {
    for (Option<?> option : REQUEST) {
      Object item = option.type().parse(option.type() == ValueType.FLAG ? "true" : "7");
      OptionValues given = OptionValues.NONE.with(option, option.isList() ? List.of(item) : item);
      SelectionRequest copy = SelectionOptions.request(given).toBuilder().build();
      assertThat(SelectionOptions.values(copy).recorded(REQUEST))
          .isEqualTo(given.recorded(REQUEST));
    }
  }

  @Test
  void theDefaultsAreThoseOfTheApi() {
    assertThat(SelectionOptions.values(SelectionRequest.builder().build()).recorded(REQUEST))
        .isEqualTo(OptionValues.NONE.recorded(REQUEST));
  }

  @Test
  void theRangesAreThoseOfTheApi() throws ReflectiveOperationException {
    for (Option<?> option : REQUEST.stream().filter(each -> each.least().isPresent()).toList()) {
      int least = (int) option.least().getAsLong();
      Method setter =
          SelectionRequest.Builder.class.getMethod(
              option.key(), option.type() == ValueType.LONG ? long.class : int.class);
      setter.invoke(SelectionRequest.builder(), least);
      String refusal =
          "`" + option.name() + "` must be at least " + least + ", not " + (least - 1) + ".";
      assertThatThrownBy(() -> setter.invoke(SelectionRequest.builder(), least - 1))
          .hasRootCauseMessage(refusal);
      assertThatThrownBy(() -> OptionValues.NONE.with(option, least - 1)).hasMessage(refusal);
    }
  }

  @Test
  void provenanceHasTheReleasedKeysAndNoOthersUnlessTheyAreGiven() {
    assertThat(OptionValues.NONE.recorded(SelectionOptions.RECORDED).keySet())
        .containsExactly(
            "discretizer",
            "differences",
            "alpha",
            "beta",
            "maxFeatures",
            "capDemand",
            "include",
            "exclude",
            "method",
            "lp",
            "mip",
            "timeLimit",
            "workLimit",
            "threads");
    OptionValues given =
        OptionValues.NONE
            .with(SelectionOptions.POOL_SIZE, 5)
            .with(RequestOptions.TIME_LIMIT, Duration.ofMillis(1500));
    assertThat(given.recorded(SelectionOptions.RECORDED))
        .containsEntry("poolSize", 5)
        .containsEntry("timeLimit", 1.5);
  }

  @Test
  void eachItemOfAListIsCheckedAndAFractionIsNotRounded() {
    Option<List<Integer>> sizes = Option.integer("size", "K").atLeast(1).commaSeparated();
    assertThatThrownBy(() -> OptionValues.NONE.with(sizes, List.of(5, 0)))
        .hasMessage("`size` must be at least 1, not 0.");
    Option<Double> gap = Option.decimal("gap", "G").atLeast(0);
    assertThatThrownBy(() -> OptionValues.NONE.with(gap, gap.type().parse("-0.25")))
        .hasMessage("`gap` must be at least 0, not -0.25.");
    assertThatThrownBy(() -> gap.type().parse("NaN")).hasMessageContaining("is not a number");
  }

  @Test
  void applyInheritsWhatCellsMeanButNotHowTheyAreWritten() {
    ReadOptions training =
        new ReadOptions(Map.of("class", "type", "missing", "-9", "delimiter", "tab"));
    assertThat(ReadingOptions.inherit(ReadOptions.NONE.with("class", "truth"), training).values())
        .isEqualTo(Map.of("class", "truth", "missing", "-9"));
  }
}
