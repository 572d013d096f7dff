// The worker's side. build.mjs puts it after the compiled library, whose methods are in `exports`.
self.onmessage = ({ data: { question, system, term, declarations, type, iterations, imperative } }) => {
  const page = [system, term, declarations, type, iterations, imperative];
  try {
    self.postMessage(question === "java" ? exports.javaClass(...page) : JSON.parse(exports.verdict(...page, question === "full")));
  } catch (failure) {
    // The library turns its own overflows into Limit. One can still happen while a result is put into words.
    const isTooDeep = /call stack|recursion/.test(String(failure));
    self.postMessage({ code: isTooDeep ? "Limit" : "Internal", message: isTooDeep ? "This is too deep for the browser's stack." : String(failure), places: [] });
  }
};
