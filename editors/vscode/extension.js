// Starts `etude lsp` for the languages that package.json declares. The server does all the rest.
const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { contributes } = require("./package.json");

let client;

function start() {
  const settings = workspace.getConfiguration("etude");
  client = new LanguageClient(
    "etude",
    "Etude",
    { command: settings.get("command"), args: ["lsp"] },
    {
      documentSelector: contributes.languages.map(({ id }) => ({ language: id })),
      initializationOptions: { simple: settings.get("simple"), k0: settings.get("k0") },
    },
  );
  return client.start();
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

exports.activate = (context) => {
  // The server reads its settings when it starts.
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("etude") && stop().then(start)),
  );
  return start();
};

exports.deactivate = stop;
