import process from "node:process";
import type { CiRun } from "../../bindings/typescript/index.ts";

/** Where a reader can see the run's log, if GitHub Actions is running it. */
export function ciRun(env = process.env): CiRun | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: id, GITHUB_SHA: commit } = env;
  if (!server?.startsWith("https://") || !repository || !id || !commit) return undefined;
  return { url: `${server}/${repository}/actions/runs/${id}`, commit };
}
