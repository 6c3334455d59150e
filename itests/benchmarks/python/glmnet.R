# Prints the seconds that glmnet's grouped multinomial path takes until it has so many genes.
arguments <- commandArgs(trailingOnly = TRUE)
x <- methods::as(Matrix::readMM(file.path(arguments[1], "x.mtx")), "CsparseMatrix")
if (arguments[3] == "dense") x <- as.matrix(x)
y <- factor(readLines(file.path(arguments[1], "y.txt")))
invisible(loadNamespace("glmnet"))
taken <- system.time(suppressWarnings(glmnet::glmnet(
  x, y,
  family = "multinomial", type.multinomial = "grouped",
  weights = as.vector(1 / table(y)[y]), dfmax = as.integer(arguments[2])
)))
cat(taken[["elapsed"]], "\n")
