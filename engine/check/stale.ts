import type { Finding } from "../../bindings/typescript/index.ts";
import { Mode } from "../mode.ts";
import { Assembler } from "../render/assemble.ts";
import type { BoundTemplate } from "../render/bind/bind.ts";
import type { Selection } from "../render/plan/select.ts";
import { prepare } from "../render/prepare.ts";

const RECORDS = 3;

/** The formulas and ranges that go stale once the blocks grow, found by laying out a few imagined records. */
export async function findStaleReferences({
  environment,
  sheets,
}: BoundTemplate): Promise<Omit<Finding, "severity">[]> {
  const prepared = await prepare(environment.template);
  const plans = sheets.map((bound) => ({
    bound,
    name: bound.template.info.name,
    keys: new Map(),
    selections: bound.queries.map(
      ({ groups }): Selection => ({
        records: { rows: new Int32Array(RECORDS) },
        groups: groups.map(() => [0, RECORDS]),
      }),
    ),
  }));
  const mode = new Mode();
  prepared.follower?.advise(new Assembler(prepared).assemble(plans, []), mode);
  return mode.advice.map(({ code, message, location }) => ({
    code,
    message: `${message} with ${RECORDS} records, so it will go stale; set references = follow in __config__`,
    location,
  }));
}
