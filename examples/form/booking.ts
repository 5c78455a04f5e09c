/** What the form gathers. */
export interface Booking {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  readonly ticket: string;
  readonly city: string;
  readonly notes: string;
  readonly agrees: boolean;
}

export const TICKETS: string[] = ["Standard", "Student", "Speaker"];
export const CITIES: string[] = ["Berkeley", "Kraków", "Nairobi", "São Paulo", "Tokyo"];

export const BLANK: Booking = {
  name: "",
  email: "",
  password: "",
  ticket: TICKETS[0],
  city: CITIES[0],
  notes: "",
  agrees: false,
};

export type Problems = Partial<Record<keyof Booking, string>>;

/** What is wrong with each field, in the order of the form. */
export function findProblems({ name, email, password, agrees }: Booking): Problems {
  const problems: Problems = {};
  if (name.trim() === "") problems.name = "Tell us your name";
  if (!/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(email.trim()))
    problems.email = "Not an email address";
  if ([...password].length < 8) problems.password = "8 characters or more";
  if (!agrees) problems.agrees = "Tick this to book";
  return problems;
}
