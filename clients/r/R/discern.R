discern_panel <- function(x, y, size, batch = NULL, ...) {
  find_features("panel", x, y, batch, list(size = size, ...))
}

discern_select <- function(x, y, batch = NULL, ...) {
  find_features("select", x, y, batch, list(...))
}

find_features <- function(command, x, y, batch, options) {
  annotations <- c(list(class = y), if (!is.null(batch)) list(batch = batch))
  made <- run_discern(command, x, annotations, c(options, exact_classes = TRUE))
  details <- jsonlite::fromJSON(made$json)
  structure(
    list(
      features = details$features$name, details = details, json = made$json, text = made$text,
      levels = trimws(levels(factor(y)))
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

predict.discern_result <- function(object, newdata, type = c("class", "prob"), batch = NULL, ...) {
  type <- match.arg(type)
  if (type == "prob" && !inherits(object, "discern_panel")) {
    stop("Only a result of discern_panel() gives probabilities.", call. = FALSE)
  }
  annotations <- if (is.null(batch)) list() else list(batch = batch)
  made <- run_discern("apply", newdata, annotations, list(...), object$json)
  rows <- jsonlite::fromJSON(made$json)$predictions
  if (type == "prob") {
    known <- intersect(object$levels, names(rows$probabilities))
    probabilities <- as.matrix(rows$probabilities[known])
    rownames(probabilities) <- rownames(newdata)
    return(probabilities)
  }
  classes <- if (is.null(rows[["class"]])) rep(NA, nrow(rows)) else rows[["class"]]
  stats::setNames(factor(classes, object$levels), rownames(newdata))
}
