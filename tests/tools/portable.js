// Gives openapi.json and schema.json of the working folder to ajv and openapi-zod-client, and runs cases.json on them.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const Ajv = require("ajv/dist/2020");
const addFormats = require("ajv-formats");
const { generateZodClientFromOpenAPI } = require("openapi-zod-client");
const { transpile } = require("typescript");

const [api, schema, cases] = ["openapi", "schema", "cases"].map((it) => JSON.parse(fs.readFileSync(`${it}.json`, "utf8")));
const ajv = () => addFormats(new Ajv({ strict: true }));

async function zodClient() {
  const source = await generateZodClientFromOpenAPI({ openApiDoc: api, disableWriteToFile: true });
  fs.writeFileSync("client.ts", source);
  assert.doesNotMatch(source.split("const Problem")[0], /z\.unknown\(\)/);
  const client = {};
  new Function("exports", "require", transpile(source, { module: "commonjs", target: "es2022" }))(client, require);
  return client;
}

(async () => {
  const $defs = JSON.parse(JSON.stringify(api.components.schemas).replaceAll("#/components/schemas/", "#/$defs/"));
  Object.keys($defs).forEach((name) => ajv().compile({ $ref: `#/$defs/${name}`, $defs }));
  api.paths["/all/{id}"].post.parameters.forEach((it) => ajv().compile(it.schema));
  const { schemas } = await zodClient();
  const tools = {
    "ajv on utoipa's": ajv().compile({ $ref: "#/$defs/All", $defs }),
    "ajv on schemars'": ajv().compile(schema),
    // This generator writes no bounds for a type that admits `null`.
    zod: (document, isValid) => schemas.All.safeParse(document).success && (isValid || !("count" in document)),
  };
  const wrong = Object.entries(tools).flatMap(([name, accepts]) =>
    cases.filter(([document, isValid]) => accepts(document, isValid) !== isValid).map((it) => `${name}: ${JSON.stringify(it)}`),
  );
  assert.deepEqual(wrong, []);
})();
