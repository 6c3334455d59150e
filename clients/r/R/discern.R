discern_panel <- function(x, y, size = NULL, batch = NULL, ..., hierarchy = NULL,
                          family = NULL, adjust = NULL, data = NULL) {
  study <- as_study(x, y, data, family, adjust)
  columns <- list(batch = batch, hierarchy = hierarchy)
  if (study$family != "multinomial") {
    return(find_regression(study, columns, list(size = size, ...)))
  }
  find_features("panel", study, columns, list(size = size, ...))
}

discern_select <- function(x, y, batch = NULL, ..., family = NULL, data = NULL) {
  find_features("select", of_classes(x, y, data, family), list(batch = batch), list(...))
}

discern_evaluate <- function(x, y, size = NULL, batch = NULL, ..., hierarchy = NULL,
                             groups = NULL, family = NULL, adjust = NULL, data = NULL) {
  study <- as_study(x, y, data, family, adjust)
  run <- if (study$family == "multinomial") run_on_classes else run_on_outcome
  made <- run(
    "evaluate", study, list(batch = batch, hierarchy = hierarchy, group = groups),
    list(size = if (length(size) > 0) paste(size, collapse = ","), ...)
  )
  structure(c(list(details = jsonlite::fromJSON(made$json)), made), class = "discern_evaluation")
}

print.discern_evaluation <- function(x, ...) {
  print.discern_result(x)
}

as.data.frame.discern_evaluation <- function(x, ...) {
  sizes <- x$details[["sizes"]]
  if (!is.null(x$details[["outcome"]])) {
    return(cbind(sizes["size"], sizes$score))
  }
  if (is.null(sizes)) x$details$features else Filter(is.atomic, sizes)
}

run_on_classes <- function(command, study, columns, options) {
  annotations <- c(list(class = study$y), Filter(Negate(is.null), columns))
  run_discern(command, study$x, annotations, c(options, exact_classes = TRUE))
}

find_features <- function(command, study, columns, options) {
  x <- study$x
  y <- study$y
  made <- run_on_classes(command, study, columns, options)
  details <- jsonlite::fromJSON(made$json)
  levels <- levels(as.factor(y))
  if (!is.null(options[["versus_rest"]])) {
    levels <- levels[trimws(levels) %in% names(details$classes)]
  }
  structure(
    list(
      features = details$features$name, details = details, json = made$json, text = made$text,
      distances = details$distances,
      levels = levels, numbers = number_columns(x)
    ),
    class = c(paste0("discern_", command), "discern_result")
  )
}

print.discern_result <- function(x, ...) {
  cat(x$text)
  invisible(x)
}

as.data.frame.discern_result <- function(x, ...) {
  x$details$features
}

predict.discern_result <- function(object, newdata, type = c("class", "prob", "unlike"),
                                   batch = NULL, ...) {
  type <- match.arg(type)
  if (type != "class" && !inherits(object, "discern_panel")) {
    stop("Only a result of discern_panel() has `type` ", type, ".", call. = FALSE)
  }
  annotations <- if (is.null(batch)) list() else list(batch = batch)
  newdata <- with_numbers(newdata, object$numbers)
  made <- run_discern("apply", newdata, annotations, list(...), object$json)
  rows <- jsonlite::fromJSON(made$json)$predictions
  # The result may have a class that `y` lacks, such as "rest".
  levels <- c(object$levels, setdiff(names(object$details$classes), trimws(object$levels)))
  classes <- if (is.null(rows[["class"]])) rep(NA, nrow(rows)) else rows[["class"]]
  if (type == "prob") {
    probabilities <- matrix(0, nrow(rows), length(levels), FALSE, list(rownames(newdata), levels))
    known <- match(names(rows$probabilities), trimws(levels))
    probabilities[, known] <- as.matrix(rows$probabilities)
    probabilities[is.na(classes), ] <- NA
    return(probabilities)
  }
  values <- switch(type,
    class = factor(classes, trimws(levels), levels),
    unlike = ifelse(is.na(classes), NA, rows[["unlike"]])
  )
  stats::setNames(values, rownames(newdata))
}
