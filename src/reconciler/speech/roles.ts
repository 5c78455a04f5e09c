import type { HostNode } from "../nodes/host-node.js";
import type { AriaProps } from "../props/aria-types.js";
import { cleanText } from "../text/clean.js";

/** The roles of what holds other things. A label names one of these, and stands for any other. */
const GROUPS = new Set([
  ..."alertdialog dialog group region form document code diff log feed table grid".split(" "),
  ..."list listbox menu menubar radiogroup tablist tabpanel toolbar tree".split(" "),
]);
/** The roles of things of which choosing one clears another. */
const CHOICES = new Set("listitem menuitem option radio row tab treeitem".split(" "));

export const isGroup = ({ props }: HostNode): boolean => GROUPS.has(props["aria-role"] ?? "");
export const isChoice = ({ props }: HostNode): boolean => CHOICES.has(props["aria-role"] ?? "");

/** A timer is quiet and an alert is live, unless they say otherwise. */
export function livenessOf(node: HostNode | null): AriaProps["aria-live"] {
  if (node === null) return undefined;
  const { "aria-live": live, "aria-role": role } = node.props;
  return live ?? (role === "timer" ? "off" : role === "alert" ? "assertive" : undefined);
}

/** Text from a prop, safe to write and on one line. */
export const oneLine = (text: string): string => cleanText(text).replaceAll("\n", " ");

/** The label of `node`, or the title of a box; "" for neither. */
export function nameOf({ type, props }: HostNode): string {
  return oneLine(`${props["aria-label"] ?? (type === "Box" ? props.title : "") ?? ""}`);
}

/** The role and the states, as in "checkbox: (checked, disabled) ", less the `unsaid` states. */
export function headOf({ props, parent }: HostNode, unsaid: readonly string[] = []): string {
  const { "aria-role": role, "aria-state": state } = props;
  if (!role && !state) return "";
  const states = Object.keys(state ?? {}).filter(
    (name) => state?.[name] && name !== "focused" && !unsaid.includes(name),
  );
  const saysRole = role && role !== parent?.props["aria-role"];
  return oneLine((saysRole ? `${role}: ` : "") + (states[0] ? `(${states.join(", ")}) ` : ""));
}
