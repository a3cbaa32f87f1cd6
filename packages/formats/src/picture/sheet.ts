import { textWidth } from "./curve.js";

export const COLOURS = {
  paper: "#fff",
  ink: "#1c2330",
  plain: "#4a5870",
  conflict: "#c22a1e",
  "set aside": "#7c8596",
  box: "#e8eefb",
  bar: "#4a74d6",
};

const MARGIN = 24;

/** A picture's elements, and the rectangle that they fill. */
export interface Drawing {
  readonly elements: readonly string[];
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly legend: string;
}

/** A whole SVG file: the drawing between its title and its legend, neither of which holds a user's text. */
export function sheetOf(title: string, drawing: Drawing): string {
  const { elements, legend } = drawing;
  const width = Math.ceil(Math.max(drawing.width, textWidth(title, 14), textWidth(legend, 10.5)) + 2 * MARGIN);
  const left = Math.floor(drawing.left + (drawing.width - width) / 2);
  const [top, height] = [Math.floor(drawing.top - 54), Math.ceil(drawing.height + 100)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${top} ${width} ${height}" width="${width}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="12" text-anchor="middle" fill="${COLOURS.ink}">`,
    `<title>${title}</title>`,
    `<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="${COLOURS.paper}"/>`,
    `<text x="${left + width / 2}" y="${top + 30}" font-size="15" font-weight="600">${title}</text>`,
    elements,
    `<text x="${left + width / 2}" y="${top + height - 16}" fill="${COLOURS.plain}">${legend}</text>`,
    "</svg>\n",
  ]
    .flat()
    .join("\n");
}
