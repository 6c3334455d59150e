// A job's report as a part of the page, so that it scrolls, prints and saves like the rest.
// The shadow root keeps its styles and ids to itself, and the page's policy lets no script in it run.

class Report extends HTMLElement {
  /** The report as the server sends it. */
  set page(page) {
    const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`${page.match(/<style>(.*?)<\/style>/s)[1]} body { padding: 0 } .source { display: none }`);
    root.adoptedStyleSheets = [sheet];
    const body = document.createElement("body");
    body.innerHTML = page.slice(page.indexOf("<body>"), page.lastIndexOf("<script>"));
    root.replaceChildren(body);
    globalThis.enhanceReport(root);
    for (const link of root.querySelectorAll("a[href^='#']")) {
      // The address is for jobs.
      link.onclick = (event) => {
        event.preventDefault();
        root.getElementById(link.hash.slice(1))?.scrollIntoView();
      };
    }
  }
}

customElements.define("discern-report", Report);
