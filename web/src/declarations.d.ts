/** frame.ts as bundled text, which web/build.py puts in. */
declare const FRAME_SCRIPT: string;

declare module "pyodide/pyodide.asm.mjs" {
  import type { loadPyodide } from "pyodide";

  const create: NonNullable<Parameters<typeof loadPyodide>[0]>["createPyodideModule"];
  export default create;
}
