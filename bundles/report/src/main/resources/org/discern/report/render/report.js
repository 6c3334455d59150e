const FIRST_ROWS = 20;
const UNPAGED_ROWS = 40;
const PRINTED_ROWS = 500;
const SVG = "http://www.w3.org/2000/svg";
const collator = new Intl.Collator("en", { numeric: true });
const grouped = (number) => number.toLocaleString("en");

/** Saves the wide drawing whichever is on show, so that the file is the same on any screen. */
function offerSaving(figure) {
  const button = figure.querySelector(".save");
  button.hidden = false;
  button.addEventListener("click", () => {
    const svg = figure.querySelector(".wide svg").cloneNode(true);
    svg.querySelector(".cursor")?.remove();
    svg.removeAttribute("tabindex");
    for (const image of svg.querySelectorAll("image")) {
      // Drawing programs read only the link of SVG 1.1.
      image.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", image.getAttribute("href"));
      image.removeAttribute("href");
    }
    const text = new XMLSerializer().serializeToString(svg);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    link.download = `${figure.dataset.name}.svg`;
    link.click();
  });
}

/** Names the cell of a heat map that the pointer or the arrow keys are on. */
function offerReadout(readout) {
  const drawing = readout.parentElement;
  const svg = drawing.querySelector("svg");
  const cells = svg.querySelector(".cells");
  const rows = drawing.querySelector(".rows").content.children;
  const columns = drawing.querySelector(".columns").content.children;
  const cursor = document.createElementNS(SVG, "path");
  cursor.setAttribute("class", "cursor");
  cursor.setAttribute("fill", "none");
  cursor.setAttribute("stroke", "#d55e00");
  svg.append(cursor);
  svg.setAttribute("tabindex", "0");
  readout.hidden = false;
  let row = 0;
  let column = 0;

  function show(toRow, toColumn) {
    row = Math.max(0, Math.min(rows.length - 1, toRow));
    column = Math.max(0, Math.min(columns.length - 1, toColumn));
    const { x, y, width, height } = cells.getBBox();
    const across = width / columns.length;
    const down = height / rows.length;
    cursor.setAttribute(
      "d",
      `M${x} ${y + row * down}h${width}v${down}H${x}z M${x + column * across} ${y}v${height}h${across}V${y}z`,
    );
    readout.textContent = `${rows[row].textContent} · sample ${columns[column].textContent}`;
    readout.classList.add("reading");
  }

  function point(event) {
    const box = cells.getBoundingClientRect();
    show(
      Math.floor(((event.clientY - box.top) / box.height) * rows.length),
      Math.floor(((event.clientX - box.left) / box.width) * columns.length),
    );
  }

  svg.addEventListener("pointermove", point);
  svg.addEventListener("pointerdown", point);
  svg.addEventListener("pointerleave", () => cursor.removeAttribute("d"));
  svg.addEventListener("blur", () => cursor.removeAttribute("d"));
  svg.addEventListener("keydown", (event) => {
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (step && !event.altKey && !event.metaKey) {
      const stride = event.shiftKey ? 10 : 1;
      event.preventDefault();
      show(row + stride * step[0], column + stride * step[1]);
    }
  });
}

/** Sorts, searches and pages a table. Only the rows on show are in the document. */
function enliven(listing) {
  const body = listing.querySelector("tbody");
  const headings = [...listing.querySelectorAll("th")];
  const search = listing.querySelector("input");
  const extent = listing.querySelector(".extent");
  const toggle = extent.querySelector("button");
  const rows = [...body.rows].map((element) => ({
    element,
    text: [...element.cells]
      .map((cell) => cell.textContent)
      .join("\n")
      .toLowerCase(),
  }));
  let sorted = rows;
  let all = false;

  function show(most = UNPAGED_ROWS) {
    const words = (search?.value ?? "").toLowerCase().split(/\s+/);
    const found = sorted.filter((row) => words.every((word) => row.text.includes(word)));
    const shown = all || found.length <= most ? found : found.slice(0, FIRST_ROWS);
    const fragment = document.createDocumentFragment();
    body.replaceChildren();
    for (const row of shown) fragment.append(row.element);
    body.append(fragment);
    const whole = `${grouped(rows.length)} ${extent.dataset.noun}`;
    const matches = found.length === rows.length ? whole : `${grouped(found.length)} found among ${whole}`;
    extent.firstElementChild.textContent =
      shown.length < found.length ? `The first ${shown.length} of ${matches}.` : `${matches}.`;
    toggle.textContent = all ? `Show the first ${FIRST_ROWS}` : "Show all";
    toggle.hidden = found.length <= UNPAGED_ROWS;
  }

  function sortBy(column) {
    const heading = headings[column];
    const numeric = heading.classList.contains("number");
    const before = heading.getAttribute("aria-sort");
    const sign = before === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const cell = (row) => row.element.cells[column];
    const compare = numeric
      ? (a, b) => cell(a).dataset.key - cell(b).dataset.key
      : (a, b) => collator.compare(cell(a).textContent, cell(b).textContent);
    // Empty cells come last in either direction.
    const filled = (row) => cell(row).textContent !== "";
    sorted = rows
      .filter(filled)
      .sort((a, b) => sign * compare(a, b))
      .concat(rows.filter((row) => !filled(row)));
    show();
  }

  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.type = "button";
    button.append(...heading.childNodes);
    button.addEventListener("click", () => sortBy(column));
    heading.append(button);
  });
  toggle.addEventListener("click", () => {
    all = !all;
    show();
    if (!all) {
      toggle.scrollIntoView({ block: "nearest" });
    }
  });
  if (search) {
    search.parentElement.hidden = false;
    search.addEventListener("input", () => show());
  }
  addEventListener("beforeprint", () => show(PRINTED_ROWS));
  addEventListener("afterprint", () => show());
  extent.hidden = !search && rows.length <= UNPAGED_ROWS;
  show();
  listing.classList.add("paged");
}

/** The server's page calls this too, for a report that it shows in a shadow root. */
function enhanceReport(root) {
  root.querySelectorAll(".listing").forEach(enliven);
  root.querySelectorAll("figure").forEach(offerSaving);
  root.querySelectorAll(".readout").forEach(offerReadout);
}

enhanceReport(document);
