# A panel's model in the table's own units.

coef.discern_panel <- function(object, ...) {
  classifier <- object$details$classifier
  weights <- classifier$temperature * in_own_units(classifier$intercepts, classifier$terms)
  colnames(weights) <- classifier$classes
  weights
}

coef.discern_regression <- function(object, ...) {
  model <- object$details$model
  covariates <- model$covariates
  c(
    in_own_units(model$intercept, model$terms)[, 1],
    if (length(covariates) > 0) stats::setNames(covariates$weight, term_names(covariates, "name"))
  )
}

in_own_units <- function(intercepts, terms) {
  weights <- do.call(rbind, terms$weights) / terms$deviation
  rownames(weights) <- term_names(terms, "feature")
  rbind("(Intercept)" = intercepts - colSums(weights * terms$mean), weights)
}

term_names <- function(terms, key) {
  suffix <- function(sign, words) {
    if (is.null(words)) "" else ifelse(is.na(words), "", paste0(sign, words))
  }
  paste0(terms[[key]], suffix(" - ", terms[["subtracted"]]), suffix("=", terms[["category"]]))
}
