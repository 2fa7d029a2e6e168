// Makes the files that `import` gets. They stand on the CommonJS core, so that `import` and `require` share one instance.

/**
 * Node reads the whole of an imported CommonJS file for the names of its exports, which for the core takes longer than
 * to run it. It does not follow a `require` in this form.
 */
const HANDLE = ["core-handle.cjs", `exports.core = require("./core.cjs");\n`];

const FROM_CORE = /^(import|export) (?:\{(.*)\} from )?'\.\/core\.mjs';$/gm;

/** Takes through the handle what an ES module takes from the core. */
function onTheHandle({ code }) {
  const rewritten = code.replace(FROM_CORE, (_, keyword, names = "") => {
    const declaration = keyword === "export" ? "export const" : "const";
    return `${declaration} {${names.replaceAll(" as ", ": ")}} = moqCore;`;
  });
  return `import { core as moqCore } from "./${HANDLE[0]}";\n${rewritten}`;
}

/** Passes on the exports of the chunk's CommonJS twin. */
function wrapperOf({ fileName, exports }) {
  const twin = JSON.stringify(`./${fileName.replace(/\.mjs$/, ".cjs")}`);
  return exports.length === 0 ? `import ${twin};\n` : `export { ${exports.join(", ")} } from ${twin};\n`;
}

/**
 * An entry that loads a peer stays a real ES module, since a peer may be ESM only and must be the very copy that the
 * user's tests import. So does one that only lists names of the core. Any other would then have its code twice.
 */
function importFiles(chunks) {
  const loadsPeer = ({ imports }) => imports.some((name) => !chunks.some(({ fileName }) => fileName === name));
  const hasCode = ({ modules }) => Object.values(modules).some(({ renderedLength }) => renderedLength > 0);
  const entries = chunks.filter((chunk) => chunk.isEntry);
  return [
    HANDLE,
    ...entries.map((chunk) => [
      chunk.fileName,
      loadsPeer(chunk) || !hasCode(chunk) ? onTheHandle(chunk) : wrapperOf(chunk),
    ]),
  ];
}

module.exports = { importFiles };
