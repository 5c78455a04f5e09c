import { type Field, padField, padInteger, signOf } from "./field.js";

/** JavaScript hides addresses, so each object gets one of its own when it is first printed. */
const addresses = new WeakMap<object, bigint>();
const ADDRESS_STEP = 0x10n;
let lastAddress = 0x10000000n;

function addressOf(value: unknown): bigint | null {
  if (value === null) return 0n;
  if (typeof value === "bigint" || Number.isInteger(value)) {
    return BigInt.asUintN(64, BigInt(value as bigint | number));
  }
  if (typeof value !== "object" && typeof value !== "function") return null;
  const known = addresses.get(value);
  if (known !== undefined) return known;
  lastAddress += ADDRESS_STEP;
  addresses.set(value, lastAddress);
  return lastAddress;
}

/** C's `%p`, as glibc prints it, of null, a whole number or an object. Null for anything else. */
export function formatPointer(value: unknown, field: Field): string | null {
  const address = addressOf(value);
  if (address === null) return null;
  if (address === 0n) return padField("(nil)", field);
  const prefix = `${signOf(false, field)}0x`;
  const digits = address.toString(16).padStart(field.precision, "0");
  return padInteger(prefix, digits, field);
}
