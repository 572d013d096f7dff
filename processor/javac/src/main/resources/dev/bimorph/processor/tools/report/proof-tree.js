// A derivation as a proof tree that folds. The report and the playground share it.

/** So many judgements are unfolded at first, from the conclusion up, as far as they fit. */
const SHOWN_AT_FIRST = 16;
const NARROWEST = 26;

/** Users' text only ever goes into a page this way, so it stays text. */
export function element(tag, className = "", text = "") {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.textContent = text;
  return made;
}

/** A browser would break a line in the middle of an arrow. */
export function formula(tag, text) {
  const made = element(tag);
  made.append(...text.split(/(->)/).map((piece) => (piece === "->" ? element("span", "arrow", piece) : piece)));
  return made;
}

function stepOf([rule, context, term, type, condition, isCutOff, premises]) {
  const statement = element("span");
  statement.append(formula("i", context), formula("span", ` ⊢ ${term} : `), formula("b", type));
  // A tree wraps its judgements to fit, but only so far; then it scrolls.
  statement.style.setProperty("--narrowest", `${Math.min(statement.textContent.length + 1, NARROWEST)}ch`);
  if (condition) statement.append(formula("small", `where ${condition}`));
  const conclusion = element(premises.length ? "button" : "div", "conclusion");
  conclusion.append(statement);
  const above = element("div", "premises", isCutOff ? "⋮" : "");
  const node = element("div", "step");
  node.append(conclusion, element("span", "rule", `(${rule})`), above);

  let children = null;
  function unfold(isOpen) {
    if (isOpen && !children) {
      children = premises.map(stepOf);
      above.append(...children.map((child) => child.node));
    }
    above.hidden = !isOpen;
    conclusion.setAttribute("aria-expanded", isOpen);
    return children;
  }
  if (premises.length) {
    unfold(false);
    conclusion.addEventListener("click", () => unfold(above.hidden));
  }
  return { node, unfold, size: premises.length };
}

/** Adds the tree to `parent`. `derivation` is [rule, context, term, type, condition, isCutOff, premises]. */
export function addProofTree(parent, derivation) {
  const root = stepOf(derivation);
  const tree = element("div", "proof");
  tree.append(root.node);
  parent.append(tree);
  let shown = 1;
  for (const pending = [root]; pending.length; ) {
    const step = pending.shift();
    if (!step.size || shown + step.size > SHOWN_AT_FIRST) continue;
    const premises = step.unfold(true);
    if (tree.scrollWidth > tree.clientWidth) {
      step.unfold(false);
    } else {
      shown += step.size;
      pending.push(...premises);
    }
  }
}
