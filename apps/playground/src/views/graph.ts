import cytoscape, { type NodeSingular, type StylesheetJson } from "cytoscape";
import { byId } from "../dom";
import { elementsOf, fitsBetterTurned, GROUP_COLOURS, type Scene } from "./graph-elements";

const MOST_FITTED_ZOOM = 1.4;
/** Below this, labels are too small to read. They are then drawn larger, up to a limit at which they would collide. */
const [LEAST_LEGIBLE_ZOOM, MOST_ENLARGED] = [0.85, 1.9];

/** The picture, drawn by Cytoscape. It is still until it is zoomed, so that a finger on it scrolls the page. */
export class GraphView {
  private readonly container = byId("graph");
  private readonly cy = cytoscape({
    container: this.container,
    style: styles(),
    autoungrabify: true,
    autounselectify: true,
    userZoomingEnabled: false,
  });

  constructor(onChore: (chore: number) => void) {
    const { cy } = this;
    cy.on("tap", "[chore]", ({ target }) => onChore(target.data("chore")));
    cy.on("mouseover mouseout", "[chore]", ({ type }) => {
      this.container.style.cursor = type === "mouseover" ? "pointer" : "";
    });
    byId("zoom-fit").onclick = () => this.fit();
    byId("zoom-in").onclick = () => {
      cy.userPanningEnabled(true).zoom({
        level: 1.5 * cy.zoom(),
        renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 },
      });
    };
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.fit());
    new ResizeObserver(() => this.fit()).observe(this.container);
  }

  show(scene: Scene | undefined, legend = ""): void {
    byId("figure").hidden = !scene;
    const hasConflict = scene?.picture.chores.some(({ note }) => note === "conflict");
    byId("legend").textContent = legend + (hasConflict ? " The chores in red are the conflict." : "");
    this.cy.elements().remove();
    if (!scene) return;
    this.container.style.height = "";
    const isUpright = fitsBetterTurned(scene.picture, this.container.getBoundingClientRect());
    const { h: height } = this.cy.add(elementsOf(scene, isUpright)).boundingBox();
    // On a phone, a long picture gets a longer frame.
    const isCramped = innerWidth < 500 && 0.55 * height > this.container.clientHeight;
    if (isCramped) this.container.style.height = `${Math.min(0.55 * height, 0.95 * innerHeight)}px`;
    this.fit();
  }

  private fit(): void {
    const { cy } = this;
    const fitAt = (size: number) => {
      cy.style(styles(size));
      cy.userPanningEnabled(false).resize().fit(undefined, 8);
    };
    fitAt(1);
    if (cy.zoom() < LEAST_LEGIBLE_ZOOM) fitAt(Math.min(LEAST_LEGIBLE_ZOOM / cy.zoom(), MOST_ENLARGED));
    if (cy.zoom() > MOST_FITTED_ZOOM) cy.zoom(MOST_FITTED_ZOOM).center();
  }
}

/** `size` enlarges the boxes and their text. */
function styles(size = 1): StylesheetJson {
  const [card, ink, soft, box, bad] = ["card", "ink", "soft", "box", "bad"].map((name) =>
    getComputedStyle(document.body).getPropertyValue(`--${name}`),
  );
  const text = { label: "data(label)", color: ink, "font-family": "system-ui, sans-serif" };
  return [
    {
      selector: "node",
      style: {
        ...text,
        shape: "round-rectangle",
        width: (node: NodeSingular) => size * node.data("width"),
        height: (node: NodeSingular) => size * (15 * node.data("lines") + (node.hasClass("agent") ? 17 : 5)),
        "text-max-width": (node: NodeSingular) => `${size * node.data("width")}px`,
        "text-wrap": "wrap",
        "text-valign": "center",
      },
    },
    {
      selector: ".agent",
      style: {
        "font-size": 15 * size,
        "font-weight": "bold",
        "background-color": box,
        "border-color": soft,
        "border-width": 1,
      },
    },
    ...GROUP_COLOURS.map((colour, at) => ({
      selector: `.group-${at}`,
      style: { "background-color": colour, color: "#1c2330" },
    })),
    { selector: ".forbidden", style: { "border-color": bad, "border-width": 4, "border-style": "double" } },
    { selector: ".chore", style: { "font-size": 13 * size, "background-color": card } },
    {
      selector: "edge",
      style: {
        ...text,
        color: soft,
        "font-size": 13 * size,
        width: 1.4,
        "line-color": soft,
        "target-arrow-color": ink,
        "arrow-scale": 1.1,
        "curve-style": "bezier",
        "control-point-step-size": 44,
        "text-background-color": card,
        "text-background-opacity": 1,
        "text-background-padding": "2px",
      },
    },
    { selector: ".free", style: { "line-style": "dashed" } },
    { selector: ".held", style: { "target-arrow-shape": "triangle", "line-color": ink, width: 3.2 } },
    { selector: "edge.conflict", style: { width: 4, "line-color": bad } },
    { selector: "node.conflict", style: { color: bad, "font-weight": "bold" } },
    { selector: "edge.set-aside", style: { "line-style": "dotted" } },
    { selector: ".faded", style: { opacity: 0.25 } },
  ];
}
