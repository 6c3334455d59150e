// The HTTP API. No request stays open, since a browser has only six for all tabs together.
import { set, state } from "./state.js";

const PATIENCE_MILLIS = 20_000;

export const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

const authorization = () => `Bearer ${encodeURI(localStorage.token ?? "")}`;

/** Its status is 0 if the server was not reached. */
const failure = (status, text) => Object.assign(new Error(text), { status });

function refusal(status, body) {
  if (status === 401) {
    localStorage.removeItem("token");
    set(state, { refusedToken: true });
  }
  return failure(status, body?.detail ?? `The server answered with error ${status}. Try again.`);
}

async function call(path, options = {}) {
  const waiting = new AbortController();
  const timer = setTimeout(() => waiting.abort(), PATIENCE_MILLIS);
  const headers = { Authorization: authorization(), ...options.headers };
  const response = await fetch(`api/${path}`, { ...options, headers, signal: waiting.signal }).catch(() => null);
  clearTimeout(timer);
  // A proxy answers so for a server that is down.
  state.offline = !response || [502, 503, 504].includes(response.status);
  if (state.offline) throw failure(0, "The server does not answer. Try again when it is back.");
  if (!response.ok) throw refusal(response.status, await response.json().catch(() => null));
  return response;
}

export const get = async (path) => (await call(path)).json();

export const post = async (path, body) => (await call(path, { method: "POST", body: JSON.stringify(body) })).json();

export const remove = (path) => call(path, { method: "DELETE" });

export const result = (id, format) =>
  call(`jobs/${id}/result`, { headers: { Accept: format === "json" ? "application/json" : `text/${format}` } });

export const isLive = (job) => job.state === "queued" || job.state === "running";

/** Stores a file, and tells how many bytes have gone, which fetch cannot. */
export const upload = (file, sent, signal) =>
  new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `api/tables?name=${encodeURIComponent(file.name)}`);
    request.setRequestHeader("Authorization", authorization());
    request.responseType = "json";
    request.upload.onprogress = (event) => sent(event.loaded);
    request.onloadend = () => {
      if (request.status === 201) resolve(request.response);
      else if (request.status) reject(refusal(request.status, request.response));
      else reject(failure(0, `${file.name} did not arrive. Is the server running, and the file within its limit?`));
    };
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
