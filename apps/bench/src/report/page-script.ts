// Runs in the report's page, into which it is copied. So it imports nothing.

export interface PageData {
  readonly limit: number;
  /** An unsolved instance has twice the limit. */
  readonly times: readonly { readonly name: string; readonly instance: string; readonly time: number }[];
}

const byId = (id: string) => document.getElementById(id) as HTMLElement;
const { limit, times }: PageData = JSON.parse(byId("data").textContent ?? "");

function add<Tag extends keyof HTMLElementTagNameMap>(parent: Element, tag: Tag, text = "") {
  return Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text });
}

function draw(parent: Element, tag: string, attributes: Record<string, string | number>, text = ""): Element {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text;
  return element;
}

function showScatter(figure: Element, across: string, up: string): void {
  const timesOf = (wanted: string) =>
    new Map(times.filter(({ name }) => name === wanted).map(({ instance, time }) => [instance, time]));
  const theirs = timesOf(up);
  const points = Array.from(timesOf(across)).flatMap(([instance, x]) =>
    theirs.has(instance) ? { instance, x, y: Number(theirs.get(instance)) } : [],
  );
  const wins = [points.filter(({ x, y }) => x < y), points.filter(({ x, y }) => x > y)].map(({ length }) => length);
  const summary = `Of ${points.length} instances in common, ${across} is faster on ${wins[0]}, above the diagonal, and ${up} on ${wins[1]}. An unsolved one stands at twice the time limit.`;
  figure.replaceChildren();
  const svg = draw(figure, "svg", {
    viewBox: "0 0 420 400",
    width: 420,
    role: "img",
    "aria-label": "Scatter plot",
    "font-size": 11,
  });
  add(figure, "figcaption", summary).setAttribute("aria-live", "polite");
  const low = Math.floor(
    Math.log10(points.reduce((least, { x, y }) => Math.max(Math.min(least, x, y), 0.01), limit / 10)),
  );
  const high = Math.ceil(Math.log10(2 * limit));
  const part = (time: number) => (340 * (Math.log10(Math.max(time, 0.01)) - low)) / (high - low);
  for (let power = low; power <= high; power++) {
    const [x, y, label] = [60 + part(10 ** power), 355 - part(10 ** power), (10 ** power).toLocaleString("en")];
    draw(svg, "path", { d: `M${x} 15V355M60 ${y}H400`, stroke: "#dde2ea" });
    draw(svg, "text", { x, y: 370, "text-anchor": "middle" }, label);
    draw(svg, "text", { x: 55, y: y + 4, "text-anchor": "end" }, label);
  }
  draw(svg, "path", { d: "M60 355L400 15", stroke: "#555" });
  draw(svg, "text", { x: 230, y: 392, "text-anchor": "middle" }, `${across}, wall-clock ms`);
  draw(svg, "text", { transform: "translate(12 185) rotate(-90)", "text-anchor": "middle" }, `${up}, wall-clock ms`);
  for (const { instance, x, y } of points) {
    draw(
      draw(svg, "circle", { cx: 60 + part(x), cy: 355 - part(y), r: 4.5, fill: "#2457c5", opacity: 0.75 }),
      "title",
      {},
      instance,
    );
  }
}

function setUpScatter(section: HTMLElement): void {
  const counts = new Map<string, number>();
  for (const { name } of times) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (counts.size < 2) {
    section.parentElement?.remove();
    return;
  }
  const names = Array.from(counts.keys());
  const busiest = names.toSorted((x, y) => Number(counts.get(y)) - Number(counts.get(x)));
  const selects = ["Across", "Up"].map((label, at) => {
    const select = add(add(section, "label", label), "select");
    for (const name of names) select.add(new Option(name, name, false, name === busiest[at]));
    return select;
  });
  const figure = add(section, "figure");
  section.onchange = () => showScatter(figure, selects[0].value, selects[1].value);
  showScatter(figure, selects[0].value, selects[1].value);
}

function setUpTable(region: HTMLElement): void {
  const table = region.children[0] as HTMLTableElement;
  const [headings, rows] = [Array.from(table.rows[0].cells), Array.from(table.tBodies[0].rows)];
  const label = Object.assign(document.createElement("label"), { textContent: "Only rows with the words" });
  const filter = Object.assign(add(label, "input"), { type: "search" });
  region.before(label);
  filter.oninput = () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const text = Array.from(row.cells, (cell) => cell.textContent)
        .join(" ")
        .toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
    }
  };
  headings.forEach((heading, column) => {
    const title = heading.textContent ?? "";
    heading.textContent = "";
    add(heading, "button", title).onclick = () => {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      for (const other of headings) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const compare = (x: string, y: string) => {
        if (x === "" || y === "") return +(x === "") - +(y === "");
        const [first, second] = [x, y].map((text) => Number.parseFloat(text.replaceAll(",", "")));
        return sign * (heading.className === "number" ? first - second : x.localeCompare(y));
      };
      rows.sort((x, y) => compare(x.cells[column].textContent ?? "", y.cells[column].textContent ?? ""));
      for (const row of rows) table.tBodies[0].append(row);
    };
  });
}

setUpScatter(byId("scatter"));
setUpTable(byId("cells"));
