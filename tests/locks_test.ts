import { assertEquals } from "@std/assert";
import { readShipped } from "../src/platform/assets.ts";

Deno.test("the tests' lock has the versions of the libraries that users get", () => {
  const [program, tests] = ["deno.lock", "tests/deno.lock"].map((path) => {
    const { workspace, specifiers } = JSON.parse(readShipped(path));
    return workspace.dependencies.map((name) => [name, specifiers[name]]);
  });
  assertEquals(tests, program);
});
