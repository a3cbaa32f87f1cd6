import cytoscape, { type StylesheetJson } from "cytoscape";
import { byId } from "../dom";
import { elementsOf, fitsBetterTurned, GROUP_COLOURS, type Scene } from "./graph-elements";

const MOST_FITTED_ZOOM = 1.4;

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
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => cy.style(styles()));
    new ResizeObserver(() => this.fit()).observe(this.container);
  }

  show(scene: Scene | undefined, legend = ""): void {
    byId("figure").hidden = !scene;
    byId("legend").textContent = legend;
    this.cy.elements().remove();
    if (!scene) return;
    this.cy.add(elementsOf(scene, fitsBetterTurned(scene.picture, this.container.getBoundingClientRect())));
    this.fit();
  }

  private fit(): void {
    const { cy } = this;
    cy.userPanningEnabled(false).resize().fit(undefined, 14);
    if (cy.zoom() > MOST_FITTED_ZOOM) cy.zoom(MOST_FITTED_ZOOM).center();
  }
}

function styles(): StylesheetJson {
  const [card, ink, soft, box, bad] = ["card", "ink", "soft", "box", "bad"].map((name) =>
    getComputedStyle(document.body).getPropertyValue(`--${name}`),
  );
  const text = { label: "data(label)", color: ink, "font-family": "system-ui, sans-serif" };
  return [
    { selector: "node", style: { ...text, shape: "round-rectangle", width: "data(width)", "text-valign": "center" } },
    {
      selector: ".agent",
      style: {
        height: 32,
        "font-size": 15,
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
    { selector: ".chore", style: { height: 20, "font-size": 13, "background-color": card } },
    {
      selector: "edge",
      style: {
        ...text,
        color: soft,
        "font-size": 13,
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
