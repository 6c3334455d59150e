// From the token and a table to a job.
import { attempt, byId, element, follow, get, measures, say, submit, upload } from "./api.js";
import { addFields, loadOptions, options, values } from "./forms.js";
import { refresh, show } from "./jobs.js";

const REFRESH_MILLIS = 3000;
const [correct, ask] = [byId("correct"), byId("ask")];

/** The ids of the uploaded table and sample sheet, and the options with which they were last read. */
const chosen = { table: null, labels: null, reading: {} };
let latest = new AbortController();

/** Uploads what is new, and shows what the server makes of it. */
function read(table, sheet) {
  latest.abort();
  const { signal } = (latest = new AbortController());
  byId("read").hidden = byId("choose").hidden = true;
  return attempt("refusal", async () => {
    try {
      byId("reading").textContent = "Uploading";
      if (table) {
        // What was said of the last table does not hold for this one.
        if (chosen.table && !sheet) [chosen.labels, byId("sheet").value] = [null, ""];
        correct.reset();
        chosen.table = await upload(table);
      }
      if (sheet) chosen.labels = await upload(sheet);
      if (!chosen.table) return;
      chosen.reading = { ...(await values(correct)), ...(chosen.labels && { labels: chosen.labels }) };
      const id = await submit("inspect", chosen.table, chosen.reading);
      await follow(id, (job) => (byId("reading").textContent = job.state === "queued" ? "Waiting" : job.stage), signal);
      correct.hidden = false;
      describe(await get(`jobs/${id}/result`));
    } finally {
      byId("reading").textContent = "";
    }
  });
}

function describe({ samples, features, missing, classes, input }) {
  const counts = { Samples: samples, Features: features, Classes: Object.keys(classes).length, "Missing values": missing };
  const listed = (entries, join) => Object.entries(entries).map(join);
  byId("read").replaceChildren(
    element("dl", { className: "measures" }, ...measures(counts)),
    element("p", {}, `${input.name} has ${listed(classes, ([name, size]) => `${name} (${size})`).join(", ")}.`),
    element("p", { className: "hint" }, `Assumed: ${listed(input.assumptions, (pair) => pair.join(": ")).join("; ")}.`),
    ...input.warnings.map((text) => element("p", { className: "warning" }, text)));
  byId("read").hidden = byId("choose").hidden = false;
}

function offerOptions() {
  const command = ask.elements.command.value;
  ask.elements.size.disabled = command !== "panel";
  ask.elements.alpha.disabled = command !== "select";
  addFields(ask, command, (key) => !(key in options.inspect) && !["size", "alpha", "add", "score"].includes(key));
}

async function open() {
  try {
    await Promise.all([refresh(), loadOptions()]);
  } catch (failure) {
    byId("login").hidden = false;
    return say("offline", sessionStorage.token ? failure.message : "");
  }
  say("offline", "");
  byId("login").hidden = true;
  document.querySelector("main").hidden = false;
  addFields(correct, "inspect", (key) => key !== "class" && key !== "labels");
  offerOptions();
  const lost = () => say("offline", "The server does not answer. Its jobs go on when it is back.");
  setInterval(() => document.hidden || refresh().then(() => say("offline", ""), lost), REFRESH_MILLIS);
  if (/^#\d+$/.test(location.hash)) show(location.hash.slice(1));
}

/** A handler in the place of what the browser would do. */
const instead = (action) => (event) => {
  event.preventDefault();
  action(event);
};

byId("table").onchange = (event) => read(event.target.files[0]);
byId("sheet").onchange = (event) => read(null, event.target.files[0]);
byId("example").onclick = async () => read(new File([await (await fetch("example.csv")).blob()], "synthetic-tumours.csv"));
document.ondragover = instead(() => byId("drop").classList.add("over"));
document.ondragleave = () => byId("drop").classList.remove("over");
document.ondrop = instead((event) => {
  byId("drop").classList.remove("over");
  // Of two files the larger is the table. One that is dropped on the sheet's field is the sheet.
  const [table, sheet] = [...event.dataTransfer.files].sort((one, other) => other.size - one.size);
  if (table) event.target.closest("label")?.contains(byId("sheet")) ? read(null, table) : read(table, sheet);
});
correct.onsubmit = instead(() => read());
ask.elements.command.forEach((radio) => (radio.onchange = offerOptions));
ask.onsubmit = instead(() =>
  attempt("rejected", async () =>
    show(await submit(ask.elements.command.value, chosen.table, { ...chosen.reading, ...(await values(ask)) }))));
byId("login").onsubmit = instead(() => {
  sessionStorage.token = byId("token").value.trim();
  open();
});

const token = new URLSearchParams(location.search).get("token");
if (token) {
  sessionStorage.token = token;
  history.replaceState(null, "", location.pathname + location.hash);
}
open();
