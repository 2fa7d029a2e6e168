// Runs one target of angular.json in every project: `node tools/architect.js api update`.
// Architect's own command takes one project at a time, and clears the terminal before each.
const path = require("node:path");
const { Architect } = require("@angular-devkit/architect");
const { WorkspaceNodeModulesArchitectHost } = require("@angular-devkit/architect/node");
const { workspaces } = require("@angular-devkit/core");
const { NodeJsSyncHost } = require("@angular-devkit/core/node");
const { ROOT, ToolError, main } = require("./workspace");

main(async ([target, configuration]) => {
  const files = workspaces.createWorkspaceHost(new NodeJsSyncHost());
  const { workspace } = await workspaces.readWorkspace(path.join(ROOT, "angular.json"), files);
  const architect = new Architect(new WorkspaceNodeModulesArchitectHost(workspace, ROOT));
  const failed = [];
  for (const project of workspace.projects.keys()) {
    console.log(`> ${project}:${target}`);
    const run = await architect.scheduleTarget({ project, target, configuration });
    const { success, error } = await run.lastOutput;
    await run.stop();
    if (error) console.error(error);
    if (!success) failed.push(`${project}:${target}`);
  }
  if (failed.length > 0) throw new ToolError(`Failed: ${failed.join(", ")}`);
});
