command <- Sys.which(Sys.getenv("DISCERN_COMMAND", "discern"))
skip_if(command == "", "The command discern is not on the PATH, or in DISCERN_COMMAND.")

# What survival::Surv makes, so that the tests do not need that package.
surv <- function(time, event, type = "right") {
  structure(cbind(time = time, status = as.numeric(event)), type = type, class = "Surv")
}

plots <- function(result) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  plot(result, xlab = "Own")
  graphics::par("usr")
}

set.seed(1)
d <- as.data.frame(matrix(stats::runif(1200, 6, 10), 150, dimnames = list(NULL, paste0("g", 1:8))))
d$age <- 60 + 10 * (d$g3 - 8) + stats::rnorm(150)
d$sex <- factor(c("f", "m"))
signal <- d$g1 - d$g2 + (d$age - 60) / 5 + (d$sex == "m")
yield <- signal + stats::rnorm(150, sd = 0.3)

test_that("a number is predicted by its coefficients", {
  panel <- discern_panel(yield ~ ., cbind(d, yield), 2, adjust = ~ age + sex)

  expect_setequal(panel$features, c("g1", "g2"))
  values <- cbind("(Intercept)" = 1, as.matrix(d[1:9]), "sex=m" = d$sex == "m")
  expected <- drop(values[, names(coef(panel))] %*% coef(panel))
  expect_equal(unname(predict(panel, d)), expected, tolerance = 1e-4)
  expect_gt(stats::cor(expected, yield), 0.95)
  expect_gt(plots(panel)[2], max(yield))
  expect_no_match(panel$text, "discern [a-z]+|--[a-z]")
  expect_error(predict(panel, d[1:8]), "no column age")
  same <- discern_panel(d, yield, 2, family = "gaussian", adjust = c("age", "sex"))
  expect_equal(coef(same), coef(panel))
})

test_that("survival is never taken as classes, and its columns are no features", {
  months <- stats::rexp(150, exp(signal) / 20)
  table <- cbind(d, months = pmin(months, 60), died = months < 60)
  panel <- discern_panel(surv(months, died) ~ . - sex, data = table, size = 2, adjust = "age")

  expect_setequal(panel$features, c("g1", "g2"))
  expect_equal(panel$details$featuresRead, 8)
  expect_gt(stats::cor(predict(panel, d), signal), 0.9)
  expect_equal(as.vector(table(predict(panel, d, "group"))), c(75, 75))
  expect_gt(plots(panel)[2], 60)
  y <- surv(table$months, table$died)
  expect_equal(coef(discern_panel(as.matrix(d[1:9]), y, 2, adjust = "age")), coef(panel))
  expect_error(discern_select(d, y), "only classes")
  found <- discern_evaluate(d[1:9], y, 1:2, repeats = 1, adjust = "age")
  expect_equal(as.data.frame(found)$value[2], panel$details$heldOut$concordance$value)
  expect_gt(plots(found)[4], 0.7)
  expect_error(discern_panel(d, y, family = "binomial"), "does not suit")
  expect_error(discern_panel(d, surv(months, TRUE, "left")), "right-censored")
})

test_that("numbers stay classes unless they plainly are none", {
  expect_equal(family_of(rep(c(0.5, 1, 2), 50), NULL, FALSE), "multinomial")
  expect_equal(family_of(rep(1:30, 5), NULL, FALSE), "multinomial")
  expect_error(discern_panel(d, yield), "family = \"gaussian\"")
  expect_error(discern_panel(d, round(d$age)), "family = \"gaussian\"")
  expect_error(discern_panel(round(g1) ~ ., d), "factor()", fixed = TRUE)
  expect_error(discern_panel(g1 ~ log(g2), d), "a column of its own")
  expect_error(discern_panel(g1 ~ . - aeg, d), "takes away aeg")
})

test_that("classes have a formula, coefficients and an evaluation", {
  table <- cbind(d[1:8], kind = factor(d$g1 > d$g2))
  panel <- discern_panel(kind ~ ., table, 2)

  odds <- exp(cbind(1, as.matrix(d[rownames(coef(panel))[-1]])) %*% coef(panel))
  expect_equal(unname(odds / rowSums(odds)), unname(predict(panel, d, "prob")), tolerance = 1e-3)
  expect_gt(plots(panel)[2], 0)
  found <- discern_evaluate(kind ~ ., table, 1:2, repeats = 1, groups = rep(1:75, 2))
  expect_equal(found$details$size, 2)
  expect_equal(as.data.frame(found)$size, 1:2)
  expect_gt(plots(found)[2], 2)
  expect_no_match(c(found$text, panel$text), "discern [a-z]+|--[a-z]")
})

test_that("messages advise no shell command", {
  expect_equal(in_r_words("No. Run 'discern inspect x' to see. Go on."), "No. Go on.")
  expect_equal(in_r_words("Run discern evaluate --size 3."), "Run discern_evaluate() `size` 3.")
})
