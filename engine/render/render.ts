import type { Warning } from "../../bindings/typescript/index.ts";
import type { Pacer } from "../pacer.ts";
import { Assembler } from "./assemble.ts";
import type { BoundTemplate } from "./bind/bind.ts";
import type { Advice } from "./follow/context.ts";
import { planFiles, planSheets } from "./plan/plan.ts";
import type { Prepared } from "./prepare.ts";
import { writeBook } from "./write/book.ts";
import { SAFE_SCHEMES } from "./write/links.ts";

export interface Progress {
  readonly files: number;
  readonly filesDone: number;
  /** The rows written so far, in all files. */
  readonly rows: number;
  /** From 0 to 1. */
  readonly fraction: number;
}

export interface RenderOptions {
  /** Url schemes that HYPERLINK may link, beside http, https, mailto and tel. */
  allowSchemes?: readonly string[];
  /** Called after each chunk of rows and each file. */
  onProgress?(progress: Progress): void;
  /** Called once for each formula or range that went stale because `references = follow` is not set. */
  onAdvice?(advice: Advice): void;
}

export interface RenderedFile {
  readonly filename: string;
  /** Complete once the chunks are read. */
  readonly warnings: Warning[];
  /** The file is rendered as these are read. */
  readonly chunks: AsyncGenerator<Uint8Array>;
}

/** The outputs of a conversion. All are named, and their names checked, before any is rendered. */
export function render(prepared: Prepared, bound: BoundTemplate, options: RenderOptions, pacer: Pacer): RenderedFile[] {
  const files = planFiles(bound);
  const assembler = new Assembler(prepared);
  const linkSchemes = [
    ...SAFE_SCHEMES,
    ...(options.allowSchemes ?? []).map((scheme) => scheme.toLowerCase().replace(/:$/, "")),
  ];
  const advised = new Set<string>();
  const advise = (advice: Advice): void => {
    if (advised.size < advised.add(advice.place).size) options.onAdvice?.(advice);
  };
  let [filesDone, rows] = [0, 0];
  const report = (partOfFile: number): void =>
    options.onProgress?.({ files: files.length, filesDone, rows, fraction: (filesDone + partOfFile) / files.length });

  async function* chunksOf(file: (typeof files)[number]): AsyncGenerator<Uint8Array> {
    await pacer.breathe();
    const output = assembler.assemble(planSheets(bound, file), file.warnings);
    prepared.follower?.follow(output, options.onAdvice && advise);
    const expected = output.sheets.reduce((sum, sheet) => sum + (sheet.extent?.bottom ?? 0), 1);
    let written = 0;
    const advance = (count: number): Promise<void> => {
      written += count;
      rows += count;
      report(Math.min(written / expected, 1));
      return pacer.breathe();
    };
    yield* writeBook(output, prepared, { linkSchemes, advance });
    filesDone++;
    report(0);
    await pacer.breathe();
  }
  return files.map((file) => ({ filename: file.name, warnings: file.warnings, chunks: chunksOf(file) }));
}
