const SETTLE_MS = 60;

/**
 * Reports the height that `box` would take if it were not stretched over the frame, whenever that
 * changes. It depends on the frame's width and never on its height, so resizing cannot loop.
 */
export function reportHeight(
  box: HTMLElement,
  scene: HTMLElement,
  report: (height: number) => void,
): void {
  let reported = 0;
  let waiting = false;
  const measure = (): void => {
    waiting = false;
    if (!scene.isConnected) return;
    const stretched = box.style.height;
    box.style.height = 'auto';
    const height = Math.ceil(box.getBoundingClientRect().height);
    box.style.height = stretched;
    if (height && height !== reported) report((reported = height));
  };
  // A timer, since a frame that is out of view gets no animation frames.
  const schedule = (): void => {
    if (!waiting) setTimeout(measure, SETTLE_MS);
    waiting = true;
  };
  new ResizeObserver(schedule).observe(scene);
  // The stretched scene keeps its size when it gains a panel or a row, so watch its content too.
  new MutationObserver(schedule).observe(scene.shadowRoot ?? scene, {
    childList: true,
    subtree: true,
    attributeFilter: ['aria-pressed'],
  });
  schedule();
}
