import { convert, type ExtensionUse, isXtlError } from "../../../engine/index.ts";
import { loadFixture } from "../../corpus/fixture.ts";
import { jobOf } from "../../run.ts";
import { error, type Finding, type Subject } from "./finding.ts";

/** Renders a fixture that claims to be core in strict mode, which tells of each extension that decides its result. */
export async function checkStandsOnCore({ name, dir, meta, at }: Subject): Promise<Finding[]> {
  const fixture = loadFixture(name, dir);
  if (meta.level !== "core" || "problem" in fixture) return [];
  const { template, data, inputs } = jobOf(fixture);
  const uses = new Map<string, ExtensionUse>();
  const onExtension = (use: ExtensionUse): void => void uses.set(use.rule, use);
  await convert(template, data, { inputs, strict: true, onExtension }).catch((raised: unknown) => {
    // Whether the fixture should raise it is for a run to judge.
    if (!isXtlError(raised)) throw raised;
  });
  return Array.from(uses.values(), ({ rule, what }) =>
    error(at("level"), `it needs the extension rule ${rule}, for ${what}; do without that, or make it an extension`),
  );
}
