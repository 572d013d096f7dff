// The worker's side. build.mjs puts it after the compiled library, whose methods are in `exports`.
// A question gets any number of messages with a `verdict`, and then one with an `answer` or a `failure`.
Error.stackTraceLimit = 0; // Each refusal is an exception, whose trace nobody reads.
self.onmessage = ({ data: { question, system, term, declarations, type, iterations, imperative, systems } }) => {
  try {
    const tell = (json) => self.postMessage({ verdict: JSON.parse(json) });
    self.postMessage({ answer: exports[question](system, term, declarations, type, iterations, imperative, systems, tell) ?? "" });
  } catch (thrown) {
    // The library turns its own overflows into Limit. One can still happen while a result is put into words.
    const isTooDeep = /call stack|recursion/.test(String(thrown));
    self.postMessage({ failure: { code: isTooDeep ? "Limit" : "Internal", message: isTooDeep ? "This is too deep for the browser's stack." : String(thrown) } });
  }
};
