// What the page calls each option, and when it is on offer. Types and help come from the server.
import { state } from "../state.js";

const LABELS = {
  table: "Table",
  labels: "Sample sheet",
  labelsSheet: "Worksheet of the sample sheet",
  partialNames: "Match sample names in part",
  class: "Class column",
  classes: "Keep only these classes",
  versusRest: "One class against the rest",
  exactClasses: "Keep apart classes that are spelled alike",
  featuresIn: "Features are in",
  names: "Column of row names",
  ignore: "Columns to leave out",
  keep: "Columns to use anyway",
  nominal: "Columns of categories",
  emptyClasses: "Samples with an empty class",
  samplePrefix: "Sample headings start with",
  sampleColumn: "Long table: column of samples",
  featureColumn: "Long table: column of features",
  valueColumn: "Long table: column of values",
  replicates: "Long table: join repeats by",
  normalize: "Normalisation",
  dropSamples: "Samples to leave out",
  outcome: "Outcome column",
  time: "Time column",
  event: "Event column",
  eventCode: "Value that means the event",
  adjust: "Covariates",
  batch: "Batch column",
  hierarchy: "Column of coarse classes",
  group: "Donor column",
  reader: "File format",
  sheet: "Worksheet",
  decimal: "Decimal mark",
  headerLine: "Line of the header",
  missing: "Words for a missing value",
  below: "Words for a value below the range",
  above: "Words for a value above the range",
  noConventions: "Read it as a plain table",
  size: "Number of features",
  add: "Number to add to the required features",
  score: "Only score these features",
  include: "Genes that must be in",
  exclude: "Genes that must be out",
  excludePattern: "Leave out names that match",
  costs: "Costs of features",
  minPerClass: "Least markers for each class",
  maxExpression: "Highest expression",
  minExpression: "Lowest expression",
  differences: "Also use differences of two features",
  positive: "Positive class",
  gap: "Stop at this gap to the bound",
  timeLimit: "Time limit in seconds",
  alpha: "Differences between classes (α)",
  beta: "Agreements within a class (β)",
  maxFeatures: "Most features",
  capDemand: "Ask no pair for more than it can give",
  discretizer: "How values are cut into levels",
  lp: "Solver for linear programs",
  mip: "Solver for integer programs",
  asIs: "Take the scale as it stands",
  rescale: "Rescale in any case",
  sameScale: "Never rescale",
};

/** capDemand for cap-demand. */
export const keyOf = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

export const labelOf = (key) =>
  LABELS[key] ?? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/./, (a) => a.toUpperCase());

/** The columns that each kind of target needs. */
export const TARGETS = { class: ["class"], outcome: ["outcome"], survival: ["time", "event"] };

const ONLY_FOR = {
  class: [
    ...["class", "classes", "versusRest", "exactClasses", "emptyClasses", "hierarchy", "minPerClass"],
    ...["maxExpression", "minExpression", "positive", "sensitivity", "specificity", "prevalence"],
  ],
  outcome: ["outcome", "adjust"],
  survival: ["time", "event", "eventCode", "adjust"],
};

/** Lists of features, which may be pasted, uploaded or both. */
export const FEATURE_LISTS = ["include", "exclude", "score"];

/** The description of each option that a form has now, by its key. No other is shown or sent. */
export function offered(form) {
  const elsewhere = Object.values(ONLY_FOR)
    .flat()
    .filter((key) => !ONLY_FOR[form.target].includes(key));
  const absent = [...elsewhere, "result", "preview", ...(form.files.labels ? [] : ["labelsSheet", "partialNames"])];
  return Object.fromEntries(
    Object.entries(state.commands[form.command] ?? {}).filter(([key]) => !absent.includes(key)),
  );
}

const FIXED = {
  featuresIn: ["rows", "columns"],
  emptyClasses: ["fill", "drop"],
  replicates: ["mean", "median"],
  decimal: ["point", "comma"],
};

const CLASSES = ["classes", "versusRest", "positive"];

const categories = (column) => !column.numeric || column.distinct <= 12;
const numbers = (column) => column.numeric && column.distinct > 2;
const any = () => true;

/** The options that name columns, each with a test of those that suit it. */
export const COLUMNS = {
  class: categories,
  batch: categories,
  hierarchy: categories,
  group: (column) => !column.numeric,
  outcome: numbers,
  time: numbers,
  event: (column) => column.distinct <= 3,
  adjust: (column) => column.use !== "feature" || categories(column),
  ignore: any,
  keep: (column) => column.use === "left out",
  nominal: categories,
};

export const variablesOf = (form) => form.reading?.result?.preview?.variables ?? [];

/** The values from which an option is picked, or none if it is typed. */
export function choices(form, key) {
  const levels = (use) =>
    variablesOf(form).find((column) => column.name === form.options[use] || column.use === use)?.levels;
  const plugins = state.plugins.filter((each) => each.kind === (key === "normalize" ? "normalizer" : key));
  return (
    FIXED[key] ??
    form.reading?.result?.preview?.choices[key] ??
    (CLASSES.includes(key) ? levels("class") : key === "eventCode" ? levels("event") : null) ?? [
      ...plugins.map((each) => each.id),
      ...(key === "normalize" ? ["none"] : []),
    ]
  );
}
