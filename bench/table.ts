type Cell = string | number | undefined;

function cell(value: Cell): string {
  if (value === undefined) return "–";
  if (typeof value === "string") return value;
  if (Number.isNaN(value)) return "wrong screen";
  return value.toLocaleString(
    "en",
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

export function printTable(heading: string[], rows: Cell[][]): void {
  if (rows.length === 0) return;
  const lines = [heading, heading.map(() => "---"), ...rows];
  console.log(`\n${lines.map((line) => `| ${line.map(cell).join(" | ")} |`).join("\n")}`);
}

export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
