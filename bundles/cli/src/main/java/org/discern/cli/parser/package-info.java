/**
 * Command lines: parsing, help and completion, all derived from each command's syntax. Only this
 * package knows picocli.
 */
@NullMarked
package org.discern.cli.parser;

import org.jspecify.annotations.NullMarked;
