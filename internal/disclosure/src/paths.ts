/**
 * Whether a text that should be a file's path may be shown. It may be the secret itself, put where
 * its path belongs, so it must start like a path or end in a file's extension.
 */
export function looksLikePath(text: string): boolean {
  if (text.length > 255 || /[\n\r{}=+]|:\/\//.test(text)) return false;
  // Base64 holds slashes too, but between them it has long runs of mixed case and digits.
  const isRandom = (part: string): boolean =>
    part.length >= 16 && /[a-z]/.test(part) && /[A-Z]/.test(part) && /\d/.test(part);
  if (text.split(/[/\\._-]/).some(isRandom)) return false;
  return /^(?:\.{0,2}|~|[A-Za-z]:)[/\\]|^[a-z_.-]+\/[\w./-]+$|\.(?:txt|pem|key|crt|json|env|token|secret)$/.test(
    text,
  );
}
