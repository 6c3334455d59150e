// All that the page knows. Each screen is drawn from this, and each request is made from it.

/** What a reload keeps of a form. The rest is work in progress. */
const KEPT = ["command", "target", "name", "files", "lastTable", "options"];

/**
 * A job as it is being asked for.
 * target: class, outcome or survival. files: the id and name of each upload, by its option's key.
 * options: texts, ticks and lists as they were entered, also those that the command does not take.
 */
export const newForm = (given) => ({
  command: "panel",
  target: "class",
  name: "",
  files: {},
  options: {},
  sending: {},
  failedUploads: {},
  open: {},
  ...given,
});

const stored = Object.entries(JSON.parse(sessionStorage.forms ?? "{}"));

export const state = {
  /** Empty for the form, "jobs" for their list, or the number of one. */
  route: "",
  /** "new", and one for each job that has been shown. */
  forms: { new: newForm(), ...Object.fromEntries(stored.map(([key, form]) => [key, newForm(form)])) },
  /** The options of each command, once the server has been reached. */
  commands: null,
  plugins: [],
  failedBundles: [],
  uploads: [],
  jobs: null,
  /** The job on the screen, with its report. Each visit has a new object, so a late answer goes nowhere. */
  shown: {},
  offline: false,
  refusedToken: false,
  /** Whether a button's request is under way. */
  acting: false,
  /** Why an action failed that belongs to no form. */
  problem: "",
};

/** Has the page drawn again. To be called after each change. */
export function changed() {
  const kept = (form) => Object.fromEntries(KEPT.map((key) => [key, form[key]]));
  sessionStorage.forms = JSON.stringify(
    Object.fromEntries(Object.entries(state.forms).map(([key, form]) => [key, kept(form)])),
  );
  dispatchEvent(new Event("statechange"));
}

export function set(object, values) {
  Object.assign(object, values);
  changed();
}
