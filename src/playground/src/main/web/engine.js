// Asks the worker one question at a time, and lets a newer run of questions overtake an older one.

/** A question that has taken this many ms is not waited for, since a new worker is ready sooner. */
const PATIENCE = 150;

const source = URL.createObjectURL(new Blob([`(${self.bimorphEngine})()`], { type: "text/javascript" }));

export class Engine {
  #worker = new Worker(source);
  #isWarm = false;
  #pending = null;
  #run = 0;

  /** Gives a function that asks questions. Once a later one exists, it answers null. */
  async overtake() {
    const run = ++this.#run;
    if (this.#pending) {
      // A worker that is still starting would only be replaced by another that is.
      const wait = (this.#isWarm ? PATIENCE : 10 * PATIENCE) - (performance.now() - this.#pending.since);
      await Promise.race([this.#pending.answer, new Promise((resolve) => setTimeout(resolve, wait))]);
      if (run === this.#run && this.#pending) this.#restart();
    }
    return async (question) => {
      const answer = run === this.#run ? await this.#ask(question) : null;
      return run === this.#run ? answer : null;
    };
  }

  #ask(question) {
    const pending = { since: performance.now() };
    pending.answer = new Promise((resolve) => (pending.resolve = resolve));
    const settle = (answer) => {
      this.#pending = null;
      this.#isWarm = true;
      // An overflow may have cut a class's initialisation short, so that worker is not trusted again.
      if (answer.code === "Limit" || answer.code === "Internal") this.#restart();
      pending.resolve(answer);
    };
    this.#pending = pending;
    this.#worker.onmessage = (event) => settle(event.data);
    this.#worker.onerror = (event) => settle({ code: "Internal", message: event.message ?? "The worker has stopped.", places: [] });
    this.#worker.postMessage(question);
    return pending.answer;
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
