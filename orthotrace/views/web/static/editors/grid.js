// A grid on which to draw a graph by hand. It needs no Python, so worksheets carry it too.
//
// A drawing is {points, bends}: a grid point [x, y] for each vertex, and a list of them for each
// edge. y grows upwards. `faults` judges as geometry.py does, but names every fault at once.
window.GridEditor = (() => {
  "use strict";
  const UNIT = 44;
  const same = (p, q) => p[0] === q[0] && p[1] === q[1];
  const steps = (p, q) => Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]);
  const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
  const slanted = (p, q) => p[0] !== q[0] && p[1] !== q[1];
  const pieces = (route) => route.slice(1).map((q, k) => [route[k], q]);
  const inside = (r, [p, q]) => !same(r, p) && !same(r, q) && steps(p, r) + steps(r, q) === steps(p, q);
  const routeOf = ({ edges }, { points, bends }, e) => [points[edges[e][0]], ...bends[e], points[edges[e][1]]];

  // Returns each fault as {says, edges, at}: a sentence, the edges to blame, and perhaps a point.
  function faults(graph, drawing) {
    const edge = (e) => graph.edges[e].map((v) => graph.names[v]).join("–");
    const sites = [
      ...drawing.points.map((at, v) => ({ at, name: `vertex ${graph.names[v]}` })),
      ...drawing.bends.flatMap((list, e) => list.map((at) => ({ at, name: `a bend of ${edge(e)}` }))),
    ];
    const found = [];
    const blame = (says, edges, at) => found.push({ says, edges, at });
    sites.forEach(({ at, name }, k) => {
      const first = sites.slice(0, k).find((site) => same(site.at, at));
      if (first) blame(`${first.name} and ${name} are on the same point`, [], at);
    });
    const straight = [];
    graph.edges.forEach((_, e) => {
      const all = pieces(routeOf(graph, drawing, e));
      if (all.some((piece) => slanted(...piece))) blame(`edge ${edge(e)} is slanted`, [e]);
      all.forEach((piece, k) => {
        if (slanted(...piece) || same(...piece)) return;
        const [p, q] = piece;
        if (k && !same(...all[k - 1]) && !slanted(all[k - 1][0], q)) {
          blame(`edge ${edge(e)} makes no right angle at its bend`, [e], p);
        }
        const site = sites.find(({ at }) => inside(at, piece));
        if (site) blame(`edge ${edge(e)} runs through ${site.name}`, [e], site.at);
        straight.push({ e, piece, level: p[1] === q[1] });
      });
    });
    for (const a of straight.filter(({ level }) => level)) {
      for (const b of straight.filter(({ level }) => !level)) {
        const at = [b.piece[0][0], a.piece[0][1]];
        if (inside(at, a.piece) && inside(at, b.piece)) {
          blame(`edge ${edge(a.e)} crosses ${edge(b.e)}`, [a.e, b.e], at);
        }
      }
    }
    return found;
  }

  function shape(parent, tag, attributes = {}, words = "") {
    const made = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.textContent = words;
    return made;
  }

  const FRAME = `
    <p class="ot-how">Drag a vertex, or click it and then a grid point. Do the same with an edge to
      bend it. Keys: Tab, then arrows to move, Enter to bend, Delete to straighten.</p>
    <div class="ot-paper"><svg role="group" aria-label="The grid"></svg></div>
    <p class="ot-buttons">
      <button type="button" data-do="straighten">Remove bend</button>
      <button type="button" data-do="undo">Undo</button>
      <button type="button" data-do="restart">Start again</button>
      <button type="button" data-do="grow">More room</button>
    </p>
    <div class="ot-verdict" aria-live="polite"></div>`;

  // A part is "v3" for a vertex, "e5" for an edge, or "b5.0" for that edge's first bend.
  const numbers = (part) => part.slice(1).split(".").map(Number);

  class GridEditor {
    // graph: {names, edges}, with an edge as the numbers of its ends.
    // size: the least number of columns and rows.
    // rough: where each vertex lies at the start, in any unit, with y downwards.
    // saved: a drawing to go on from. praise: says what a valid one with so many bends is worth.
    constructor(root, { graph, size, rough, saved, praise, onchange }) {
      Object.assign(this, { root, graph, size: [...size], praise, onchange, past: [] });
      this.blank = { points: this.snapped(rough), bends: graph.edges.map(() => []) };
      this.drawing = structuredClone(saved ?? this.blank);
      root.classList.add("ot-grid");
      root.innerHTML = FRAME;
      this.svg = root.querySelector("svg");
      this.listen();
      this.paint();
    }

    // Gives each vertex the free grid point that is nearest to its place in the rough picture.
    snapped(rough) {
      const [columns, rows] = this.size;
      const free = Array.from({ length: columns * rows }, (_, k) => [k % columns, Math.floor(k / columns)]);
      const share = (point, axis) => {
        const values = rough.map((each) => each[axis]);
        return (point[axis] - Math.min(...values)) / (Math.max(...values) - Math.min(...values) || 1);
      };
      return rough.map((point) => {
        const wanted = [1 + share(point, 0) * (columns - 3), rows - 2 - share(point, 1) * (rows - 3)];
        return free.sort((p, q) => apart(p, wanted) - apart(q, wanted)).shift();
      });
    }

    listen() {
      const { svg } = this;
      svg.addEventListener("pointerdown", (event) => {
        const part = event.target.closest("[data-part]")?.dataset.part;
        this.held = { part, from: [event.clientX, event.clientY] };
        if (part) svg.setPointerCapture(event.pointerId);
      });
      svg.addEventListener("pointermove", (event) => {
        const { held } = this;
        if (!held?.part || apart(held.from, [event.clientX, event.clientY]) < 8 * !held.moved) return;
        if (!held.moved) this.remember();
        held.moved = true;
        this.chosen = held.part = this.put(held.part, this.pointAt(event)) ?? held.part;
        this.paint();
      });
      svg.addEventListener("pointerup", (event) => {
        const { held } = this;
        this.held = null;
        if (held?.moved) this.settle(null);
        else if (held) this.click(held.part, this.pointAt(event));
      });
      svg.addEventListener("pointercancel", () => {
        if (this.held?.moved) this.settle(null);
        this.held = null;
      });
      // Chromium ignores `touch-action` on the parts of an SVG.
      svg.addEventListener("touchstart", (event) => {
        if (event.target.closest("[data-part]")) event.preventDefault();
      }, { passive: false });
      svg.addEventListener("keydown", (event) => this.press(event));
      this.root.querySelector(".ot-buttons").addEventListener("click", ({ target }) => {
        if (target.dataset.do) this[target.dataset.do]();
      });
    }

    pointAt({ clientX, clientY }) {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
      return this.within([Math.round(x / UNIT), Math.round(-y / UNIT)]);
    }

    within(point) {
      return point.map((value, axis) => Math.max(0, Math.min(value, this.size[axis] - 1)));
    }

    // With something chosen, a click on an edge means the grid point below it.
    click(part, at) {
      const aimed = this.chosen && part !== this.chosen && (!part || part[0] === "e");
      if (aimed) {
        this.remember();
        this.put(this.chosen, at);
        return this.settle(null);
      }
      this.chosen = part === this.chosen ? null : part;
      this.paint();
    }

    press(event) {
      const part = event.target.dataset.part;
      const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
      if (!part || event.altKey || event.ctrlKey || event.metaKey) return;
      const [n, k] = numbers(part);
      if (way && part[0] !== "e") {
        const [x, y] = part[0] === "v" ? this.drawing.points[n] : this.drawing.bends[n][k];
        this.remember();
        this.put(part, this.within([x + way[0], y + way[1]]));
        this.changed(part);
      } else if (event.key === "Enter" && part[0] === "e") {
        const all = pieces(routeOf(this.graph, this.drawing, n));
        const [p, q] = all.find((piece) => slanted(...piece)) ?? all[0];
        const aside = p[1] === q[1] ? [p[0], p[1] + (p[1] ? -1 : 1)] : [p[0] + (p[0] ? -1 : 1), p[1]];
        this.remember();
        this.changed(this.put(part, slanted(p, q) ? [q[0], p[1]] : aside));
      } else if (event.key === "Delete" || event.key === "Backspace") {
        this.chosen = part;
        this.straighten();
      } else if (!way) return;
      event.preventDefault();
      event.stopPropagation();
    }

    // Moves a vertex or a bend, or gives an edge a bend where that is the least detour.
    put(part, at) {
      const [n, k] = numbers(part);
      const { points, bends } = this.drawing;
      if (part[0] === "v") points[n] = at;
      else if (part[0] === "b") bends[n][k] = at;
      else {
        const route = routeOf(this.graph, this.drawing, n);
        if (route.some((point) => same(point, at))) return null;
        const detours = pieces(route).map(([p, q]) => apart(p, at) + apart(at, q) - apart(p, q));
        const place = detours.indexOf(Math.min(...detours));
        bends[n].splice(place, 0, at);
        return `b${n}.${place}`;
      }
      return part;
    }

    // A bend at which its edge runs straight on is no bend.
    settle(focus) {
      this.drawing.bends.forEach((list, e) => {
        for (let k = list.length - 1; k >= 0; k -= 1) {
          const [p, at, q] = routeOf(this.graph, this.drawing, e).slice(k, k + 3);
          if (same(at, p) || same(at, q) || (!slanted(p, q) && inside(at, [p, q]))) list.splice(k, 1);
        }
      });
      this.changed(focus);
    }

    remember() {
      this.past.push(structuredClone(this.drawing));
    }

    changed(focus) {
      this.chosen = null;
      this.paint(focus);
      this.onchange?.(this.drawing);
    }

    straighten() {
      if (!this.chosen || this.chosen[0] === "v") return;
      const [e, k] = numbers(this.chosen);
      this.remember();
      this.drawing.bends[e].splice(k ?? 0, k === undefined ? Infinity : 1);
      this.changed(`e${e}`);
    }

    undo() {
      this.drawing = this.past.pop() ?? this.drawing;
      this.changed();
    }

    restart() {
      this.remember();
      this.drawing = structuredClone(this.blank);
      this.changed();
    }

    // Adds a line of the grid on all four sides.
    grow() {
      this.size = this.size.map((count) => count + 2);
      for (const { points, bends } of [this.drawing, ...this.past]) {
        for (const point of [...points, ...bends.flat()]) [point[0], point[1]] = [point[0] + 1, point[1] + 1];
      }
      this.changed();
    }

    paint(focus) {
      const { svg, graph, drawing } = this;
      const all = [...drawing.points, ...drawing.bends.flat()];
      this.size = this.size.map((count, axis) => Math.max(count, ...all.map((point) => point[axis] + 1)));
      const [width, height] = this.size.map((count) => (count - 1) * UNIT);
      const pixel = ([x, y]) => [x * UNIT, -y * UNIT];
      const found = faults(graph, drawing);
      const blamed = new Set(found.flatMap((fault) => fault.edges));
      const part = (name, label, look) => shape(svg, "g", {
        "data-part": name, tabindex: 0, role: "button", "aria-label": label,
        "aria-pressed": name === this.chosen, class: look,
      });

      svg.replaceChildren();
      svg.setAttribute("viewBox", `-24 ${-height - 24} ${width + 48} ${height + 48}`);
      svg.style.setProperty("--width", `${width + 48}px`);
      const lines = Array.from({ length: this.size[0] }, (_, x) => `M${x * UNIT} 0v${-height}`)
        .concat(Array.from({ length: this.size[1] }, (_, y) => `M0 ${-y * UNIT}h${width}`));
      shape(svg, "path", { class: "ot-lines", d: lines.join("") });
      const edgeName = (e) => graph.edges[e].map((v) => graph.names[v]).join("–");
      graph.edges.forEach((_, e) => {
        const group = part(`e${e}`, `edge ${edgeName(e)}`, `ot-edge${blamed.has(e) ? " ot-wrong" : ""}`);
        const points = routeOf(graph, drawing, e).map(pixel).join(" ");
        shape(group, "polyline", { points, class: "ot-reach" });
        shape(group, "polyline", { points });
      });
      for (const [cx, cy] of found.filter((fault) => fault.at).map((fault) => pixel(fault.at))) {
        shape(svg, "circle", { cx, cy, r: 20, class: "ot-spot" });
      }
      drawing.bends.forEach((list, e) => list.forEach((at, k) => {
        const [x, y] = pixel(at);
        const group = part(`b${e}.${k}`, `bend of ${edgeName(e)} at ${at.join(", ")}`, "ot-bend");
        shape(group, "circle", { cx: x, cy: y, r: 18, class: "ot-reach" });
        shape(group, "rect", { x: x - 6, y: y - 6, width: 12, height: 12 });
      }));
      drawing.points.forEach((at, v) => {
        const [cx, cy] = pixel(at);
        const letters = [...String(graph.names[v])];
        const group = part(`v${v}`, `vertex ${graph.names[v]} at ${at.join(", ")}`, "ot-vertex");
        shape(group, "title", {}, graph.names[v]);
        shape(group, "circle", { cx, cy, r: 20, class: "ot-reach" });
        shape(group, "circle", { cx, cy, r: 14 });
        shape(group, "text", { x: cx, y: cy + 5 }, letters.length > 3 ? `${letters.slice(0, 2).join("")}…` : letters.join(""));
      });
      if (focus) svg.querySelector(`[data-part="${focus}"]`)?.focus();
      const bent = this.chosen && this.chosen[0] !== "v" && drawing.bends[numbers(this.chosen)[0]].length;
      this.root.querySelector("[data-do=straighten]").disabled = !bent;
      this.root.querySelector("[data-do=undo]").setAttribute("aria-disabled", !this.past.length);
      this.report(found, drawing.bends.flat().length);
    }

    report(found, bends) {
      const verdict = this.root.querySelector(".ot-verdict");
      const count = `${bends} bend${bends === 1 ? "" : "s"}`;
      const says = [...new Set(found.map((fault) => fault.says))];
      const more = says.length > 3 ? `; and ${says.length - 3} more` : "";
      verdict.dataset.valid = !found.length;
      verdict.textContent = found.length
        ? `${count} so far. Not valid yet: ${says.slice(0, 3).join("; ")}${more}.`
        : `A valid drawing with ${count}. ${this.praise?.(bends) ?? ""}`;
    }
  }

  return Object.assign(GridEditor, { faults, shape });
})();
