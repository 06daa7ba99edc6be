// uPlot reads the browser's language as it loads, and throws on a tag such as "C" or "en_US".

try {
  new Intl.NumberFormat(navigator.language);
} catch {
  Object.defineProperty(navigator, "language", { value: document.documentElement.lang });
}
