import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../../runners/package-path.ts";

// `npm run` hands down this project's folder and commands, which would let an empty project borrow from it.
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name));
const PATH = process.env.PATH.split(":").filter((folder) => !folder.includes("node_modules"));
const env = { ...Object.fromEntries(inherited), PATH: PATH.join(":"), DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" };

/** Runs a command in a folder and gives its standard output. Any exit status but `status` throws. */
export function run(cwd, [command, ...args], status = 0) {
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.status === status) return result.stdout;
  const said = `${result.error ?? ""}${result.stdout?.slice(-3000)}${result.stderr?.slice(-3000)}`;
  throw new Error(`${command} ${args.join(" ")} exited with ${result.status}:\n${said}`);
}

/** The working tree as a fresh repository: nothing built, and nothing that git ignores. */
export function snapshot(folder) {
  const listing = execFileSync("git", ["ls-files", "-coz", "--exclude-standard"], {
    cwd: packagePath(),
    encoding: "utf8",
  });
  for (const path of listing.split("\0").filter((path) => path && existsSync(packagePath(path)))) {
    cpSync(packagePath(path), join(folder, path));
  }
  run(folder, ["git", "init", "--quiet"]);
  run(folder, ["git", "add", "."]);
  const settings = ["user.name=test", "user.email=", "commit.gpgsign=false"].flatMap((setting) => ["-c", setting]);
  run(folder, ["git", ...settings, "commit", "--quiet", "--message=Snapshot"]);
}

/** Builds and packs a snapshot, and gives the tarball's path. */
export function pack(repository) {
  symlinkSync(packagePath("node_modules"), join(repository, "node_modules"));
  const tarball = run(repository, ["npm", "pack", "--silent"]).trim().split("\n").at(-1);
  unlinkSync(join(repository, "node_modules"));
  return join(repository, tarball);
}

export function installInto(project, source) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }\n');
  run(project, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source]);
}
