/** Shows a document in a sealed frame, which has no access to the page or its storage. */

import type { FromFrame, ToFrame } from "./messages";
import { say } from "./words";

export class Viewer {
  private shown: HTMLIFrameElement | null = null;
  private coming: HTMLIFrameElement | null = null;
  private html = "";
  private scroll = 0;
  private picked = "";

  constructor(
    private readonly holder: HTMLElement,
    onPick: (entry: string) => void,
  ) {
    addEventListener("message", ({ source, data }: MessageEvent<FromFrame>) => {
      if (![this.shown, this.coming].some((frame) => frame?.contentWindow === source)) return;
      if ("ready" in data) {
        if (this.coming && source === this.coming.contentWindow) this.reveal(this.coming);
      } else if ("scroll" in data) {
        this.scroll = data.scroll;
      } else if (!this.coming) {
        this.picked = data.entry;
        onPick(data.entry);
      }
    });
  }

  /** The next document is another problem's or mode's, and opens at its top. */
  forgetPlace(): void {
    this.scroll = 0;
  }

  /** A new frame loads behind the old one. That spares a flash, and an entry in the history. */
  show(html: string, isByHand: boolean): void {
    if (html === this.html) return;
    this.html = html;
    this.coming?.remove();
    const frame = document.createElement("iframe");
    frame.title = say("document");
    frame.className = "coming";
    frame.sandbox.add("allow-scripts");
    frame.srcdoc = `${html}<script>${FRAME_SCRIPT}</script>`;
    frame.addEventListener("load", () => {
      tell(frame, { scroll: this.scroll, isByHand });
    });
    this.coming = frame;
    this.holder.append(frame);
  }

  private reveal(frame: HTMLIFrameElement): void {
    const hadFocus = document.activeElement === this.shown;
    frame.className = "";
    this.shown?.remove();
    this.shown = frame;
    this.coming = null;
    if (!hadFocus) return;
    frame.focus({ preventScroll: true });
    tell(frame, { focus: this.picked });
  }
}

function tell(frame: HTMLIFrameElement, message: ToFrame): void {
  frame.contentWindow?.postMessage(message, "*");
}
