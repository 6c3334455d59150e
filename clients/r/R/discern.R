discern_panel <- function(x, y, size = NULL, batch = NULL, ..., hierarchy = NULL) {
  find_features("panel", x, y, list(batch = batch, hierarchy = hierarchy), list(size = size, ...))
}

discern_select <- function(x, y, batch = NULL, ...) {
  find_features("select", x, y, list(batch = batch), list(...))
}

find_features <- function(command, x, y, columns, options) {
  annotations <- c(list(class = y), Filter(Negate(is.null), columns))
  x <- with_numbers(x)
  made <- run_discern(command, x, annotations, c(options, exact_classes = TRUE))
  details <- jsonlite::fromJSON(made$json)
  levels <- levels(as.factor(y))
  if (!is.null(options[["versus_rest"]])) {
    levels <- levels[trimws(levels) %in% names(details$classes)]
  }
  structure(
    list(
      features = details$features$name, details = details, json = made$json, text = made$text,
      distances = details$distances,
      levels = levels, numbers = if (is.data.frame(x)) names(Filter(is.numeric, x)) else colnames(x)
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
