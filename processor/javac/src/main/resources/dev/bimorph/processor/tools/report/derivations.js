// Unpacks a derivation when it is asked for. Each script of derivations holds those of several cards, as gzipped JSON.
async function derivationAt(pack, index) {
  const bytes = Uint8Array.from(atob(document.querySelectorAll(".derivations")[pack].textContent), (char) => char.charCodeAt(0));
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return (await new Response(text).json())[index];
}

addEventListener(
  "toggle",
  async ({ target }) => {
    const place = target.dataset.derivation;
    if (!place || !target.open) return;
    delete target.dataset.derivation;
    addProofTree(target, await derivationAt(...place.split(" ")));
  },
  true,
);
