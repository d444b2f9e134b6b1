import * as v from "valibot";
import { choiceField } from "../../core/scenario/field.ts";

export const formatParameter = v.optional(
  choiceField("Format", "json, or csv for the table alone.", ["json", "csv"]),
  "json",
);
