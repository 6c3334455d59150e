package org.discern.internal.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletionStage;

/**
 * Where a command runs. Commands write UTF-8, whatever the locale.
 *
 * @param directory what relative paths are resolved against
 * @param width the terminal's columns, or 0 if unknown
 * @param height the terminal's rows, or 0 if unknown
 * @param interrupt completed on Ctrl-C. The command then prints and saves what it has, and returns
 *     130 soon, whatever step it is in.
 */
public record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Path directory,
    boolean outIsTerminal,
    boolean errIsTerminal,
    int width,
    int height,
    CompletionStage<Void> interrupt) {}
