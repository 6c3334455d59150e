\name{discern_panel}
\alias{discern_panel}
\alias{discern_select}
\alias{print.discern_result}
\alias{as.data.frame.discern_result}
\alias{predict.discern_result}
\title{Find a Few Features That Tell Classes Apart}
\description{
\code{discern_panel} finds the \code{size} features that classify best, and a bound on how good any
can be. \code{discern_select} finds the fewest features in which every two samples of different
classes differ in at least alpha.
}
\usage{
discern_panel(x, y, size = NULL, batch = NULL, ..., hierarchy = NULL)

discern_select(x, y, batch = NULL, ...)

\method{print}{discern_result}(x, ...)

\method{as.data.frame}{discern_result}(x, ...)

\method{predict}{discern_result}(object, newdata, type = c("class", "prob", "unlike"),
  batch = NULL, ...)
}
\arguments{
\item{x}{A matrix, data frame or \code{Matrix} with a row for each sample. Seurat and
  Bioconductor have samples in columns, so give them through \code{t()}. For the methods, a result.}
\item{y}{The class of each sample. One that is \code{NA} is left out. If it is named as the rows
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
  or whether it is unlike every training class, as one in twenty is by chance.}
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
the levels of \code{y}, a matrix with a column for each level, or a logical vector.
}
\examples{
if (nzchar(Sys.which(Sys.getenv("DISCERN_COMMAND", "discern")))) {
  panel <- discern_panel(iris[1:4], iris$Species, size = 2)
  print(panel)
  table(predict(panel, iris[1:4]), iris$Species)
}
}
