// The files of schemas/, which the build writes. The JSON Schemas come from the checks that the files are read with.

import { z } from "zod";
import { FIELDS } from "../../market/columns/fields.js";
import { termsFileSchema } from "../../market/terms-file/terms-schema.js";
import { profileSchema } from "../../tables/layout/read-profile.js";
import { dataPackage } from "./data-package.js";

const jsonSchema = (checks: z.ZodType, title: string) => ({
  ...z.toJSONSchema(checks, { io: "input" }),
  title,
  description: "The tool also checks the rules that tie one key to another.",
});

export const schemaFiles = (): Record<string, object> => ({
  "datapackage.json": dataPackage(),
  "profile.json": jsonSchema(profileSchema(FIELDS), "A bax-cra profile, which says how files are laid out"),
  "terms.json": jsonSchema(termsFileSchema(), "A bax-cra terms file, whose keys replace the official terms"),
});
