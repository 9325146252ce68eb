import { quote, refuse } from "../faults.js";
import { encodingAdvice, unreadable } from "../text.js";

/** An id without the spaces around it. It is otherwise left as it is, since it must match the network's. */
export function readId(field: string | number | undefined, name: string): string {
  const id = String(field ?? "").trim();
  if (id === "") refuse(`the ${name} is blank`);
  if (id.includes(unreadable)) refuse(`the ${name} ${quote(id)} ${encodingAdvice}`);
  if (/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u.test(id)) refuse(`the ${name} ${quote(id)} has a line break or control character`);
  return id;
}

/** A list of ids, as SUMO writes it. */
export const readIds = (field: string | number | undefined, name: string): string[] =>
  String(field ?? "")
    .split(/\s+/)
    .filter(Boolean)
    .map((id) => readId(id, name));
