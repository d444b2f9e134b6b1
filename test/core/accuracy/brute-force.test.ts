import { describe, expect, it } from "vitest";
import { predict } from "../../../core/index.ts";
import { errorsOf, QUANTITIES, TOLERANCES } from "../../reference/compare.ts";
import { FAMILIES, memberOf, TESTED_MEMBERS } from "../../reference/families.ts";

const MEMBERS = Array.from({ length: TESTED_MEMBERS }, (_, member) => member);

describe.each(FAMILIES)("$name", (family) => {
  it("covers what its name claims, with radars that detect something", () => {
    const results = MEMBERS.map((member) => predict(memberOf(family, member)));
    for (const shows of family.shows) expect(results.some(shows), String(shows)).toBe(true);
    expect(results.every((result) => result.areaKm2 > 0)).toBe(true);
    expect(results.some((result) => (result.detectionsPerHour ?? 0) > 1e-9)).toBe(true);
  });

  it.each(MEMBERS)("radar %i agrees with the brute-force reference", (member) => {
    const errors = errorsOf(predict(memberOf(family, member)), family.panels);
    for (const quantity of QUANTITIES) expect.soft(errors[quantity], quantity).toBeLessThan(TOLERANCES[quantity]);
  });
});
