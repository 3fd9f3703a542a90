/**
 * Where the text is kept. That of a link stays in the address, also as it is edited. Any other is
 * the draft, in the browser's storage. So no link can destroy a draft.
 */

const LINK = "#spec=";
const DRAFT = `simplex-tracer ${location.pathname.replace(/index\.html$/, "")}`;

export const isAtALink = () => location.hash.startsWith(LINK);

/** The address that opens with this text. Brackets and quotes would end a link in an e-mail. */
export function linkTo(text: string): string {
  const wellFormed = new TextDecoder().decode(new TextEncoder().encode(text));
  const encoded = encodeURIComponent(wellFormed).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return new URL(LINK + encoded, location.href).href;
}

/** Unlike decodeURIComponent, this takes a link that was cut short. A plus sign stays one. */
function textOfTheLink(): string {
  const encoded = location.hash.slice(LINK.length).replace(/[+&]/g, encodeURIComponent);
  return new URLSearchParams(`text=${encoded}`).get("text") ?? "";
}

export function draft(): string | null {
  try {
    return localStorage.getItem(DRAFT);
  } catch {
    return null; // the browser allows no storage
  }
}

export function keptText(): string | null {
  return isAtALink() ? textOfTheLink() : draft();
}

/** False if the browser would not keep it. */
export function keep(text: string): boolean {
  try {
    if (isAtALink()) history.replaceState(null, "", linkTo(text));
    else localStorage.setItem(DRAFT, text);
    return true;
  } catch {
    return false;
  }
}

/** The browser's Back button returns to the text that was there before. */
export function goToLink(text: string): void {
  history.pushState(null, "", linkTo(text));
}

export function goToDraft(): void {
  history.pushState(null, "", location.pathname + location.search);
}
