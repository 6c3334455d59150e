package org.discern.internal.command;

import java.util.Map;

/**
 * What may stand in an argument. The shell picks out those that match what is typed.
 *
 * @param lead the start of the argument that stays as it is, such as {@code --lp=}
 * @param words what may follow the lead, each with a line about it
 * @param files whether the name of a file may follow the lead
 */
public record Completion(String lead, Map<String, String> words, boolean files) {}
