// A profile file, checked as a terms file is.

import { z } from "zod";
import type { Host } from "../../shared/host.js";
import type { Input } from "../../shared/inputs.js";
import { Refusal } from "../../shared/problems/problem.js";
import { faultsIn } from "../../shared/schema-faults.js";
import { SEPARATORS } from "../containers/csv.js";
import { isKnownEncoding } from "../containers/encoding.js";
import { type LoadedJson, readJson } from "../containers/json.js";
import { DATE_ORDERS, ENTRY_ROLES, MOST_IMPLIED_DECIMALS, type Profile } from "../profile.js";
import type { ProfileForm } from "./problems.js";

/** Each check's message is the name of the form wanted, which the wording then says in either language. */
const form = (name: ProfileForm) => ({ error: name });
const text = z.string(form("text"));
const name = text.min(1, form("text")).max(1000, form("text"));
const oneOrMore = z.union([text, z.array(text).min(1, form("texts"))], form("texts"));
const ordinal = z.int(form("number")).min(1, form("number"));
const flag = z.boolean(form("flag")).optional();
const byColumn = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value, form("object")).optional();
/** `meta` only describes the names, for the JSON Schema. They are checked below, where the message can list them. */
const byField = <Value extends z.ZodType>(fields: readonly string[], value: Value) =>
  z.record(z.string().meta({ enum: fields }), value, form("object")).optional();

const entryOf = (allFields: readonly string[]) =>
  z
    .strictObject(
      {
        match: name.optional(),
        for: z.enum(ENTRY_ROLES, form("role")).optional(),
        columns: byField(allFields, oneOrMore),
        set: byField(allFields, name),
        where: byColumn(oneOrMore),
        drop: byColumn(oneOrMore),
        values: byField(allFields, z.record(z.string(), text, form("object"))),
        ignore: z.array(text, form("list")).optional(),
        sheet: name.optional(),
        ignoreSheets: z.array(name, form("list")).optional(),
        encoding: name.refine(isKnownEncoding, form("encoding")).optional(),
        decimalMark: z.enum([".", ","], form("mark")).optional(),
        table: ordinal.optional(),
        header: z.union([ordinal, z.literal("none")], form("header")).optional(),
        separator: z.enum(SEPARATORS, form("separator")).optional(),
        dateOrder: z.enum(DATE_ORDERS, form("order")).optional(),
        impliedDecimals: byField(
          allFields,
          z.int(form("decimals")).min(0, form("decimals")).max(MOST_IMPLIED_DECIMALS, form("decimals")),
        ),
        overpunch: flag,
        headerRows: z.literal([1, 2], form("rows")).optional(),
        columnStarts: z
          .array(ordinal, form("list"))
          .min(1, form("starts"))
          .refine((starts) => starts.every((start, at) => start > (starts[at - 1] ?? 0)), form("starts"))
          .optional(),
        skip: z.array(text, form("list")).optional(),
        fillDown: z.array(text.meta({ enum: allFields }), form("list")).optional(),
        heading: byField(allFields, text.regex(/\*/, form("heading"))),
        across: flag,
        accept: z
          .array(
            text.refine((code) => code !== "control-failed", form("control")),
            form("list"),
          )
          .optional(),
        confirmed: flag,
        totals: flag,
        trailers: flag,
      },
      form("object"),
    )
    .superRefine(
      ({ columns = {}, set = {}, values = {}, heading = {}, impliedDecimals = {}, fillDown = [] }, { addIssue }) => {
        const refuse = (message: ProfileForm, ...path: string[]) => addIssue({ code: "custom", message, path });
        const isField = (key: string): boolean => allFields.includes(key);
        for (const [field, headers] of Object.entries(columns)) {
          if (!isField(field)) refuse("field", "columns", field);
          else if ([headers].flat().length > 1 && field !== "member" && field !== "account")
            refuse("joined", "columns", field);
        }
        for (const [key, fields] of Object.entries({
          values: Object.keys(values),
          heading: Object.keys(heading),
          impliedDecimals: Object.keys(impliedDecimals),
          fillDown,
        }))
          for (const field of fields) if (!isField(field)) refuse("field", key, field);
        for (const field of Object.keys(set)) {
          if (!isField(field)) refuse("field", "set", field);
          else if (columns[field]) refuse("twice", "set", field);
        }
      },
    );

/** `fields` are those of every kind of file. `$schema` is for an editor, and is no part of the profile. */
export const profileSchema = (fields: readonly string[]) =>
  z.strictObject({ $schema: z.unknown().optional(), files: z.array(entryOf(fields), form("list")) }, form("object"));

export const readProfile = (input: Input, fields: readonly string[], host: Host): Promise<LoadedJson<Profile>> =>
  readJson(input, "profile", host, async (json, problems) => {
    if (!json) throw new Refusal("profile-invalid", { key: "", form: "json", fields: [] });
    const { data, error } = await profileSchema(fields).safeParseAsync(json);
    for (const fault of faultsIn<ProfileForm>(error))
      problems.error("profile-invalid", { ...fault, fields }, { file: input.name });
    return data && { files: data.files };
  });
