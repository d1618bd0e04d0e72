// What each tab shows. A tab's `show` is called whenever the graph or the choices have changed.
import { groups, joins } from "./address.js";
import { flexOf, setFlex, shown } from "./edits.js";

export const find = (selector) => document.querySelector(`#pg ${selector}`);
export const sentence = (words) => `${words[0].toUpperCase()}${words.slice(1)}${/[.?]$/.test(words) ? "" : "."}`;
const numbers = (text) => (text ? text.split(".").map(Number) : []);

function element(tag, textContent, more = {}) {
  return Object.assign(document.createElement(tag), { textContent, ...more });
}

function refuse(root, why) {
  root.replaceChildren(element("p", sentence(why), { className: "pg-error" }));
}

export function showNotices(root, notices = []) {
  root.replaceChildren(...notices.map((words) => element("p", words)));
}

// Replaces some HTML, and keeps the keyboard's focus on the button that does the same.
function refill(root, html) {
  const { face, cycle } = root.contains(document.activeElement) ? document.activeElement.dataset : {};
  root.innerHTML = html;
  root.querySelector(`button[data-face="${face}"], button[data-cycle="${cycle}"]`)?.focus({ preventScroll: true });
}

export class WhatIf {
  constructor(page) {
    Object.assign(this, { page, cycle: 0 });
    const putFace = (face) => page.edit((board) => { board.face = face; });
    for (const root of [find(".pg-picture"), find(".pg-pricing")]) {
      root.addEventListener("click", ({ target }) => {
        const { face, edge, cycle } = target.closest("[data-face], [data-edge], [data-cycle]")?.dataset ?? {};
        if (face) putFace(numbers(face));
        else if (edge) this.clickEdge(numbers(edge));
        else if (cycle) {
          this.cycle = Number(cycle);
          this.show();
        }
      });
    }
    find("[name=face]").addEventListener("change", ({ target }) => putFace(numbers(target.value)));
    find("[name=labels]").addEventListener("change", () => this.label());
    find("[data-do=forget]").addEventListener("click", () => {
      page.edit((board) => Object.assign(board, { flex: [], edge: [], face: [] }));
    });
  }

  clickEdge(ends) {
    this.page.edit((board) => {
      if (find("[name=click]:checked").value === "flex") return setFlex(board, ends, (flexOf(board, ends) + 1) % 5);
      board.edge = joins(board.edge, ends) && !board.face.length ? [] : ends;
      board.face = [];
    });
  }

  async label() {
    const { page } = this;
    const wanted = find("[name=labels]").checked;
    page.python.drop("labels");
    page.editor.labels = wanted ? (await page.ask("labels", "what_if.edge_labels")).labels ?? [] : [];
    page.editor.paint();
  }

  async show() {
    const { page } = this;
    this.label();
    page.awaitDrawing();
    const reply = await page.ask("drawing", "what_if.outcome", { cycle: this.cycle });
    page.showDrawing(reply);
    refill(find(".pg-pricing"), reply.pricing ?? "");
    const faces = (reply.faces ?? []).map(([name, face]) => element("option", name, {
      value: face.join("."), selected: page.board.face.length > 0 && reply.outer.join() === face.join(),
    }));
    find("[name=face]").replaceChildren(element("option", "any", { value: "" }), ...faces);
  }

  leave() {
    this.page.python.drop("labels");
    this.page.editor.labels = [];
  }
}

// Puts a stepper from Python into `root`, at a step's number if it has that one.
function mount(root, html, step, onstep, load) {
  root.innerHTML = html;
  const [stepper, count] = [root.firstElementChild, root.querySelectorAll(".ot-steps > li").length];
  if (Number.isInteger(step) && step >= 1 && step <= count) stepper.dataset.start = step - 1;
  if (count) mountStepper(stepper, onstep, load);
}

export class Steps {
  constructor(page, results) {
    Object.assign(this, { page, results });
    find("[name=run]").addEventListener("change", ({ target }) => {
      page.look({ run: target.value, step: "", exercise: "", asked: "" });
      this.show();
    });
    find("[data-do=example]").addEventListener("click", () => page.openExample(this.result.example));
    find("[data-do=trace]").addEventListener("click", () => page.download("steps.trace_file", { label: this.label, exercise: page.view.exercise }, "trace.jsonl"));
  }

  get label() {
    return Object.hasOwn(this.results, this.page.view.run) ? this.page.view.run : "";
  }

  get result() {
    return this.results[this.label];
  }

  async show() {
    const { page, label, result } = this;
    const { exercise, asked } = page.view;
    const root = find(".pg-stepper");
    find("[name=run]").value = label;
    find(".pg-statement").replaceChildren(`${result.statement} `, element("a", "Its page", { href: result.page }));
    find(".pg-statement").hidden = !label;
    find("[data-do=example]").hidden = true;
    root.replaceChildren(element("p", "Running…"));
    const reply = await page.ask("steps", "steps.outline", { label, exercise, asked });
    showNotices(find("#pg-step .pg-notices"), reply.notices);
    find("[data-do=example]").hidden = !reply.error;
    if (reply.error) return refuse(root, reply.error);
    const load = (index) => new Promise(async (resolve) => {
      const { step, error } = await page.ask("steps", "steps.step", { label, index, exercise });
      if (error) page.tell(sentence(error), true);
      else resolve(step);
    });
    mount(root, reply.stepper, Number(page.view.step), (step) => page.look({ step }), load);
  }

  leave() {
    this.page.python.drop("steps");
    find(".pg-stepper").replaceChildren();
  }
}

export class Puzzle {
  constructor(page) {
    this.page = page;
  }

  // In the address, a drawing is each vertex's point, and then each bend's edge and point.
  saved({ names, edges }) {
    const all = groups(this.page.view.grid);
    const [points, rest] = [all.slice(0, names.length), all.slice(names.length)];
    const fits = points.length === names.length && points.every((point) => point.length === 2)
      && rest.every((bend) => bend.length === 3) && all.every((entry) => Math.max(...entry.slice(-2)) < 100);
    return fits ? { points, bends: edges.map((_, e) => rest.filter((bend) => bend[0] === e).map((bend) => bend.slice(1))) } : null;
  }

  async show() {
    const { page } = this;
    const root = element("div");
    const optimum = await page.optimum();
    find(".pg-target").textContent = "";
    find("#pg-beat .pg-grid").replaceChildren(root);
    const { board } = page;
    if (optimum.error || !board.edges.length) {
      return refuse(root, optimum.error ?? "first make a graph with some edges");
    }
    const large = board.names.length > 8 ? " For a first try, take the example prism." : "";
    find(".pg-target").textContent = `The fewest possible is ${optimum.bends}: can you match it?${large}`;
    const side = Math.ceil(1.6 * Math.sqrt(board.names.length)) + 2;
    new GridEditor(root, {
      graph: { names: board.names.map((_, v) => shown(board, v)), edges: board.edges },
      size: optimum.size.map((extent, axis) => Math.max(7, side + (innerWidth > 700 && !axis) * 4, extent + 1)),
      rough: board.at,
      saved: this.saved(board),
      praise: (bends) => (bends > optimum.bends
        ? `The optimum is ${optimum.bends}, so you can save ${bends - optimum.bends}. A vertex can be a corner too, and you may choose the outer face.`
        : "That is the optimum: no drawing has fewer."),
      onchange({ points, bends }) {
        const entries = [...points, ...bends.flatMap((list, e) => list.map((point) => [e, ...point]))];
        page.look({ grid: entries.map((entry) => entry.join(".")).join("_") });
      },
    });
  }
}

export class Quiz {
  constructor(page) {
    Object.assign(this, { page, asked: 0, right: 0 });
    const anew = () => {
      const seed = Math.floor(Math.random() * 1e6);
      page.look({ quiz: [find("[name=topic]").value, find("[name=difficulty]").value, seed].join(".") });
      this.show();
    };
    this.anew = anew;
    find("[data-do=question]").addEventListener("click", anew);
    for (const name of ["topic", "difficulty"]) find(`[name=${name}]`).addEventListener("change", anew);
  }

  async show() {
    const { page } = this;
    const [, topic, difficulty, seed] = page.view.quiz.match(/^([a-z-]*)\.(easy|medium|hard)\.(\d{1,9})$/) ?? [];
    if (!seed) return this.anew();
    if (this.posed === page.view.quiz) return;
    const [root, which] = [find(".pg-question"), { topic, difficulty, seed: Number(seed) }];
    [find("[name=topic]").value, find("[name=difficulty]").value] = [topic, difficulty];
    root.replaceChildren(element("p", "Looking for a graph that shows this well…"));
    const reply = await page.python.ask("quiz", "quiz.pose", which);
    if (reply.error) return refuse(root, reply.error);
    this.posed = page.view.quiz;
    root.innerHTML = reply.exercise;
    for (const pause of reply.pauses) await this.answered(root, pause, which);
    const { stepper, address, error } = await page.python.ask("quiz", "quiz.reveal", which);
    if (error) return;
    const [link, holder] = [element("a", "Open this graph in the editor.", { href: `#${address}` }), element("div")];
    const next = element("button", "Next question", { type: "button", onclick: this.anew });
    const ending = element("p", "");
    ending.append(next, " Below is the step that you worked out. ", link);
    root.append(ending, holder);
    mount(holder, stepper, NaN, () => {});
    next.focus({ preventScroll: true });
  }

  // Shows the blanks of one step, and waits until they have been judged.
  answered(root, html, which) {
    const form = root.appendChild(element("form"));
    form.innerHTML = `<fieldset>${html}<p><button>Check</button> If you leave a box empty, you are shown its answer.</p></fieldset>`;
    fillable(form, root.querySelector("figure svg"));
    if (form.previousElementSibling.matches("form")) form.querySelector("input, select").focus({ preventScroll: true });
    return new Promise((resolve) => form.addEventListener("submit", async (event) => {
      event.preventDefault();
      const answers = Object.fromEntries(new FormData(form));
      const { unread = {}, verdicts } = await this.page.python.ask("quiz", "quiz.check", { ...which, answers });
      const blank = (name) => form.querySelector(`[name="${name}"]`).closest(".ot-blank");
      for (const [name, why] of Object.entries(unread)) blank(name).querySelector(".ot-fault").textContent = sentence(why);
      if (!verdicts) return;
      for (const [name, { right, html: why }] of Object.entries(verdicts)) {
        blank(name).append(element("p", "", { innerHTML: why, className: right ? "pg-right" : "pg-wrong", role: "status" }));
        blank(name).querySelector("input, select").disabled = true;
        [this.asked, this.right] = [this.asked + Boolean(answers[name].trim()), this.right + right];
      }
      form.querySelector("fieldset > p").remove();
      find(".pg-score").textContent = `${this.right} of ${this.asked} right so far.`;
      resolve();
    }));
  }
}
