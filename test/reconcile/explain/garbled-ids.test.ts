import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { CASH, reconciled } from "../../support/reconciling.js";

const openedAs = (encoding, id) => iconv.decode(Buffer.from(id), encoding);
const causes = async (inBook, received) =>
  (await reconciled([`${inBook},BAXU24,10,0`], [CASH, `${received},BAXU24,LONG,10,-0.50`])).causes.map(
    ({ cause }) => cause,
  );

test.each([
  ["Société", openedAs("windows-1252", "Société")],
  ["Société", openedAs("windows-1252", openedAs("windows-1252", "Société"))],
  ["Société", openedAs("macintosh", "Société")],
  ["Société", "Soci?t?"],
  ["Fonds à terme", openedAs("windows-1252", "Fonds à terme")],
  ["L’Île", openedAs("windows-1252", "L’Île")],
  [openedAs("windows-1252", "Québec"), "Québec"],
])("%s received as %s is the same account", async (inBook, received) =>
  expect(await causes(inBook, received)).toEqual(["id-reformatted"]),
);

test("another accent is another account", async () => expect(await causes("Côté", "Cöté")).toEqual(["wrong-account"]));

test("among ids in another script, only one that differs by its case is taken for the book's", async () => {
  const book = ["Альфа", "Бета", "Гамма"].map((id) => `${id},BAXU24,10,0`);
  const lines = ["АЛЬФА", "Бета", "Дельта"].map((id) => `${id},BAXU24,LONG,10,-0.50`);
  const { breaks } = await reconciled(book, [CASH, ...lines]);
  expect(breaks.map(({ account, cause }) => `${account} ${cause}`)).toEqual([
    "Альфа id-reformatted",
    "Гамма wrong-account",
  ]);
});
