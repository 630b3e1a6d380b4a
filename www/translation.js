// A browser's translation puts nodes of its own in place of the page's text nodes, which Yew still holds.
// Whenever Yew then changes, removes or inserts before such a node, it is first put back.
{
  /** @type {WeakMap<Node, { parent: Node, standIns: Node[] }>} */
  const displaced = new WeakMap();
  const { insertBefore, removeChild } = Node.prototype;

  /** @param {Node | null} text @returns {void} */
  const putBack = (text) => {
    const place = text && !text.parentNode && displaced.get(text);
    if (!place) return;
    displaced.delete(text);
    const standIns = place.standIns.filter((node) => node.parentNode === place.parent);
    insertBefore.call(place.parent, text, standIns[0] ?? null);
    for (const node of standIns) removeChild.call(place.parent, node);
  };

  /** @type {<T extends Node>(this: Node, node: T, next: Node | null) => T} */
  Node.prototype.insertBefore = function (node, next) {
    putBack(next);
    insertBefore.call(this, node, next);
    return node;
  };
  /** @type {<T extends Node>(this: Node, node: T) => T} */
  Node.prototype.removeChild = function (node) {
    putBack(node);
    removeChild.call(this, node);
    return node;
  };

  const changes = new MutationObserver((records) => {
    for (const { target } of records) putBack(target);
  });
  const removals = new MutationObserver((records) => {
    const added = new Set(records.flatMap((record) => [...record.addedNodes]));
    for (const { target, removedNodes, addedNodes, previousSibling, nextSibling } of records) {
      // The editor moves its own text nodes about, and is never translated.
      if (target instanceof Element && target.closest(".cm-editor")) continue;
      const beside = [previousSibling, nextSibling].flatMap((node) => (node && added.has(node) ? [node] : []));
      const standIns = addedNodes.length > 0 ? [...addedNodes] : beside.slice(0, 1);
      for (const text of [...removedNodes].filter((node) => node instanceof Text && !node.parentNode)) {
        displaced.set(text, { parent: target, standIns });
        changes.observe(text, { characterData: true });
      }
    }
  });
  removals.observe(document.documentElement, { childList: true, subtree: true });
}
