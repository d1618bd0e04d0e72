// Turns each list of steps that stepper.py wrote into a stepper.
(() => {
  "use strict";
  document.documentElement.classList.add("ot-scripted");

  const FRAME = `
    <div class="ot-controls">
      <button type="button" data-move="first" aria-label="First step" title="Home">|‹</button>
      <button type="button" data-move="back" aria-label="Previous step" title="←">‹ Previous</button>
      <button type="button" data-move="next" aria-label="Next step" title="→">Next ›</button>
      <button type="button" data-move="skip" aria-label="Skip the steps inside this one"
        title="Skip the steps inside this one (Shift →)">Skip »</button>
      <button type="button" data-move="last" aria-label="Last step" title="End">›|</button>
      <input type="range" min="1" step="1" aria-label="Step">
      <a class="ot-link" title="Link to this step"></a>
    </div>
    <div class="ot-now" aria-live="polite" aria-atomic="true"></div>
    <div class="ot-stage"><div class="ot-picture"></div><div class="ot-side"></div></div>
    <details class="ot-all"><summary>All steps</summary></details>`;
  const KEYS = { ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last" };
  const depthOf = (step) => Number(step.style.getPropertyValue("--depth"));

  class Stepper {
    constructor(root) {
      this.root = root;
      this.steps = [...this.find(".ot-steps").children];
      this.scenes = [...root.querySelectorAll(".ot-scene")];
      this.marks = JSON.parse(this.find(".ot-marks").textContent);
      this.samples = this.find(".ot-samples").content;
      this.parts = new Map();
      this.painted = [];

      root.insertAdjacentHTML("afterbegin", FRAME);
      root.tabIndex = 0;
      this.legend = document.createElement("div");
      this.find(".ot-picture").append(this.find(".ot-scenes"), this.legend);
      this.find(".ot-all").append(this.find(".ot-steps"));
      this.slider = this.find("input");
      this.slider.max = this.steps.length;
      if (this.steps.every((step) => !depthOf(step))) this.find("[data-move=skip]").remove();
      this.anchor();
      this.listen();
      this.show(0);
      root.classList.add("ot-ready");
    }

    find(selector) {
      return this.root.querySelector(selector);
    }

    // A step's address now leads to the top of the stepper, and not into the list.
    anchor() {
      const anchors = document.createElement("div");
      this.ids = this.steps.map((step) => step.id);
      for (const step of this.steps) {
        anchors.appendChild(document.createElement("span")).id = step.id;
        step.removeAttribute("id");
      }
      anchors.className = "ot-anchors";
      this.root.prepend(anchors);
    }

    listen() {
      this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber - 1));
      this.find(".ot-controls").addEventListener("click", (event) => {
        const button = event.target.closest("button");
        if (button) this.go(this.target(button.dataset.move));
      });
      const link = () => {
        this.steps.forEach((step, index) => {
          const says = step.querySelector(".ot-says");
          const a = Object.assign(document.createElement("a"), { href: `#${this.ids[index]}` });
          a.append(...says.childNodes);
          says.append(a);
        });
      };
      this.find(".ot-all").addEventListener("toggle", link, { once: true });
    }

    target(move) {
      const last = this.steps.length - 1;
      if (move === "skip") {
        const depth = depthOf(this.steps[this.index]);
        let after = this.index + 1;
        while (after < last && depthOf(this.steps[after]) > depth) after += 1;
        return Math.min(after, last);
      }
      const wanted = { first: 0, back: this.index - 1, next: this.index + 1, last }[move];
      return Math.max(0, Math.min(wanted, last));
    }

    // Browsers limit how often the address may change, so it follows after a pause.
    go(index) {
      this.show(index);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => history.replaceState(null, "", `#${this.ids[this.index]}`), 150);
    }

    show(index) {
      if (index === this.index) return;
      const step = this.steps[index];
      const copy = (selector) => step.querySelector(selector).cloneNode(true);
      this.steps[this.index]?.removeAttribute("aria-current");
      step.setAttribute("aria-current", "step");
      this.index = index;

      const says = copy(".ot-says");
      says.replaceChildren(says.textContent);
      this.find(".ot-now").replaceChildren(copy(".ot-result"), says);
      this.find(".ot-side").replaceChildren(copy(".ot-panels"));
      this.legend.replaceChildren(copy(".ot-legend"));
      for (const line of this.legend.querySelectorAll("li")) {
        line.prepend(this.sample(line.dataset.sample).cloneNode(true));
      }
      this.paint(step);

      const place = `Step ${index + 1} of ${this.steps.length}`;
      this.slider.value = index + 1;
      this.slider.setAttribute("aria-valuetext", place);
      Object.assign(this.find(".ot-link"), { href: `#${this.ids[index]}`, textContent: place });
      // A disabled button would drop the keyboard's focus.
      for (const button of this.root.querySelectorAll("[data-move]")) {
        button.setAttribute("aria-disabled", this.target(button.dataset.move) === index);
      }
    }

    sample(kind) {
      return this.samples.querySelector(`[data-sample="${kind}"] svg`);
    }

    // A mark is a copy of its edges and vertices, drawn below them with its sample's pen.
    paint(step) {
      const scene = this.scenes[step.dataset.scene];
      const svg = scene.querySelector("svg");
      this.scene?.classList.remove("ot-shown");
      (this.scene = scene).classList.add("ot-shown");
      if (!this.parts.has(svg)) {
        const selectors = [".edge > *, .virtual > *", ".vertex > *"];
        this.parts.set(svg, selectors.map((selector) => svg.querySelectorAll(selector)));
      }
      const marks = step.dataset.marks.split(" ").filter(Boolean).map((k) => this.marks[k]);
      const groups = new Map();
      const styles = new Map();
      for (const [style, ...places] of marks) {
        groups.set(style, this.sample(`${style} edges`).querySelector("g").cloneNode(false));
        this.parts.get(svg).forEach((parts, k) => {
          for (const place of places[k]) styles.set(parts[place], style);
        });
      }
      for (const [part, style] of styles) groups.get(style).append(part.cloneNode(false));
      for (const group of this.painted) group.remove();
      this.painted = [...groups.values()];
      svg.querySelector("title").after(...this.painted);
      reveal(svg.parentElement, this.painted.findLast((group) => group.firstChild));
    }
  }

  // In a picture that is larger than its window, scroll a mark into view.
  function reveal(frame, group) {
    if (!group) return;
    const seen = frame.getBoundingClientRect();
    let box = group.getBoundingClientRect();
    if (box.width > seen.width || box.height > seen.height) {
      box = group.firstChild.getBoundingClientRect();
    }
    if (box.left < seen.left || box.right > seen.right) {
      frame.scrollLeft += (box.left + box.right - seen.left - seen.right) / 2;
    }
    if (box.top < seen.top || box.bottom > seen.bottom) {
      frame.scrollTop += (box.top + box.bottom - seen.top - seen.bottom) / 2;
    }
  }

  function heightInView({ root }) {
    const box = root.getBoundingClientRect();
    return Math.min(box.bottom, innerHeight) - Math.max(box.top, 0);
  }

  // Keys go to the stepper with the focus. If nothing has it, ← and → go to the one most in view.
  function press(steppers, event) {
    const focus = event.target;
    if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey) return;
    if (focus.matches(".ot-fit, .ot-panel")) return;
    let stepper = steppers.find(({ root }) => root.contains(focus));
    const alone = document.documentElement.matches(".ot-page");
    if (!stepper && focus === document.body && (alone || event.key.startsWith("Arrow"))) {
      const inView = steppers.filter((each) => heightInView(each) > 0);
      stepper = inView.sort((a, b) => heightInView(b) - heightInView(a))[0];
    }
    if (!stepper) return;
    event.preventDefault();
    const skips = event.shiftKey && event.key === "ArrowRight";
    stepper.go(stepper.target(skips ? "skip" : KEYS[event.key]));
  }

  function start() {
    const lists = document.querySelectorAll("[data-trace] > .ot-steps");
    const steppers = [...lists].map((list) => new Stepper(list.parentElement));
    const follow = () => {
      for (const stepper of steppers) {
        const index = stepper.ids.indexOf(location.hash.slice(1));
        if (index < 0) continue;
        stepper.show(index);
        stepper.root.scrollIntoView({ block: "start" });
        stepper.root.focus({ preventScroll: true });
      }
    };
    follow();
    addEventListener("hashchange", follow);
    document.addEventListener("keydown", (event) => press(steppers, event));
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
})();
