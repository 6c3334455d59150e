// Fetches what the screen shows.
import { get, result } from "./api.js";
import { changed, state } from "./state.js";

async function fetchCommands() {
  const [description, plugins] = await Promise.all([get("openapi.json"), get("plugins")]);
  const commands = description.components.schemas.Submission.oneOf;
  return {
    ...plugins,
    commands: Object.fromEntries(commands.map((job) => [job.title, job.properties.options.properties])),
  };
}

/** A job that has ended is asked for too, since another tab may remove it. */
async function fetchJob(id, shown) {
  try {
    shown.job = await get(`jobs/${id}`);
    if (shown.job.state === "done") shown.report ??= await (await result(id, "html")).text();
    shown.problem = "";
  } catch (failure) {
    if (failure.status === 404) shown.job = null;
    if (failure.status === 406) shown.report = "";
    else if (failure.status) shown.problem = failure.message;
  }
}

async function fetchAll() {
  const { route, shown } = state;
  if (!localStorage.token) return;
  try {
    if (!state.commands || route === "jobs") Object.assign(state, await fetchCommands());
    state.uploads = (await get("tables")).tables;
    if (route === "jobs")
      state.jobs = (await get("jobs")).jobs.filter((job) => !job.request?.options?.preview).reverse();
    else if (route) await fetchJob(route, shown);
  } catch (failure) {
    if (failure.status && failure.status !== 401) state.problem = failure.message;
  }
  changed();
}

let last = Promise.resolve();

/** One after another, so that no old answer replaces a newer one. */
export function refresh() {
  last = last.then(fetchAll, fetchAll);
  return last;
}
