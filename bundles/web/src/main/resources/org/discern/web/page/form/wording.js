// The server words its messages for a command line. Here they get the page's names for things.
import { state } from "../state.js";
import { keyOf, labelOf } from "./options.js";

/** An option, and the word in capitals that may stand for its value. */
const OPTION = /(?<![\w"-])--([a-z][a-z-]*[a-z])(?: (?:NAMES?|FILE|COLUMNS?|ID|N|K)\b)?/g;

const exists = (key) => Object.values(state.commands).some((options) => key in options);

/** The keys of the options that a message mentions. */
export const mentioned = (text) => [...new Set([...text.matchAll(OPTION)].map((match) => keyOf(match[1])))];

const REWORDED = [
  [
    /^\S+ must be the id of an uploaded file or the number of a job.*/,
    "The job that made this panel has been removed.",
  ],
  [/^\S+ must be the id of an uploaded file.*/, "A file is no longer on the server. Choose it again."],
  [/GET \/api\/jobs lists them/, "It may have been removed"],
  [/Delete a table, remove a job, or have diskMegabytes raised/, "Make room under “Jobs and files”"],
  [/,? (as )?with JAVA_OPTS=-Xmx\w*/, " (whoever runs the server can do that)"],
  [/,? or raise \w+ in the configuration [\w.]*\w/, " or try again later"],
  [/'?discern[: ]panel'?/, "a panel"],
  [/'?discern[: ]select'?/, "the exact set"],
  [/” (\d+) “/g, "” to $1 and “"],
  [/, from {2}'discern plugins'|, or those in @FILE,| May be repeated\./g, ""],
  [/,? such as '\^.*\$\)'/, " such as ^HLA-"],
  [/\b([Gg])ive(?= “)|\bpass(?= “)/g, (_, first) => (first === "G" ? "Set" : "set")],
];

/** A message without the sentences that advise what the page cannot do. */
export function plain(text) {
  const labelled = text.replace(OPTION, (all, name) => (exists(keyOf(name)) ? `“${labelOf(keyOf(name))}”` : all));
  const sentences = REWORDED.reduce((all, [old, now]) => all.replace(old, now), labelled).split(/(?<=\.)(?=\s)/);
  return sentences
    .filter((sentence, at) => at === 0 || !(mentioned(sentence).length || /\bdiscern[: ][a-z]/.test(sentence)))
    .join("")
    .replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1));
}
