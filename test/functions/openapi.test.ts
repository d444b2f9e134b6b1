import { expect, it } from "vitest";
import { openApiDocument } from "../../functions/openapi.ts";
import { answerOf, useApi } from "../support/api.ts";

const api = useApi();
const document = JSON.parse(JSON.stringify(openApiDocument()));

function follow(reference) {
  return reference
    .slice(2)
    .split("/")
    .reduce((node, key) => node?.[key], document);
}

/** Stricter than JSON Schema: a key that the document leaves out is a fault too. */
function faultsOf(value, schema, path) {
  if (schema.$ref) return faultsOf(value, follow(schema.$ref), path);
  if (schema.anyOf) return faultsOf(value, schema.anyOf[value === null ? 1 : 0], path);
  const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (
    ![schema.type]
      .flat()
      .map((name) => name.replace("integer", "number"))
      .includes(type)
  )
    return [`${path} is ${type}`];
  if (type === "array") return value.flatMap((item, i) => faultsOf(item, schema.items, `${path}.${i}`));
  if (type !== "object" || !(schema.properties || schema.additionalProperties)) return [];
  const missing = (schema.required ?? []).filter((key) => !(key in value)).map((key) => `${path}.${key} is missing`);
  const inner = Object.entries(value).flatMap(([key, item]) => {
    const described = schema.properties?.[key] ?? schema.additionalProperties;
    return described ? faultsOf(item, described, `${path}.${key}`) : [`${path}.${key} is not described`];
  });
  return [...missing, ...inner];
}

it("is served as OpenAPI 3.1, with no reference that leads nowhere", async () => {
  const served = await answerOf(api.get("openapi.json"));
  expect(served).toEqual(document);
  expect(served.openapi).toBe("3.1.0");
  const references = [...JSON.stringify(served).matchAll(/"\$ref":"([^"]+)"/g)].map(([, reference]) => reference);
  expect(references.length).toBeGreaterThan(100);
  expect(references.filter((reference) => follow(reference) === undefined)).toEqual([]);
});

it("takes the scenario's ranges, units and defaults from its schema", () => {
  expect(document.components.parameters["pointing.elevationDeg"].schema).toMatchObject({
    type: "number",
    minimum: 0,
    maximum: 90,
    default: 90,
    "x-unit": "°",
  });
  expect(document.components.schemas.Scenario.properties.transmitter.additionalProperties).toBe(false);
});

it.each(Object.entries(document.paths).filter(([, { get }]) => get))(
  "describes what %s really answers to its example",
  async (path, { get }) => {
    const query = (get["x-example-query"] ?? "").replace("format=csv", "format=json");
    const answer = await answerOf(api.get(`${path.slice(1).replace("{id}", "lat-s-gbt")}?${query}`));
    expect(faultsOf(answer, get.responses[200].content["application/json"].schema, path)).toEqual([]);
  },
);

it("describes a problem", async () => {
  const problem = await (await api.get("predict?preset=tira&area.method=grid")).json();
  expect(faultsOf(problem, document.components.schemas.Problem, "problem")).toEqual([]);
});
