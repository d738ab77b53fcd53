/** Undefined if it is not set, or if Deno has not been allowed to read it. */
export function environment(variable: string): string | undefined {
  return Deno.permissions.querySync({ name: "env", variable }).state === "granted"
    ? Deno.env.get(variable)
    : undefined;
}

/** It keys the students' private addresses. */
export function studentsSecret(): string | undefined {
  return environment("CHALKGRID_SECRET");
}
