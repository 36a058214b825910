// Brings the page up to date by changing only what differs, so that the reader keeps focus, selection and typed text.

/** @param {Node} node */
const keyOf = (node) => (node instanceof HTMLElement ? node.dataset.key : undefined);

/** A child with a data-key is matched by that, and any other by its kind and place.
 * @param {Node} parent @param {Node[]} wanted */
export function patch(parent, wanted) {
  const old = [...parent.childNodes];
  const keyed = new Map(old.filter(keyOf).map((node) => [keyOf(node), node]));
  const unkeyed = old.filter((node) => !keyOf(node));
  const kept = wanted.map((node) => {
    const key = keyOf(node);
    const at = key ? -1 : unkeyed.findIndex((other) => other.nodeName === node.nodeName);
    const [twin] = at < 0 ? [keyed.get(key)] : unkeyed.splice(at, 1);
    keyed.delete(key);
    return twin ? update(twin, node) : node;
  });
  for (const node of [...keyed.values(), ...unkeyed]) node.remove();
  let next = parent.firstChild;
  for (const node of kept) {
    if (node === next) {
      next = next.nextSibling;
    } else if (next && node.contains(document.activeElement)) {
      // Moving an element takes its focus away, so those before it make room. They are put back in their turn.
      while (node.previousSibling && next.parentNode) node.previousSibling.remove();
      next = node.nextSibling;
    } else {
      parent.insertBefore(node, next);
    }
  }
  // Two children with one key leave one over.
  while (next && parent.lastChild && next.parentNode) parent.lastChild.remove();
}

/** @param {Node} node @param {Node} wanted */
function update(node, wanted) {
  if (node.isEqualNode(wanted)) return node;
  if (!(node instanceof Element && wanted instanceof Element)) {
    node.nodeValue = wanted.nodeValue;
    return node;
  }
  if (wanted.hasAttribute("style")) return wanted; // The security policy lets no script write that attribute.
  for (const name of node.getAttributeNames()) if (!wanted.hasAttribute(name)) node.removeAttribute(name);
  for (const { name, value } of wanted.attributes) if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  patch(node, [...wanted.childNodes]);
  return node;
}
