import { expect, test } from "vitest";
import { jsonNumber } from "./json-number.ts";

test.for([
  ["0", "0"],
  ["1.10", "1.10"],
  ["-9007199254740993", "-9007199254740993"],
  ["+1e-3", "1e-3"],
  ["-.5", "-0.5"],
  ["5.", "5"],
  ["0xFF", "255"],
  ["0o755", "493"],
  ["0b101", "5"],
])("%s is %s", ([text, json]) => expect(jsonNumber(text)).toBe(json));

test.for(["", ".", "-", "e5", "010", "1.2.3", "0x", ".inf", "nan", "12:30"])(
  "%j is no number",
  (text) => expect(jsonNumber(text)).toBeUndefined(),
);
