import { printable } from "@flatpack/disclosure";

// Besides the marks themselves, what GitHub would make a link, an emoji or a formula of.
const MARKUP = /[\\`*_[\]<>&|~${}@]|:(?=\S)|(?<=www)\./gi;

/** Text for a table cell that renders as it is written. */
export function markdownText(text: string): string {
  return printable(text).replace(MARKUP, "\\$&");
}

/** The same, as code. */
export function markdownCode(text: string): string {
  // Renderers disagree on how a code span in a table escapes a pipe, and they trim its blanks.
  const fitsSpan = /^(?! )[^`|]+(?<! )$/.test(text);
  if (fitsSpan) return `\`${printable(text)}\``;
  return `<code>${printable(text).replace(MARKUP, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}
