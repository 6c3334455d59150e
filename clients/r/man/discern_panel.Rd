\name{discern_panel}
\alias{discern_panel}
\alias{discern_select}
\alias{print.discern_result}
\alias{as.data.frame.discern_result}
\alias{predict.discern_result}
\alias{discern_evaluate}
\alias{predict.discern_regression}
\alias{coef.discern_panel}
\alias{coef.discern_regression}
\alias{plot.discern_panel}
\alias{plot.discern_regression}
\alias{plot.discern_evaluation}
\alias{print.discern_evaluation}
\alias{as.data.frame.discern_evaluation}
\title{Find a Few Features That Predict Classes, a Number or Survival}
\description{
\code{discern_panel} finds the \code{size} features that predict best, and a bound on how good any
can be. \code{discern_select} finds the fewest features in which every two samples of different
classes differ in at least alpha. \code{discern_evaluate} cross-validates panels of each \code{size},
or without one those sets. \code{discern_select} takes only classes.
}
\usage{
discern_panel(x, y, size = NULL, batch = NULL, ..., hierarchy = NULL,
  family = NULL, adjust = NULL, data = NULL)

discern_select(x, y, batch = NULL, ..., family = NULL, data = NULL)

discern_evaluate(x, y, size = NULL, batch = NULL, ..., hierarchy = NULL,
  groups = NULL, family = NULL, adjust = NULL, data = NULL)

\method{coef}{discern_panel}(object, ...)

\method{plot}{discern_panel}(x, ...)

\method{predict}{discern_regression}(object, newdata, type = c("link", "group"),
  batch = NULL, ...)

\method{print}{discern_result}(x, ...)

\method{as.data.frame}{discern_result}(x, ...)

\method{predict}{discern_result}(object, newdata, type = c("class", "prob", "unlike"),
  batch = NULL, ...)
}
\arguments{
\item{x}{A matrix, data frame or \code{Matrix} with a row for each sample. Seurat and
  Bioconductor have samples in columns, so give them through \code{t()}. Or a formula of
  columns and a dot, joined by \code{+} and \code{-}. For the methods, a result.}
\item{data}{The data frame for a formula. It may also be the second argument.}
\item{family}{\code{"gaussian"} for a number, \code{"cox"} for survival, and \code{"binomial"} or
  \code{"multinomial"} for classes. Without it, a numeric \code{y} holds classes, and is refused if
  it looks like a measurement. On the left of a formula, a measurement is a number, two values are
  classes, and other numbers are refused.}
\item{adjust}{The names of columns, or a formula such as \code{~ age + sex}. They are in the model
  of a number or of survival, but not in the panel.}
\item{groups}{Samples with one value here, such as a donor's, are held out together.}
\item{y}{The class, the number or the \code{Surv(time, event)} of each sample. One that is \code{NA} is left out. If it is named as the rows
  are, it is matched to them by name, and so are \code{batch} and \code{hierarchy}.}
\item{size}{The number of features. By default, or with \code{"auto"}, it is the smallest that
  does as well as any on held-out samples.}
\item{hierarchy}{The coarse class of each sample, such as its lineage. Confusing two of those
  costs more.}
\item{batch}{The study or batch of each sample. Only samples of one batch are compared.}
\item{...}{Options of the commands \code{discern panel}, \code{select} and \code{apply}, with
  underscores for hyphens: \code{include = c("CD3E", "LYZ")}, \code{normalize = "log-cp10k"},
  \code{max_expression = 3.5},
  \code{alpha = 2}, \code{cap_demand = TRUE}, \code{output = "report.html"}.}
\item{object}{A result.}
\item{newdata}{New samples, as \code{x}. Their features are matched by name.}
\item{type}{Whether to give each sample's class or, for a panel, its probability of each class
  or whether it is unlike every training class, as one in twenty is by chance. \code{"link"} is the
  predicted number or the logarithm of the relative hazard, and \code{"group"} low or high risk.}
}
\details{
The work is done by the command \code{discern}, which needs Java 17 or later. It is looked for in
\code{getOption("discern.command")}, then in the environment variable \code{DISCERN_COMMAND}, and
then on the \code{PATH}.
}
\value{
A result is a list with the names of the chosen \code{features}, and with all \code{details} of the
command's JSON. A panel's \code{distances} say how many standard deviations apart it sets each two
classes. \code{as.data.frame} gives a row for each feature. \code{predict} gives a factor with
the levels of \code{y}, a matrix with a column for each level, or a logical vector. For a number or
survival it gives a numeric vector.

\code{coef} gives the weights in the table's units, after any normalisation, and for classes a
column for each. They hold between the \code{low} and \code{high} of the model's terms, to which
\code{predict} clips each value. \code{plot} draws what each feature adds for classes, held-out
predictions for a number, Kaplan-Meier curves for survival, and an evaluation's accuracy by size.
}
\examples{
if (nzchar(Sys.which(Sys.getenv("DISCERN_COMMAND", "discern")))) {
  panel <- discern_panel(iris[1:4], iris$Species, size = 2)
  print(panel)
  table(predict(panel, iris[1:4]), iris$Species)
}
}
