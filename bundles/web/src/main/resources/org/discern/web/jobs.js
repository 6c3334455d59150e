// The job that is shown, and the lists of jobs and plug-ins.
import { attempt, byId, call, element, follow, get, measures, say, submit, table, upload } from "./api.js";
import { takenBy } from "./forms.js";

const MOST_ROWS = 500;
const TITLES = { panel: "Panel", select: "Exact set", evaluate: "Cross-validation", apply: "Classes" };
const WITH_REPORT = ["panel", "select", "evaluate", "sweep"];

let shown;
let watching = new AbortController();

const figure = (value) => (value == null ? "–" : String(Number(value.toPrecision(4))));

export async function show(id) {
  watching.abort();
  const { signal } = (watching = new AbortController());
  history.replaceState(null, "", `#${id}`);
  byId("result").replaceChildren();
  const points = [];
  await attempt("problem", async () => {
    update(await get(`jobs/${id}`), points);
    byId("job").hidden = false;
    byId("title").focus();
    refresh();
    const job = await follow(id, (now) => update(now, points), signal);
    refresh();
    say("problem", job.problem);
    if (job.state === "done") {
      const view = await result(job);
      if (!signal.aborted) byId("result").replaceChildren(...view);
    }
  });
}

function update(job, points) {
  shown = job;
  const done = job.state === "done";
  const live = job.state === "queued" || job.state === "running";
  const solving = job.kind === "panel" || job.kind === "select";
  byId("title").textContent = `Job ${job.id}: ${TITLES[job.kind] ?? job.kind} of ${job.table}`;
  byId("stage").textContent = job.state === "queued" ? "Waiting for other jobs to end" : live ? job.stage : "";
  byId("line").textContent = job.commandLine ?? "";
  byId("cancel").hidden = !live;
  for (const button of document.querySelectorAll("[data-format]")) {
    button.hidden = !done || (button.dataset.format === "html" && !WITH_REPORT.includes(job.kind));
  }
  byId("validate").hidden = !(done && solving && job.request?.table);
  byId("classify").hidden = !(done && solving);

  const [name, best, bound] =
    job.kind === "panel" ? ["loss", job.numbers.loss, job.numbers.bound] : [job.phase, job.best, job.bound];
  if (points.length && points[0].name !== name) points.length = 0;
  if (solving && best != null) points.push({ name, time: job.seconds, best, bound });
  byId("measures").replaceChildren(
    ...(live && points.length ? measures({ [`Best ${name}`]: figure(best), "Bound (dashed)": figure(bound) }) : []));
  byId("chart").toggleAttribute("hidden", !live || points.length < 2);
  draw(points);
}

function draw(points) {
  const all = points.flatMap((point) => [point.best, point.bound ?? point.best]);
  const [low, high] = [Math.min(...all), Math.max(...all)];
  const place = (point, key) =>
    `${(600 * (point.time - points[0].time)) / (points.at(-1).time - points[0].time || 1)},` +
    `${94 - (88 * (point[key] - low)) / (high - low || 1)}`;
  for (const key of ["best", "bound"]) {
    const known = points.filter((point) => point[key] != null);
    byId(key).setAttribute("points", known.map((point) => place(point, key)).join(" "));
  }
}

const fetchResult = (id, format) =>
  call(`jobs/${id}/result`, { headers: { Accept: format === "json" ? "application/json" : `text/${format}` } });

async function result(job) {
  if (job.kind === "apply") return predictions(await get(`jobs/${job.id}/result`));
  if (!WITH_REPORT.includes(job.kind)) return [];
  const html = await (await fetchResult(job.id, "html")).text();
  const frame = element("iframe", { title: "Report", src: "frame.html", sandbox: "allow-scripts" });
  frame.addEventListener("load", () => frame.contentWindow.postMessage(html, "*"), { once: true });
  return [frame];
}

function predictions(applied) {
  const rows = applied.predictions
    .slice(0, MOST_ROWS)
    .map((row) => [row.sample, (row.class ?? "none") + (row.unlike ? " (unlike every class)" : ""), figure(row.probability ?? row.margin), row.actual ?? ""]);
  const strength = "probability" in applied.predictions[0] ? "Probability" : "Margin";
  const scored = applied.balancedAccuracy == null ? {} : { "Balanced accuracy": figure(applied.balancedAccuracy) };
  return [
    element("dl", { className: "measures" }, ...measures({ Samples: applied.samples, ...scored })),
    ...(applied.scale && !applied.rescaled ? [element("p", { className: "hint" }, applied.scale.note)] : []),
    ...[...applied.input.warnings, ...applied.warnings].map((text) => element("p", { className: "warning" }, text)),
    element("div", { className: "scroll" }, table(["Sample", "Class", strength, "Its own label"], rows)),
    element("p", { className: "hint" }, rows.length < applied.samples ? "The CSV has the other samples too." : ""),
  ];
}

/** Redraws a list only if it has changed, so that the keyboard's focus stays. */
function list(id, headings, rows, decorate = (row) => row) {
  const content = JSON.stringify(rows);
  if (byId(id).dataset.content === content) return;
  byId(id).dataset.content = content;
  const focused = byId(id).contains(document.activeElement) && document.activeElement.textContent;
  byId(id).replaceChildren(rows.length ? table(headings, rows.map(decorate)) : "None yet.");
  [...byId(id).querySelectorAll("button")].find((button) => button.textContent === focused)?.focus();
}

export async function refresh() {
  const [{ jobs }, { plugins, failedBundles }] = await Promise.all([get("jobs"), get("plugins")]);
  list(
    "jobs",
    ["Job", "State", "Submitted", "k", "Command"],
    jobs.filter((job) => job.kind !== "inspect").reverse().map((job) =>
      [job.id, job.state, new Date(job.submitted).toLocaleString(), job.k ?? "", job.commandLine ?? `${job.kind} ${job.table}`]),
    ([id, ...rest]) => [element("button", { onclick: () => show(id), ariaLabel: `Show job ${id}` }, id), ...rest]);
  list("plugins", ["Kind", "Id", "Description"], [
    ...plugins.map((each) => [each.kind, each.id + (each.default ? " (default)" : ""), each.problem ?? each.description]),
    ...failedBundles.map((each) => ["failed bundle", each.bundle, each.problem]),
  ]);
}

const then = (action) => () => attempt("problem", action);

byId("cancel").onclick = then(() => call(`jobs/${shown.id}`, { method: "DELETE" }));

byId("validate").onclick = then(async () => {
  const size = shown.kind === "panel" ? { size: shown.k } : {};
  await show(await submit("evaluate", shown.request.table, { ...takenBy("evaluate", shown.request.options ?? {}), ...size }));
});

byId("new").onchange = then(async () => {
  const id = await upload(byId("new").files[0]);
  byId("new").value = "";
  await show(await submit("apply", id, { result: String(shown.id) }));
});

for (const button of document.querySelectorAll("[data-format]")) {
  button.onclick = then(async () => {
    const href = URL.createObjectURL(await (await fetchResult(shown.id, button.dataset.format)).blob());
    element("a", { href, download: `discern-job-${shown.id}.${button.dataset.format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
