/** Whether a text has a long run of mixed case and digits, as base64 and most tokens do. */
export function looksRandom(text: string): boolean {
  return text.split(/[/\\._-]/).some((part) => {
    if (part.length < 16) return false;
    // A camel-case name has few capitals and digits, and they do not alternate with small letters.
    const changes = part.slice(0, 64).match(/[a-z]+|[A-Z]+|\d+/g)?.length ?? 0;
    return /[a-z]/.test(part) && /[A-Z]/.test(part) && changes / Math.min(part.length, 64) > 0.45;
  });
}

/**
 * Whether a text that should be a file's path may be shown. It may be the secret itself, put where
 * its path belongs, so it must start like a path or end in a file's extension.
 */
export function looksLikePath(text: string): boolean {
  if (text.length > 255 || /[\n\r{}=+]|:\/\//.test(text) || looksRandom(text)) return false;
  return /^(?:\.{0,2}|~|[A-Za-z]:)[/\\]|^[a-z_.-]+\/[\w./-]+$|\.(?:txt|pem|key|crt|json|env|token|secret)$/.test(
    text,
  );
}
