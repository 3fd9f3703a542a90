/** The page's side of the worker: a queue of requests, and a way to stop one. */

import type { About, Answer, FromWorker, Loading, Request, ToWorker } from "./messages";

export type Activity = { loading: Loading; share: number } | "working" | "idle";

/** The user stopped this request. */
export class Stopped extends Error {}

export class Python {
  private worker: Worker | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private pending: { resolve: (answer: Answer) => void; reject: (why: Error) => void } | null =
    null;

  constructor(
    private readonly bytes: About["bytes"],
    private readonly report: (activity: Activity) => void,
  ) {}

  /** The request is made when its turn comes, so that it has the text as it is then. */
  ask(request: () => Request): Promise<Answer> {
    const answered = this.queue.then(() => this.send(request()));
    this.queue = answered.catch(() => undefined);
    return answered;
  }

  /** Python cannot be interrupted without headers that few hosts send, so it starts afresh. */
  stop(): void {
    this.abandon(new Stopped());
  }

  private abandon(why: Error): void {
    this.worker?.terminate();
    this.worker = null;
    this.pending?.reject(why);
    this.report("idle");
  }

  private send(request: Request): Promise<Answer> {
    this.worker ??= this.started();
    this.worker.postMessage({ request } satisfies ToWorker);
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
    });
  }

  private started(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
      this.hear(data);
    });
    worker.addEventListener("error", (event) => {
      this.abandon(new Error(event.message || "worker.js"));
    });
    worker.postMessage({ bytes: this.bytes } satisfies ToWorker);
    this.report({ loading: "python", share: 0 });
    return worker;
  }

  private hear(message: FromWorker): void {
    if ("loading" in message) {
      this.report(message);
    } else if ("working" in message) {
      this.report("working");
    } else if ("failure" in message) {
      this.abandon(new Error(message.failure));
    } else {
      this.report("idle");
      this.pending?.resolve(message.answer);
    }
  }
}
