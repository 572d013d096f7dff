// Asks a worker one question at a time, and lets a newer question overtake an older one.

/** A question that has taken this many ms is not waited for, since a new worker is soon ready. */
const PATIENCE = 250;

const source = URL.createObjectURL(new Blob([`(${self.bimorphEngine})()`], { type: "text/javascript" }));

export class Engine {
  #worker = new Worker(source);
  #isWarm = false;
  #pending = null;
  #asked = 0;

  /** Gives `{answer}` or `{failure}`, or null if a later question has come meanwhile. */
  async ask(question, onVerdict = () => {}) {
    const number = ++this.#asked;
    const isLatest = () => number === this.#asked;
    if (this.#pending) {
      // A worker that is still starting would only be replaced by another that is.
      const wait = (this.#isWarm ? PATIENCE : 6 * PATIENCE) - (performance.now() - this.#pending.since);
      await Promise.race([this.#pending.end, new Promise((resolve) => setTimeout(resolve, wait))]);
      if (!isLatest()) return null;
      if (this.#pending) this.#restart();
    }
    const end = await this.#send(question, (verdict) => isLatest() && onVerdict(verdict));
    return isLatest() ? end : null;
  }

  #send(question, onVerdict) {
    const pending = (this.#pending = { since: performance.now() });
    pending.end = new Promise((resolve) => (pending.resolve = resolve));
    // An overflow may have cut a class's initialisation short, so that worker is not trusted again.
    let isSpoilt = false;
    const receive = (message) => {
      isSpoilt ||= Boolean(message.failure) || /Limit|Internal/.test(message.verdict?.code);
      if (message.verdict) return onVerdict(message.verdict);
      this.#pending = null;
      this.#isWarm = true;
      if (isSpoilt) this.#restart();
      pending.resolve(message);
    };
    this.#worker.onmessage = (event) => receive(event.data);
    this.#worker.onerror = (event) => receive({ failure: { code: "Internal", message: event.message ?? "The worker has stopped." } });
    this.#worker.postMessage(question);
    return pending.end;
  }

  #restart() {
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = new Worker(source);
    this.#isWarm = false;
    this.#pending?.resolve(null);
    this.#pending = null;
  }
}
