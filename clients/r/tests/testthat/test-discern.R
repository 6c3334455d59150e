command <- Sys.which(Sys.getenv("DISCERN_COMMAND", "discern"))
skip_if(command == "", "The command discern is not on the PATH, or in DISCERN_COMMAND.")

set.seed(1)
y <- factor(rep(c("T", "B", "NK"), 30), c("T", "B", "NK"))
rates <- matrix(0.3, 90, 12, dimnames = list(NULL, paste0("g\u00e8ne,", 1:12)))
rates[cbind(1:90, as.integer(y))] <- 6
x <- array(stats::rpois(length(rates), rates), dim(rates), dimnames(rates))

test_that("each kind of table gives the panel of the command line", {
  file <- tempfile(fileext = ".csv")
  lines <- c(
    paste0("\"", c(colnames(x), "class"), "\"", collapse = ","),
    paste(apply(x, 1, paste, collapse = ","), y, sep = ",")
  )
  writeLines(enc2utf8(lines), file, useBytes = TRUE)
  printed <- processx::run(command, c("panel", file, "--size", "4", "--json"), encoding = "UTF-8")
  expected <- jsonlite::fromJSON(printed$stdout)

  for (table in list(x, as.data.frame(x), Matrix::Matrix(x, sparse = TRUE))) {
    panel <- discern_panel(table, y, 4)
    expect_equal(as.data.frame(panel), expected$features)
    expect_identical(panel$details$loss, expected$loss)
  }
  expect_output(print(panel), "greatest possible fall in loss")
})

test_that("a panel and a set classify new samples", {
  table <- data.frame(x[, 1:3], site = ifelse(y == "B", "north", NA), check.names = FALSE)
  panel <- discern_panel(table, y, 3, include = colnames(x)[2:3], batch = rep(1:2, 45))
  chosen <- discern_select(x, y, alpha = 1, cap_demand = TRUE)

  probabilities <- predict(panel, table[4:1], "prob", batch = rep(1:2, 45))

  expect_equal(colnames(probabilities), levels(y))
  expect_gt(mean(max.col(probabilities) == as.integer(y)), 0.9)
  expect_gt(mean(predict(chosen, x) == y, na.rm = TRUE), 0.9)
  expect_length(list.files(tempdir(), "^discern-"), 0)
})

test_that("errors name the arguments of R", {
  expect_error(discern_panel(x, y, 2, min_per_class = 1), "`min_per_class` 1 needs 3")
  expect_error(discern_panel(t(x), y, 2), "`y` has 90 values, but `x` has 12 rows")
})

test_that("predictions have every level of y, and the rest", {
  wider <- factor(y, c("unused", levels(y)))
  panel <- discern_panel(x, wider, 3)
  expect_gt(mean(predict(panel, x) == wider), 0.9)
  expect_equal(colnames(predict(panel, x, "prob")), levels(wider))

  panel <- discern_panel(x, y, 2, versus_rest = "B")
  expect_gt(mean(predict(panel, x) == ifelse(y == "B", "B", "rest")), 0.9)
  expect_equal(colnames(predict(panel, x, "prob")), c("B", "rest"))

  probabilities <- predict(discern_panel(x, y, 2, classes = c("NK", "T")), x[y != "B", ], "prob")
  expect_equal(rowSums(probabilities[, c("T", "NK")]), rep(1, 60), tolerance = 1e-3)
})

test_that("named classes go by name, in every kind of Matrix", {
  rownames(x) <- names(y) <- paste0("cell", 1:90)
  loss <- discern_panel(x, y, 3)$details$loss

  for (kind in c("TsparseMatrix", "RsparseMatrix")) {
    table <- methods::as(Matrix::Matrix(x, sparse = TRUE), kind)
    expect_identical(discern_panel(table, sort(y), 3)$details$loss, loss)
  }
  names(y)[2] <- "other"
  expect_error(discern_panel(x, y, 3), "no single value for the row cell2")
})

test_that("a sample of no known class is marked, and an empty one has no answer", {
  panel <- discern_panel(x, y, 3)
  new <- rbind(x, 7, NA)

  unlike <- suppressWarnings(predict(panel, new, "unlike"))

  expect_identical(unlike[91:92], c(TRUE, NA))
  expect_lt(mean(unlike[1:90]), 0.15)
  expect_true(all(is.na(suppressWarnings(predict(panel, new, "prob"))[92, ])))
})

test_that("numbers that are held as text are numbers", {
  texts <- as.data.frame(array(as.character(x), dim(x), dimnames(x)))

  panel <- discern_panel(texts, y, 3)

  expect_identical(panel$details$loss, discern_panel(x, y, 3)$details$loss)
  expect_gt(mean(predict(panel, texts) == y), 0.9)
})

test_that("the size is chosen if it is not given", {
  panel <- discern_panel(x, y)
  expect_true(length(panel$features) %in% 2:3)
  expect_equal(discern_panel(x, y, "auto")$features, panel$features)
})

test_that("a panel has limits on expression, distances, and a gene that marks nothing", {
  table <- cbind(x, loud = 100 * (y == "B"), faint = 0.01 * (y == "T"), flat = 0:89 %/% 3 %% 2)
  panel <- discern_panel(table, y, 4, include = "flat", max_expression = 50, min_expression = 0.1)

  expect_equal(panel$details$allowed, ncol(table) - 2)
  expect_length(as.data.frame(panel)$highIn[[which(panel$features == "flat")]], 0)
  expect_output(print(panel), "flat")
  expect_output(print(as.data.frame(panel)), "flat")
  expect_equal(dim(panel$distances), c(3, 3))
  expect_gt(min(panel$distances$distance), 2)
})

test_that("a hierarchy is given as batches are", {
  panel <- discern_panel(x, y, 3, hierarchy = ifelse(y == "B", "humoral", "cellular"))
  expect_equal(panel$details$lineages, list(B = "humoral", NK = "cellular", T = "cellular"))
})
