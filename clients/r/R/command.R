# Runs the command `discern`, and puts what it says in the words of R.

discern_command <- function() {
  given <- getOption("discern.command", Sys.getenv("DISCERN_COMMAND", "discern"))
  found <- Sys.which(given)
  if (found == "") {
    stop(
      "There is no command ", given, ". Unpack Discern's tarball, and name its bin/discern with ",
      "options(discern.command = ), in DISCERN_COMMAND or on the PATH.",
      call. = FALSE
    )
  }
  # The command runs in another folder.
  file.path(normalizePath(dirname(found)), basename(found))
}

argument_name <- function(option) {
  of_y <- sub("_+$", "", option) %in% c("class", "labels", "outcome", "time", "event")
  ifelse(of_y, "y", ifelse(option == "group", "groups", gsub("-", "_", option)))
}

in_r_words <- function(text) {
  places <- gregexpr("(?<!\\S)--[a-z][a-z-]+", text, perl = TRUE)
  regmatches(text, places) <- lapply(
    regmatches(text, places),
    function(options) sprintf("`%s`", argument_name(substring(options, 3)))
  )
  text <- gsub("discern (panel|select|evaluate)( TABLE)?", "discern_\\1()", text)
  text <- gsub("discern apply( [^ ]+[.]json)?( TABLE)?", "predict()", text)
  # R has no other command, so a sentence that advises one is left out.
  other <- "(discern (inspect|verify|plugins|help|discretize|sweep|alternatives)|plugins command)"
  gsub(paste0("(?<=[.\\n]) ?[A-Z][^.\\n]*", other, "[^\\n]*?[.](?=\\s|$)"), "", text, perl = TRUE)
}

as_words <- function(options) {
  options <- Filter(function(value) length(value) > 0 && !isFALSE(value), options)
  if (length(options) > 0 && (is.null(names(options)) || any(names(options) == ""))) {
    stop("Each further argument needs the name of an option.", call. = FALSE)
  }
  words <- Map(
    function(name, value) {
      option <- paste0("--", gsub("_", "-", name))
      if (isTRUE(value)) option else paste0(option, "=", enc2utf8(as.character(value)))
    },
    names(options), options
  )
  unlist(words, use.names = FALSE)
}

# Returns what the command printed and the JSON that it saved. `saved` is an earlier result.
# `roles` has the option that names each annotation, or NA for a covariate.
run_discern <- function(command, x, annotations, options, saved = NULL,
                        roles = names(annotations)) {
  folder <- tempfile("discern-")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  write_table(file.path(folder, "x"), x, annotations)
  if (!is.null(saved)) writeBin(charToRaw(saved), file.path(folder, "object"))
  files <- names(options) %in% c("output", "costs", "checkpoint")
  options[files] <- lapply(options[files], absolute_path)
  words <- c(
    command, if (!is.null(saved)) "object", "x", as_words(options),
    sprintf("--%s=%s", roles, names(annotations))[!is.na(roles)], "--output=result.json"
  )
  ended <- processx::run(
    discern_command(), words,
    wd = folder, error_on_status = FALSE, encoding = "UTF-8", spinner = interactive()
  )
  said <- strsplit(in_r_words(ended$stderr), "(^|\n)discern: ")[[1]][-1]
  warned <- startsWith(said, "warning: ")
  for (text in said[warned]) warning(trimws(sub("warning: ", "", text)), call. = FALSE)
  if (ended$status != 0) {
    stop(trimws(if (all(warned)) ended$stderr else said[!warned]), call. = FALSE)
  }
  result <- file.path(folder, "result.json")
  json <- rawToChar(readBin(result, "raw", file.size(result)))
  Encoding(json) <- "UTF-8"
  list(text = in_r_words(ended$stdout), json = json)
}

absolute_path <- function(paths) {
  file.path(normalizePath(dirname(paths), mustWork = TRUE), basename(paths))
}
