/** Runs in the page. Once the line is still: the middle of a node's box (`row` 0) or of its lowest disc (1). */
export async function pointOnLine(node, row) {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const canvas = document.querySelector(".stage canvas");
  if (!canvas?.dataset.geometry) return null;
  const [zero, one, ...heights] = canvas.dataset.geometry.split(" ").map(Number);
  const { x, y } = canvas.getBoundingClientRect();
  return [x + zero + node * (one - zero), y + heights[row]];
}
