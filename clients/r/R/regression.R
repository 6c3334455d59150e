# Panels for a number and for survival.

outcome_columns <- function(y) {
  if (!inherits(y, "Surv")) {
    return(list(outcome = y))
  }
  if (!identical(attr(y, "type"), "right")) {
    stop("`y` must be right-censored, as Surv(time, event) is with two states.", call. = FALSE)
  }
  list(time = unclass(y)[, 1], event = unclass(y)[, 2])
}

# Runs a command with the covariates moved out of the features.
run_adjusted <- function(command, x, columns, adjust, options, saved = NULL) {
  names <- feature_names(x)
  if (!all(adjust %in% names)) {
    stop(
      "The table has no column ", setdiff(adjust, names)[1], ", which is a covariate. Add it.",
      call. = FALSE
    )
  }
  columns <- Filter(Negate(is.null), columns)
  roles <- c(names(columns), rep(NA, length(adjust)))
  names(columns) <- vapply(names(columns), function(name) {
    while (name %in% names) name <- paste0(name, "_")
    name
  }, "")
  for (name in adjust) {
    place <- match(name, names)
    columns[[name]] <- unname(if (is.data.frame(x)) x[[place]] else x[, place])
  }
  if (length(adjust) > 0) {
    if (!is.data.frame(x)) colnames(x) <- names
    x <- x[, !names %in% adjust, drop = FALSE]
  }
  run_discern(command, x, columns, options, saved, roles)
}

run_on_outcome <- function(command, study, columns, options) {
  adjust <- unique(study$adjust)
  if (length(adjust) > 0) options$adjust <- paste(adjust, collapse = ",")
  run_adjusted(command, study$x, c(outcome_columns(study$y), columns), adjust, options)
}

find_regression <- function(study, columns, options) {
  made <- run_on_outcome("panel", study, columns, options)
  details <- jsonlite::fromJSON(made$json)
  structure(
    list(
      features = details$features$name, details = details, json = made$json, text = made$text,
      family = study$family, adjust = unique(study$adjust), numbers = number_columns(study$x)
    ),
    class = c("discern_regression", "discern_panel", "discern_result")
  )
}

predict.discern_regression <- function(object, newdata, type = c("link", "group"),
                                       batch = NULL, ...) {
  type <- match.arg(type)
  if (type == "group" && object$family != "cox") {
    stop("Only a panel for survival has groups of risk. Leave out `type`.", call. = FALSE)
  }
  newdata <- with_numbers(newdata, object$numbers)
  made <- run_adjusted("apply", newdata, list(batch = batch), object$adjust, list(...), object$json)
  rows <- jsonlite::fromJSON(made$json)$predictions
  values <- switch(type,
    link = as.numeric(rows$prediction),
    group = factor(rows$risk, c("low", "high"))
  )
  stats::setNames(values, rownames(newdata))
}
