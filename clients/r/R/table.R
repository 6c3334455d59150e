# Writes a table in the binary form that Discern's ArraysReader describes.

feature_names <- function(x) {
  if (!(is.matrix(x) && (is.numeric(x) || is.logical(x))) &&
        !is.data.frame(x) && !inherits(x, "Matrix")) {
    stop("`x` must be a numeric matrix, a data frame or a Matrix.", call. = FALSE)
  }
  names <- if (is.null(colnames(x))) paste0("V", seq_len(ncol(x))) else trimws(colnames(x))
  if (anyDuplicated(names) || anyNA(names) || any(names == "")) {
    stop("Each column of `x` needs a name of its own. See make.unique().", call. = FALSE)
  }
  names
}

# Turns those of the columns that hold numbers as text into numbers. Factors stay categories.
with_numbers <- function(x, columns = colnames(x)) {
  if (is.data.frame(x)) {
    for (j in which(names(x) %in% columns & vapply(x, is.character, TRUE))) {
      converted <- utils::type.convert(x[[j]], as.is = TRUE)
      if (is.numeric(converted)) x[[j]] <- converted
    }
  }
  x
}

number_columns <- function(x) {
  if (is.data.frame(x)) names(Filter(is.numeric, x)) else colnames(x)
}

# Values with the names of the rows go by those names, and any others by position.
in_row_order <- function(values, x, argument) {
  rows <- if (!is.data.frame(x) || .row_names_info(x) > 0) rownames(x)
  found <- rows %in% names(values)
  if (!any(found) || identical(rows, names(values))) {
    return(values)
  }
  unclear <- !found | rows %in% names(values)[duplicated(names(values))]
  if (any(unclear)) {
    stop(
      "`", argument, "` is named as the rows are, but has no single value for the row ",
      rows[unclear][1], ". Give it one, or use unname() to go by position.",
      call. = FALSE
    )
  }
  values[match(rows, names(values))]
}

write_table <- function(path, x, annotations) {
  features <- feature_names(x)
  if (inherits(x, "Matrix")) {
    x <- Reduce(methods::as, c("CsparseMatrix", "generalMatrix", "dMatrix"), x)
  }
  for (name in names(annotations)) {
    annotations[[name]] <- in_row_order(annotations[[name]], x, argument_name(name))
    if (length(annotations[[name]]) != nrow(x)) {
      stop(
        sprintf(
          "`%s` has %d values, but `x` has %d rows. Samples are rows: use t() if they are columns.",
          argument_name(name), length(annotations[[name]]), nrow(x)
        ),
        call. = FALSE
      )
    }
  }
  out <- file(path, "wb")
  on.exit(close(out))
  writeBin(c(as.raw(0), charToRaw("DISCERN-ARRAYS-2"), as.raw(0)), out)
  write_texts(if (is.null(rownames(x))) seq_len(nrow(x)) else rownames(x), out)
  write_texts(features, out)
  write_texts(names(annotations), out)
  for (values in annotations) write_texts(values, out)
  write_integers(8, out)
  for (j in seq_along(features)) {
    if (inherits(x, "dgCMatrix")) {
      held <- x@p[j] + seq_len(x@p[j + 1] - x@p[j])
      write_integers(c(length(held), x@i[held]), out)
      writeBin(x@x[held], out, endian = "little")
    } else {
      write_column(if (is.data.frame(x)) x[[j]] else x[, j], out)
    }
  }
  write_texts(character(), out)
}

write_column <- function(values, out) {
  if (is.numeric(values) || is.logical(values)) {
    write_integers(-1, out)
    writeBin(as.double(values), out, endian = "little")
  } else {
    write_integers(-2, out)
    write_texts(values, out)
  }
}

write_texts <- function(values, out) {
  texts <- enc2utf8(as.character(values))
  texts[is.na(values)] <- ""
  write_integers(c(length(texts), sum(nchar(texts, "bytes") + 1)), out)
  writeBin(texts, out, useBytes = TRUE)
}

write_integers <- function(values, out) {
  writeBin(as.integer(values), out, size = 4, endian = "little")
}
