// The page's end of worker.js: a queue of calls, of which only the newest of each channel counts.

export class Python {
  // `report` is told {progress}, {busy} or {failed} as things change.
  constructor(report) {
    this.report = report;
    this.waiting = new Map();
    this.start(earlyPython);
  }

  start({ worker, news }) {
    this.ready = false;
    this.report({ progress: 0 });
    Object.assign(this, { worker, news });
    news.onmessage = ({ data }) => {
      if (data.reply) {
        const { channel, resolve, dropped } = this.running;
        this.running = null;
        if (!dropped && !this.waiting.has(channel)) resolve(JSON.parse(data.reply));
      } else if (data.ready) this.ready = true;
      else return this.ready || this.report(data);
      this.next();
    };
  }

  // Returns a promise of the reply. It stays open for good if a newer call takes the channel.
  ask(channel, name, request) {
    return new Promise((resolve) => {
      this.waiting.delete(channel);
      this.waiting.set(channel, { channel, resolve, message: [name, JSON.stringify(request)] });
      this.next();
    });
  }

  drop(channel) {
    this.waiting.delete(channel);
    if (this.running?.channel === channel) this.running.dropped = true;
  }

  next() {
    if (!this.ready || this.running) return;
    this.running = this.waiting.get("optimum") ?? this.waiting.get("drawing") ?? this.waiting.values().next().value;
    this.report({ busy: Boolean(this.running) });
    if (!this.running) return;
    this.waiting.delete(this.running.channel);
    this.worker.postMessage(this.running.message);
  }

  // Python cannot be interrupted on a plain web server, so it starts anew.
  stop() {
    const { running } = this;
    this.worker.terminate();
    this.news.onmessage = null;
    this.running = null;
    if (running && !running.dropped && !this.waiting.has(running.channel)) running.resolve({ error: "you stopped this run" });
    this.start(startPython());
  }
}
