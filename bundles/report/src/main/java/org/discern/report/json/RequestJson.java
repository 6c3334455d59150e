package org.discern.report.json;

import java.util.Map;
import java.util.OptionalLong;
import org.discern.api.DiscernException;
import org.discern.api.selection.SelectionRequest;
import org.discern.report.content.Wording;
import org.jspecify.annotations.Nullable;

/** The options of a request in a result's provenance, written and read. */
public final class RequestJson {
  private RequestJson() {}

  public static Map<String, @Nullable Object> options(SelectionRequest request) {
    var object = Json.object();
    object.put("discretizer", request.discretizer().orElse(null));
    object.put("differences", request.differences());
    object.put("alpha", ResultWriter.orNull(request.alpha()));
    object.put("beta", request.beta());
    object.put("maxFeatures", ResultWriter.orNull(request.maxFeatures()));
    object.put("capDemand", request.capDemand());
    request.batch().ifPresent(batch -> object.put("batch", batch));
    object.put("include", request.include());
    object.put("exclude", request.exclude());
    object.put("method", request.method().orElse(null));
    request.poolSize().ifPresent(size -> object.put("poolSize", size));
    object.put("lp", request.lp().orElse(null));
    object.put("mip", request.mip().orElse(null));
    object.put("timeLimit", request.timeLimit().map(Wording::inSeconds).orElse(null));
    OptionalLong work = request.workLimit();
    object.put("workLimit", work.isPresent() ? work.getAsLong() : null);
    object.put("threads", ResultWriter.orNull(request.threads()));
    return object;
  }

  public static SelectionRequest request(JsonValue options, long seed) {
    try {
      SelectionRequest.Builder request =
          SelectionRequest.builder()
              .seed(seed)
              .differences(options.get("differences").flag())
              .beta(options.get("beta").integer())
              .capDemand(options.get("capDemand").flag())
              .include(options.get("include").list(JsonValue::text))
              .exclude(options.get("exclude").list(JsonValue::text));
      options.get("discretizer").optional().map(JsonValue::text).ifPresent(request::discretizer);
      options.get("alpha").optional().map(JsonValue::integer).ifPresent(request::alpha);
      options.get("maxFeatures").optional().map(JsonValue::integer).ifPresent(request::maxFeatures);
      options.get("batch").optional().map(JsonValue::text).ifPresent(request::batch);
      options.get("method").optional().map(JsonValue::text).ifPresent(request::method);
      options.get("poolSize").optional().map(JsonValue::integer).ifPresent(request::poolSize);
      options.get("lp").optional().map(JsonValue::text).ifPresent(request::lp);
      options.get("mip").optional().map(JsonValue::text).ifPresent(request::mip);
      options.get("timeLimit").optional().map(JsonValue::seconds).ifPresent(request::timeLimit);
      options.get("workLimit").optional().map(JsonValue::wholeNumber).ifPresent(request::workLimit);
      options.get("threads").optional().map(JsonValue::integer).ifPresent(request::threads);
      return request.build();
    } catch (DiscernException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
      throw new MalformedResultException("in " + options.path() + ", " + reason);
    }
  }
}
