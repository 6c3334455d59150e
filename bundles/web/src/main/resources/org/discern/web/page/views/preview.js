// The first rows and columns of a table, each marked with what it is used for.
import { html } from "../lit/lit-html.js";

const USES = {
  class: "class",
  outcome: "outcome",
  time: "time",
  event: "event",
  adjust: "covariate",
  batch: "batch",
  hierarchy: "coarse class",
  group: "donor",
};
const FEW_FEATURES = 6;
const FEW_OTHERS = 3;
const FEW_NAMES = 12;

const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

const some = (names) => names.slice(0, FEW_NAMES).join(", ") + (names.length > FEW_NAMES ? " and more" : "");

function summary({ samples, features, missing, classes }) {
  const sizes = Object.entries(classes).map(([name, size]) => `${name} (${size.toLocaleString("en")})`);
  return html`<p id="summary"><b>${count(samples, "sample")} and ${count(features, "feature")}</b>${
    missing ? `, with ${count(missing, "missing value")}` : ""
  }. ${sizes.length ? `The classes are ${some(sizes)}.` : ""}</p>`;
}

/** Until the reading is whole, nothing is marked but the names. */
export function preview(result, whole) {
  const { samples, variables } = result.preview;
  const used = (use) => variables.filter((column) => column.use === use && column.values.length);
  const columns = whole
    ? [
        ...Object.keys(USES).flatMap(used),
        ...used("left out").slice(0, FEW_OTHERS),
        ...used("feature").slice(0, FEW_FEATURES),
        ...used("").slice(0, FEW_OTHERS),
      ]
    : variables.slice(0, FEW_FEATURES + FEW_OTHERS);
  const kind = ({ use }) => (!whole ? "" : use in USES ? "target" : use === "feature" ? "feature" : "unused");
  const mark = ({ use }) => (whole ? (USES[use] ?? (use || "not used")) : "");
  const reasons = [...new Set(variables.map((column) => column.reason).filter((reason) => whole && reason))];
  const leftOut = (reason) => some(variables.filter((column) => column.reason === reason).map((column) => column.name));
  return html`${whole ? summary(result) : ""}
    <div class="scroll" tabindex="0" role="region" aria-label="The first samples and columns"><table id="preview">
      <thead><tr><th class="names"><small>names</small>Sample</th>
        ${columns.map((column) => html`<th class=${kind(column)}><small>${mark(column)}</small>${column.name}</th>`)}</tr></thead>
      <tbody>${samples.map(
        (name, row) =>
          html`<tr><td>${name}</td>${columns.map((column) => html`<td class=${kind(column)}>${column.values[row]}</td>`)}</tr>`,
      )}</tbody>
    </table></div>
    ${reasons.map((reason) => html`<p class="hint left-out">Left out (${reason}): ${leftOut(reason)}.</p>`)}
    ${
      whole
        ? html`<p class="hint">Read with ${Object.entries(result.input.assumptions)
            .map((pair) => pair.join(": "))
            .join("; ")}.</p>`
        : ""
    }`;
}
