// The picture in which a reader builds a graph, by mouse, by touch or by keys.
import { joins } from "./address.js";
import * as edits from "./edits.js";

const { shape } = GridEditor;
const MARGIN = 26;
const WAYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const clamped = (point) => point.map((value) => Math.max(0, Math.min(Math.round(value), edits.SIDE)));

// A part is the number of a vertex, or the two of an edge, in a list.
const partOf = (element) => element.closest("[data-part]")?.dataset.part.split(".").map(Number);

export class Editor {
  // page: has `board`, `edit(change)` and `tell(words)`. Set `onedge` to take over clicks on edges.
  constructor(root, page) {
    Object.assign(this, { root, page, svg: root.querySelector("svg"), chosen: null, wrong: null, labels: [] });
    const { svg } = this;
    svg.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      this.held = { part: partOf(event.target), from: [event.clientX, event.clientY] };
      if (this.held.part) svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("pointermove", (event) => this.drag(event));
    svg.addEventListener("pointerup", (event) => {
      const { held } = this;
      this.held = null;
      if (held?.to) page.edit((board) => { board.at[held.part[0]] = held.to; });
      else if (held && !held.moved) this.click(held.part, this.pointAt(event));
    });
    svg.addEventListener("pointercancel", () => {
      this.held = null;
      this.paint();
    });
    svg.addEventListener("touchstart", (event) => partOf(event.target)?.length === 1 && event.preventDefault(), { passive: false });
    svg.addEventListener("keydown", (event) => this.press(event));
    new ResizeObserver(() => this.paint()).observe(svg.parentElement);
  }

  // The editor's points fill the picture, whatever its size.
  get scale() {
    const { width, height } = this.svg.getBoundingClientRect();
    return [width, height].map((pixels, axis) => (pixels - 2 * this.margins[axis]) / edits.SIDE);
  }

  // Long names need more room at the sides.
  get margins() {
    const { board } = this.page;
    const longest = Math.max(0, ...(board?.names ?? []).map((_, v) => [...edits.shown(board, v)].length));
    return [Math.max(MARGIN, 4.5 * Math.min(longest, 9) + 8), MARGIN];
  }

  pointAt({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return clamped([clientX - left, clientY - top].map((pixel, axis) => (pixel - this.margins[axis]) / this.scale[axis]));
  }

  drag(event) {
    const { held } = this;
    if (!held || (!held.moved && Math.hypot(event.clientX - held.from[0], event.clientY - held.from[1]) < 6)) return;
    held.moved = true;
    if (held.part?.length !== 1) return;
    held.to = this.pointAt(event);
    this.paint();
  }

  choose(part, focus = part) {
    this.chosen = part;
    this.paint(focus);
  }

  click(part, point) {
    const { page, chosen } = this;
    if (this.onedge && part?.length === 2) return this.onedge(part);
    if (!part) return chosen ? this.choose(null) : this.add(point);
    if (String(part) === String(chosen)) return this.choose(null, part);
    if (part.length === 2 || chosen?.length !== 1) return this.choose(part);
    if (page.board.edges.some((edge) => joins(edge, [...chosen, ...part]))) return this.choose(part);
    page.edit((board) => edits.addEdge(board, ...chosen, ...part));
    this.choose(null, part);
  }

  hasRoom() {
    const { board, most } = this.page;
    if (board.names.length >= most) this.page.tell(`The playground takes up to ${most} vertices.`, true);
    return board.names.length < most;
  }

  add(point = edits.emptiest(this.page.board)) {
    if (this.hasRoom()) this.choose(null, [this.page.edit((board) => edits.addVertex(board, point))]);
  }

  subdivide(part = this.chosen) {
    if (part?.length !== 2 || !this.hasRoom()) return;
    this.choose(null, [this.page.edit((board) => edits.subdivide(board, part))]);
  }

  remove(part = this.chosen) {
    if (!part) return;
    this.chosen = null;
    this.page.edit((board) => (part.length === 2 ? edits.removeEdge(board, part) : edits.removeVertex(board, part[0])));
    this.svg.focus({ preventScroll: true });
  }

  press(event) {
    const part = (event.target === this.svg ? this.chosen : partOf(event.target)) ?? undefined;
    const way = WAYS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "a") this.add();
    else if (event.key === "Escape") this.chosen ? this.choose(null, part) : this.root.querySelector("[data-do=add]").focus();
    else if (!part) return;
    else if (event.key === "Enter" || event.key === " ") this.click(part);
    else if (event.key === "Delete" || event.key === "Backspace") this.remove(part);
    else if (event.key === "s") this.subdivide(part);
    else if (!way) return;
    else if (part.length === 1) {
      this.page.edit(({ at }) => { at[part[0]] = clamped(at[part[0]].map((value, axis) => value + 40 * way[axis])); });
    }
    event.preventDefault();
    event.stopPropagation();
  }

  paint(focus = this.svg.contains(document.activeElement) && partOf(document.activeElement)) {
    const { svg, held, wrong, scale, margins, page: { board } } = this;
    if (!board || scale[0] <= 0) return;
    const pixels = board.at.map((point, v) => (held?.to && held.part[0] === v ? held.to : point)
      .map((value, axis) => margins[axis] + value * scale[axis]));
    const radius = Math.max(5, Math.min(14, 0.17 * edits.SIDE * Math.sqrt((scale[0] * scale[1]) / pixels.length) || 14));
    const part = (ends, label, look) => shape(svg, "g", {
      "data-part": ends.join("."), tabindex: 0, role: "button", "aria-label": label,
      "aria-pressed": String(ends) === String(this.chosen), class: look,
    });
    const faulty = (ends) => (wrong?.edges.some((edge) => joins(edge, ends)) ? " ot-wrong" : "");

    svg.replaceChildren();
    if (!pixels.length) shape(svg, "text", { x: "50%", y: "50%", class: "pg-empty" }, "Click anywhere to add a vertex.");
    const tags = [];
    for (const ends of board.edges) {
      const [[x1, y1], [x2, y2]] = ends.map((v) => pixels[v]);
      const label = this.labels.find(([edge]) => joins(edge, ends))?.[1];
      const free = this.onedge ? edits.flexOf(board, ends) : 0;
      const words = [label, free && `flex ${free}`].filter(Boolean).join(", ");
      const outside = this.onedge && !board.face.length && joins(board.edge, ends) ? " pg-outside" : "";
      const group = part(ends, `edge ${edits.path(board, ends)} ${words}`.trim(), `ot-edge${faulty(ends)}${outside}`);
      shape(group, "line", { x1, y1, x2, y2, class: "ot-reach" });
      shape(group, "line", { x1, y1, x2, y2 });
      if (words) tags.push([(x1 + x2) / 2, (y1 + y2) / 2, words]);
    }
    for (const [x, y, words] of tags) shape(svg, "text", { x, y: y + 5, class: "pg-tag" }, words);
    pixels.forEach(([x, y], v) => {
      const letters = [...edits.shown(board, v)];
      const name = radius < 9 ? "" : letters.length > 9 ? `${letters.slice(0, 8).join("")}…` : letters.join("");
      const side = wrong?.sides.findIndex((vertices) => vertices.includes(v)) ?? -1;
      const group = part([v], `vertex ${letters.join("")}`, `ot-vertex${side < 0 ? "" : ` pg-side-${side}`}`);
      const half = Math.max(radius, name.length * 0.32 * radius + 2);
      const box = (more, look = "") => shape(group, "rect", {
        x: x - half - more, y: y - radius - more, width: 2 * (half + more), height: 2 * (radius + more),
        rx: side === 1 ? 2 : radius + more, class: look,
      });
      shape(group, "title", {}, letters.join(""));
      box(radius / 2, "ot-reach");
      box(0);
      shape(group, "text", { x, y: y + 0.36 * radius }, name).style.fontSize = `${radius}px`;
    });
    if (focus) (svg.querySelector(`[data-part="${focus.join(".")}"]`) ?? svg).focus({ preventScroll: true });
    this.root.querySelector("[data-do=remove]").disabled = !this.chosen;
    this.root.querySelector("[data-do=subdivide]").disabled = this.chosen?.length !== 2;
  }
}
