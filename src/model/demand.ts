/** Checks the inputs of an exported function. Each failure is a RangeError that names the function and the input. */
export function demandsOf(caller: string): (holds: boolean, name: string, found: unknown, wanted: string) => void {
  return (holds, name, found, wanted) => {
    if (!holds) throw new RangeError(`${caller}: ${name} is ${found}; wanted ${wanted}`);
  };
}
