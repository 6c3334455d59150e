# Plots of results. The caller's graphical arguments replace the defaults.

draw <- function(painter, defaults, ...) {
  do.call(painter, utils::modifyList(defaults, list(...)))
}

plot.discern_panel <- function(x, ...) {
  rise <- stats::setNames(x$details$features$lossWithout - x$details$loss, x$features)
  draw(graphics::dotchart, list(x = sort(rise), xlab = "Rise in loss without the feature"), ...)
  invisible(x)
}

plot.discern_regression <- function(x, ...) {
  held <- x$details$heldOut
  if (is.null(held)) {
    return(NextMethod())
  }
  if (x$family == "gaussian") {
    draw(plot, list(
      x = held$points$observed, y = held$points$predicted,
      xlab = "Observed", ylab = "Predicted when held out"
    ), ...)
    graphics::abline(0, 1, lty = 2)
  } else {
    steps <- held$curves$steps
    draw(plot, list(
      x = range(unlist(lapply(steps, `[[`, "time"))), y = 0:1, type = "n",
      xlab = "Time", ylab = "Share of held-out samples with no event"
    ), ...)
    for (i in seq_along(steps)) graphics::lines(steps[[i]][c("time", "share")], type = "s", lty = i)
    graphics::legend("topright", held$curves$group, lty = seq_along(steps), bty = "n")
  }
  invisible(x)
}

plot.discern_evaluation <- function(x, ...) {
  rows <- as.data.frame(x)
  if (is.null(rows[["size"]])) {
    shares <- rev(utils::head(stats::setNames(rows$share, rows$name), 30))
    draw(graphics::dotchart, list(x = shares, xlab = "Share of folds that chose the feature"), ...)
  } else {
    outcome <- x$details[["outcome"]]
    score <- if (is.null(outcome[["event"]])) "R squared" else "Concordance"
    draw(plot, list(
      x = rows$size, y = if (is.null(outcome)) rows$balancedAccuracy else rows$value, type = "b",
      xlab = "Size",
      ylab = paste(if (is.null(outcome)) "Balanced accuracy" else score, "when held out")
    ), ...)
  }
  invisible(x)
}
