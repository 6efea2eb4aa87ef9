/** Resolves just after the main thread has painted the next frame. */
export const painted = () =>
  new Promise((done) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (port1.close(), done());
      port2.postMessage(0);
    }),
  );

/** Every node below `root`, open shadow roots included. */
export function* walk(root) {
  for (let node = root.firstChild; node; node = node.nextSibling) {
    yield node;
    if (node.shadowRoot) yield* walk(node.shadowRoot);
    yield* walk(node);
  }
}
