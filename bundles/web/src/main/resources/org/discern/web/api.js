// The HTTP API, and the few ways in which text gets on the page. Nothing here writes markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function table(headings, rows) {
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  return element("table", {}, row("th", headings), ...rows.map((cells) => row("td", cells)));
}

export const measures = (values) =>
  Object.entries(values).map(([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value)));

/** Shows a refusal in its place, or hides the place. */
export function say(id, text) {
  byId(id).textContent = text ? text.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1)) : "";
  byId(id).hidden = !text;
}

/** Runs an action, and shows in that place why it failed. */
export async function attempt(id, action) {
  say(id, "");
  try {
    await action();
  } catch (failure) {
    if (failure.name !== "AbortError") say(id, failure.message);
  }
}

export async function call(path, options = {}) {
  const headers = { Authorization: `Bearer ${sessionStorage.token ?? ""}`, ...options.headers };
  const response = await fetch(`api/${path}`, { ...options, headers });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  throw Object.assign(new Error(problem.detail), { status: response.status });
}

export const get = async (path) => (await call(path)).json();

const post = async (path, body) => (await (await call(path, { method: "POST", body })).json()).id;

export const upload = (file) => post(`tables?name=${encodeURIComponent(file.name)}`, file);

export const submit = (command, table, options) => post("jobs", JSON.stringify({ command, table, options }));

/** Hands over each state of a job, and returns its last. It outlasts a restart of the server. */
export async function follow(id, changed, signal) {
  for (;;) {
    try {
      const reader = (await call(`jobs/${id}/events`, { signal })).body.pipeThrough(new TextDecoderStream()).getReader();
      for (let rest = "", part; !(part = await reader.read()).done; ) {
        const events = (rest + part.value).split("\n\n");
        rest = events.pop();
        for (const event of events.filter((each) => each.startsWith("event:"))) {
          const job = JSON.parse(event.slice(event.indexOf("data:") + 5));
          changed(job);
          if (job.state === "done" || job.state === "failed") return job;
        }
      }
    } catch (failure) {
      if (failure.name === "AbortError" || failure.status === 401) throw failure;
    }
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
}
