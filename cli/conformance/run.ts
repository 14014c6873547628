export { runCommand as run } from "../../runners/run-command.ts";
