import { expect, test } from "vitest";
import { parseDotenv } from "./parse-dotenv.ts";

const env = { REAL: "real", BLANK: "", BOTH: "env", HOLLOW: "", DOLLAR: "$REAL" };
const expanded = (text: string) => parseDotenv(text, { expand: true, env });

test.for([
  ["$H/${H}x", "db/dbx"],
  ['"$H\\n"', "db\n"],
  ["`$H`", "db"],
  ["'$H \\$'", "$H \\$"],
  ["$'$H'", "$H"],
  ["\\$H \\${H}", "$H ${H}"],
  ["$(id) `id` $1 5$ {a}}", "$(id) `id` $1 5$ {a}}"],
  ["$LATER", "later-db"],
  ["$REAL $BOTH $HOLLOW", "real env file"],
  ["$DOLLAR $LITERAL", "$REAL $H"],
  ["$LOWER $lower $both", "low low env"],
  ["${NO:-d} ${BLANK:-d} ${H:-d}", "d d db"],
  ["${NO-d} [${BLANK-d}] ${H-d}", "d [] db"],
  ["[${NO:+o}] [${BLANK:+o}] ${H:+o} ${BLANK+o}", "[] [] o o"],
  ["${H:?why} [${BLANK?why}]", "db []"],
  ["${NO:-${NOR:-$H}:${H:+x}}!", "db:x!"],
  ['${NO:-{"a":{}}} ${H:-{"a":{}}}', '{"a":{}} db'],
  ["${H:-${NO:?unused}$NOR}", "db"],
  ["${toString:-none}", "none"],
])("expands %s", ([text, value]) => {
  const { values, warnings } = expanded(
    `H=db\nBOTH=file\nHOLLOW=file\nLITERAL='$H'\nlower=low\nV=${text}\nLATER=later-$H`,
  );
  expect([values.V, warnings]).toEqual([value, []]);
});

test("a value's own name reads the environment, or else the assignment above", () => {
  const { values } = expanded("REAL=$REAL:x\nA=${A:-d}\nB=1\nB=$B,2");
  expect(values).toEqual({ REAL: "real:x", A: "d", B: "1,2" });
});

test("reads process.env by default", () => {
  expect(parseDotenv("A=$PATH", { expand: true }).values.A).toBe(process.env.PATH);
});

test("an unset name is empty and warns", () => {
  const { values, warnings } = expanded("\nA=x/$NO\nPASSWORD=${NOR}");
  expect(values.A).toBe("x/");
  expect(warnings).toEqual([
    expect.stringMatching(/^\.env:2: A refers to NO, which is not set; .*write \\\$/),
    expect.stringMatching(/^\.env:3: PASSWORD refers to NOR, which/),
  ]);
});

test.for(["PASSWORD=$HUNTER", "URL=pg://u:pa$HUNTER@h", "HASH=$2b$10$hunter", "A=-$hunter"])(
  "the warning about %s does not show what may be part of a secret",
  (text) => {
    const { warnings } = expanded(text);
    expect(warnings).toEqual([expect.stringContaining("a name after a $ that is not set")]);
    expect(warnings[0]).not.toMatch(/hunter/i);
  },
);

test.for(["${", "${A", "${A:-x", "${}", "${A/x/y}", "$REAL${A:=x}"])("leaves %s and warns", (V) => {
  expect(expanded(`V=${V}`)).toEqual({
    values: { V },
    warnings: [expect.stringMatching(/^\.env:1: V has a \$\{ that is unclosed or not understood/)],
  });
});

const lines = (length: number, line: (n: number) => string): string =>
  Array.from({ length }, (_, n) => line(n)).join("\n");

test.for([
  [".env:2: A needs BLANK, which is not set: ask ops", "\nA=${BLANK:?ask ops}"],
  [".env:2: A refers to itself in a cycle: A -> B -> C -> A", "X=$A\nA=$B\nB=${C}\nC=x$A"],
  ["past the limit of 16 MiB", `A0=xx\n${lines(60, (n) => `A${n + 1}=$A${n}$A${n}`)}`],
  ["past the limit of 16 MiB", `A=${"x".repeat(1e6)}\n${lines(20, (n) => `B${n}=$A`)}`],
  ["past the limit of 16 MiB", `A=${"x".repeat(1e6)}\nB=${"$A".repeat(1e4)}`],
  ["deeper than the limit of 32", `A=${"${NO:-".repeat(1e5)}`],
  ["deeper than the limit of 32", lines(1e4, (n) => `A${n}=$A${n + 1}`)],
])("fails with: %s", ([message, text = ""]) => {
  expect(() => expanded(text)).toThrow(message);
});

test("a long chain of names that are set further up is not deep", () => {
  const text = `A0=x\n${lines(1000, (n) => `A${n + 1}=$A${n}`)}`;
  expect(expanded(text).values.A1000).toBe("x");
});
