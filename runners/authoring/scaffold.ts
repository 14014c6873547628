import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../files.ts";
import { usageError } from "../flags.ts";
import { buildWorkbook } from "./source/build.ts";
import { parseSource } from "./source/parse.ts";

const SOURCE = `== template: Report
| Item         |
| {{ [Item] }} |

== data: Data
| Item |
| Pen  |
| Ink  |

== expected: Report
| Item |
| Pen  |
| Ink  |
`;

const meta = (slug: string) => `description: Say in one sentence what ${slug} checks.
spec_section: blocks.md "Layout"
spec_version: "0.1"
level: core
rules: [layout.repeat]
tags: [layout, core]
verified_by: [spec-derivation]
`;

/** Adds a small working fixture, numbered after the corpus's last, and gives its folder. */
export async function scaffoldFixture(corpus: string, slug: string): Promise<string> {
  if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug)) {
    throw usageError(`"${slug}" is not a slug; use lower-case letters and digits, with hyphens between words`);
  }
  const names = existsSync(corpus) ? readdirSync(corpus).filter((name) => /^\d+-/.test(name)) : [];
  const taken = names.find((name) => name.replace(/^\d+-/, "") === slug);
  if (taken) throw usageError(`${join(corpus, taken)} exists; choose another slug`);

  const number = Math.max(0, ...names.map((name) => Number.parseInt(name, 10))) + 1;
  const folder = join(corpus, `${String(number).padStart(3, "0")}-${slug}`);
  writeWhole(join(folder, "source.txt"), SOURCE);
  writeWhole(join(folder, "meta.yaml"), meta(slug));
  for (const [file, sheets] of parseSource(SOURCE).workbooks) {
    writeWhole(join(folder, file), await buildWorkbook(sheets));
  }
  return folder;
}
