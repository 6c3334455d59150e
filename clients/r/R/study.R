# Turns the arguments, with or without a formula, into a table and an outcome of a known family.

as_study <- function(x, y, data, family, adjust = NULL) {
  if (inherits(adjust, "formula")) adjust <- formula_columns(adjust[[length(adjust)]], NULL)
  by_formula <- inherits(x, "formula")
  if (by_formula) {
    if (is.null(data) && !missing(y)) data <- y
    if (length(x) != 3 || !is.data.frame(data)) {
      stop("A formula needs a left side and a data frame, as in y ~ ., data = d.", call. = FALSE)
    }
    y <- eval(x[[2]], data, environment(x))
    others <- setdiff(names(data), all.vars(x[[2]]))
    columns <- union(formula_columns(x[[3]], others), adjust)
    if (!all(columns %in% others)) {
      stop(
        "`data` has no column ", setdiff(columns, others)[1], " beside those of the outcome. ",
        "Add it, or take it out of the formula and `adjust`.",
        call. = FALSE
      )
    }
    x <- data[names(data) %in% columns]
  }
  family <- family_of(y, family, by_formula)
  if (family == "multinomial" && length(adjust) > 0) {
    stop("`adjust` is for a number or survival. For classes, use `include`.", call. = FALSE)
  }
  list(x = with_numbers(x), y = y, family = family, adjust = adjust)
}

of_classes <- function(x, y, data, family) {
  study <- as_study(x, y, data, family)
  if (study$family != "multinomial") {
    stop(
      "This function takes only classes. For a number or survival use discern_panel(), ",
      "which scores itself on held-out samples.",
      call. = FALSE
    )
  }
  study
}

# terms() is not used, since it makes a square matrix of all the columns that a dot stands for.
formula_columns <- function(side, dot) {
  if (is.name(side)) {
    return(if (side == ".") dot else as.character(side))
  }
  operator <- if (is.call(side) && length(side) == 3) deparse(side[[1]])
  if (!isTRUE(operator %in% c("+", "-"))) {
    stop(
      "A formula takes only names of columns and a dot, joined by + and -. Make ",
      deparse(side)[1], " a column of its own.",
      call. = FALSE
    )
  }
  left <- formula_columns(side[[2]], dot)
  right <- formula_columns(side[[3]], dot)
  if (operator == "+") {
    return(union(left, right))
  }
  if (!all(right %in% left)) {
    stop("The formula takes away ", setdiff(right, left)[1], ", which it lacks.", call. = FALSE)
  }
  setdiff(left, right)
}

family_of <- function(y, family, by_formula) {
  if (!is.null(family)) {
    if (!isTRUE(family %in% c("binomial", "multinomial", "gaussian", "cox"))) {
      stop('`family` must be "binomial", "multinomial", "gaussian" or "cox".', call. = FALSE)
    }
    if ((family == "cox") != inherits(y, "Surv") || (family == "gaussian" && !is.numeric(y))) {
      stop(
        "`y` does not suit `family`. \"cox\" takes Surv(time, event), \"gaussian\" numbers, ",
        "and the others classes.",
        call. = FALSE
      )
    }
    return(sub("binomial", "multinomial", family))
  }
  if (inherits(y, "Surv")) {
    return("cox")
  }
  counts <- if (is.numeric(y)) table(y)
  if (length(counts) <= 2) {
    return("multinomial")
  }
  measured <- length(counts) > 10 && (any(y %% 1 != 0, na.rm = TRUE) || mean(counts <= 2) > 0.25)
  if (measured == by_formula) {
    return(if (measured) "gaussian" else "multinomial")
  }
  stop(
    "The outcome has ", length(counts), " different numbers. To predict the number, give ",
    "discern_panel() family = \"gaussian\". If they are classes, wrap them in factor().",
    call. = FALSE
  )
}
