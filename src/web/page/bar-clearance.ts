// The verdict's bar stays at the top of the window, and its height depends on its words and on the window's width.

/** The browser then scrolls whatever takes the focus to below the bar. */
export function keepClearOf(bar: Element): void {
  new ResizeObserver(() => {
    const { height, bottom } = bar.getBoundingClientRect();
    document.documentElement.style.setProperty("--bar-height", `${height}px`);
    // A bar that grows may cover what already has the focus.
    const focused = document.querySelector(".step :focus-visible");
    const top = focused?.getBoundingClientRect().top ?? bottom;
    if (top >= 0 && top < bottom) focused?.scrollIntoView({ block: "start", inline: "nearest" });
  }).observe(bar, { box: "border-box" });
}
