// The playground: one board, its history and its address, and the tabs that look at it.
// All that is said of a graph comes from the package itself, through python.js.
import * as address from "./address.js";
import { Editor } from "./editor.js";
import { empty, sprung } from "./edits.js";
import { offerOpening } from "./opening.js";
import { Python } from "./python.js";
import { Puzzle, Quiz, Steps, WhatIf, find, sentence, showNotices } from "./tabs.js";

const root = document.querySelector("#pg");
const given = JSON.parse(find("[type='application/json']").textContent);
const graphOf = ({ names, labels, edges }) => JSON.stringify([names, labels, edges]);
const choicesOf = ({ flex, edge, face }) => JSON.stringify([flex, edge, face]);

// The graph that the reader made or opened last, as an address. A browser may refuse to keep it.
function own(fragment) {
  try {
    if (fragment) localStorage.setItem("orthotrace graph", fragment);
    return address.read(localStorage.getItem("orthotrace graph") ?? "", given.most).board;
  } catch {
    return undefined;
  }
}

class Page {
  constructor() {
    Object.assign(this, { most: given.most, view: {}, past: [], future: [] });
    this.python = new Python((news) => this.report(news));
    this.editor = new Editor(find(".ot-editor"), this);
    this.tabs = {
      draw: {}, if: new WhatIf(this), step: new Steps(this, given.results), beat: new Puzzle(this), quiz: new Quiz(this),
    };
    const first = address.read(given.examples[given.first], this.most).board;
    this.known = { graph: graphOf(first), reply: Promise.resolve(given.drawn) };
    this.listen();
    offerOpening(this);
    this.follow(own() ?? first);
  }

  listen() {
    const { editor } = this;
    const actions = {
      add: () => editor.add(),
      subdivide: () => editor.subdivide(),
      remove: () => editor.remove(),
      undo: () => this.travel(this.past, this.future),
      redo: () => this.travel(this.future, this.past),
      clear: () => {
        this.adopt(empty());
        this.turnTo("draw");
      },
      own: () => this.adopt(own() ?? this.board),
      edit: () => this.turnTo("draw"),
      run: () => this.download("steps.trace_file", { label: "" }, "trace.jsonl"),
      untangle: () => this.untangle(true),
      stop: () => {
        this.known = {};
        this.python.stop();
      },
      share: () => this.share(),
    };
    root.addEventListener("click", ({ target }) => {
      const { do: action, tab, format, extension } = target.closest("button")?.dataset ?? {};
      if (tab) this.turnTo(tab);
      if (format) this.download(this.tab === "if" ? "what_if.written" : "files.written", { format }, `drawing.${extension}`);
      actions[action]?.();
    });
    find("[name=example]").addEventListener("change", ({ target }) => target.value && this.openExample(target.value));
    document.addEventListener("keydown", (event) => {
      const typing = event.target.matches("input, textarea, select");
      // The theme would turn the page on these keys.
      if (!typing && "np.,".includes(event.key)) event.stopPropagation();
      if (typing || !(event.ctrlKey || event.metaKey) || !"zy".includes(event.key.toLowerCase())) return;
      event.preventDefault();
      if (this.tab === "beat") find(".ot-grid [data-do=undo]")?.click();
      else actions[event.shiftKey || event.key === "y" ? "redo" : "undo"]();
    });
    addEventListener("hashchange", () => this.follow(this.board));
  }

  get tab() {
    return Object.hasOwn(this.tabs, this.view.tab) ? this.view.tab : "draw";
  }

  // Shows what the address holds. Where that is no graph, `otherwise` stands in.
  follow(otherwise) {
    clearTimeout(this.timer);
    this.hash = location.hash;
    try {
      const { board, view } = address.read(location.hash.slice(1), this.most);
      this.adopt(board ?? otherwise, view);
    } catch (error) {
      this.adopt(this.board ?? empty(), { tab: "draw" });
      clearTimeout(this.timer);
      this.awaitDrawing();
      this.python.drop("drawing");
      this.shown = null;
      this.tell(`This address cannot be opened: ${error.message}.`, true);
    }
  }

  open(fragment) {
    this.adopt(address.read(fragment, this.most).board);
  }

  keep() {
    if (this.board.edges.length) own(address.write(this.board, {}));
    find("[data-do=own]").hidden = true;
  }

  openExample(name) {
    this.open(given.examples[name]);
    find("[name=example]").value = name;
    const hidden = name.startsWith("flex-") ? " That is in its skeleton, which “What if?” shows." : "";
    this.tell(sentence(find("[name=example]").selectedOptions[0].text) + hidden);
  }

  // Takes another graph. One that brings no points of its own gets some at once, and better ones soon.
  adopt(board, view) {
    const placed = Boolean(board.at);
    board.at ??= sprung(board);
    this.editor.chosen = null;
    if (this.board) this.past.push(this.board);
    this.future = [];
    this.set(board, view);
    if (!placed) this.untangle(false);
  }

  // Makes a change that can be undone, and returns what `change` returns.
  edit(change) {
    const board = structuredClone(this.board);
    const result = change(board);
    this.past.push(this.board);
    this.future = [];
    this.set(board);
    if (graphOf(board) !== graphOf(this.past.at(-1))) this.keep();
    return result;
  }

  travel(from, to) {
    if (!from.length) return;
    to.push(this.board);
    this.editor.chosen = null;
    this.set(from.pop());
  }

  set(board, view) {
    const changed = (of) => !this.board || of(board) !== of(this.board);
    const [graph, choices] = [changed(graphOf), changed(choicesOf)];
    this.board = board;
    this.python.drop("points");
    if (graph) {
      Object.assign(this.editor, { wrong: null, labels: [] });
      find("[name=example]").value = "";
      find("[data-do=own]").hidden = graphOf(own() ?? board) === graphOf(board);
      this.tell("");
    }
    this.view = { run: "", quiz: "", exercise: "", asked: "", ...(view ?? this.view) };
    this.look(!view && graph ? { step: "", grid: "", exercise: "", asked: "" } : {});
    find("[data-do=undo]").ariaDisabled = !this.past.length;
    find("[data-do=redo]").ariaDisabled = !this.future.length;
    if (graph || choices || view) this.refresh();
    else this.editor.paint();
  }

  turnTo(tab) {
    this.look({ tab: tab === "draw" ? "" : tab });
    this.refresh();
  }

  refresh() {
    const { tab, editor } = this;
    root.dataset.tab = tab;
    for (const button of root.querySelectorAll("button[data-tab]")) button.ariaPressed = button.dataset.tab === tab;
    for (const [name, other] of Object.entries(this.tabs)) if (name !== tab) other.leave?.();
    editor.onedge = tab === "if" ? (ends) => this.tabs.if.clickEdge(ends) : null;
    editor.paint();
    if (tab !== "if") this.showOptimum();
    this.tabs[tab].show?.();
  }

  // Browsers limit how often the address may change, so it follows after a pause.
  look(changes) {
    Object.assign(this.view, changes);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.writeAddress(), 120);
  }

  writeAddress() {
    if (location.hash !== this.hash) return; // a link has been followed, and its event is on the way
    history.replaceState(null, "", `#${address.write(this.board, this.view)}`);
    this.hash = location.hash;
  }

  async share() {
    this.writeAddress();
    try {
      await navigator.clipboard.writeText(location.href);
      this.tell("Copied. The link opens this graph, at this tab and step.");
    } catch {
      this.tell("Copy the link from the address bar: it holds this graph, tab and step.");
    }
  }

  ask(channel, name, more = {}) {
    const { at, ...board } = this.board;
    return this.python.ask(channel, name, { board, ...more });
  }

  optimum() {
    const graph = graphOf(this.board);
    if (this.known.graph !== graph) this.known = { graph, reply: this.ask("optimum", "drawing.optimum") };
    return this.known.reply;
  }

  async showOptimum() {
    this.python.drop("drawing");
    this.awaitDrawing();
    const asked = (this.shown = this.optimum());
    const reply = await asked;
    if (asked === this.shown && this.tab !== "if") this.showDrawing(reply);
  }

  // A drawing of an earlier graph stays in view, faded, and no longer counts.
  awaitDrawing() {
    find(".pg-says").removeAttribute("data-bends");
    find(".pg-result").ariaBusy = true;
  }

  showDrawing({ says, bends, picture, notices, error, wrong }) {
    const headline = find(".pg-says");
    headline.textContent = error ? sentence(error) : says;
    headline.classList.toggle("pg-error", Boolean(error));
    find(".pg-picture").innerHTML = picture ?? "";
    showNotices(find(".pg-result .pg-notices"), notices);
    find(".pg-result").ariaBusy = false;
    for (const button of root.querySelectorAll("[data-format]")) button.disabled = Boolean(error);
    if (!error) headline.dataset.bends = bends;
    if (wrong) {
      this.editor.wrong = wrong;
      this.editor.paint();
    }
  }

  async untangle(asked) {
    const { points } = await this.ask("points", "drawing.untangled");
    if (asked) return this.edit((board) => { board.at = points ?? sprung(board); });
    if (!points) return;
    this.board.at = points;
    this.look({});
    this.editor.paint();
    if (this.tab === "beat") this.tabs.beat.show();
  }

  async download(name, request, file) {
    const { text, error, notices = [] } = await this.ask(file, name, request);
    this.tell(error ? sentence(error) : notices.join(" "), Boolean(error));
    if (error) return;
    const href = URL.createObjectURL(new Blob([text]));
    Object.assign(document.createElement("a"), { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  tell(words, bad = false) {
    find(".pg-told").textContent = words;
    find(".pg-told").classList.toggle("pg-error", bad);
  }

  report({ progress, busy, failed }) {
    const status = find(".pg-status");
    if (status.dataset.state === "failed") return;
    clearTimeout(this.patience);
    status.dataset.state = failed ? "failed" : progress === undefined ? "ready" : "loading";
    find("progress").value = progress ?? 1;
    find(".pg-cause").textContent = failed ?? "";
    if (busy) this.patience = setTimeout(() => { status.dataset.state = "busy"; }, 700);
  }
}

new Page();
