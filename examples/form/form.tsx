import { type ReactNode, useState } from "react";
import { Box, Pad, Row, Text, useApp, useFocusManager, useInput } from "react-curses";
import {
  Button,
  Checkbox,
  KeyHints,
  RadioGroup,
  Select,
  TextArea,
  TextInput,
  useTheme,
} from "react-curses/widgets";
import { BLANK, type Booking, CITIES, findProblems, TICKETS } from "./booking.js";
import { Confirmation } from "./confirmation.js";
import { Field } from "./field.js";

const TERMS = "I will call endwin before I leave";
const LABELS = {
  name: "Name",
  email: "Email",
  password: "Password",
  ticket: "Ticket",
  city: "City",
  notes: "Notes",
  agrees: "Terms",
};

export function Form(): ReactNode {
  const { exit } = useApp();
  const { focus, focusNext } = useFocusManager();
  const { success, symbols } = useTheme();
  const [booking, setBooking] = useState(BLANK);
  const [phase, setPhase] = useState<"filling" | "mending" | "confirming">("filling");
  const [lastBooked, setLastBooked] = useState<string>();
  const problems = findProblems(booking);

  // A dialog takes Esc for itself, so this hears it only when none is open.
  useInput((_input, key) => key.escape && exit());

  // Nobody is told off for a field that they have not had the chance to fill.
  const problemWith = (id: keyof Booking) => (phase === "mending" ? problems[id] : undefined);
  /** The props that tie a widget to its part of the booking. */
  const bind = <Name extends keyof Booking>(id: Name) => ({
    id,
    value: booking[id],
    onChange: (value: Booking[Name]) => setBooking({ ...booking, [id]: value }),
    "aria-label": LABELS[id],
    "aria-state": { invalid: !!problemWith(id) },
    "aria-description": problemWith(id),
  });
  const line = (id: "name" | "email" | "password") => ({
    ...bind(id),
    maxLength: 100,
    onSubmit: focusNext,
  });
  const field = (id: keyof Booking) => ({ id, label: LABELS[id], problem: problemWith(id) });

  function submit(): void {
    const [firstWrong] = Object.keys(problems);
    setPhase(firstWrong ? "mending" : "confirming");
    if (firstWrong) focus(firstWrong);
  }

  function startAgain(bookedFor?: string): void {
    setLastBooked(bookedFor);
    setBooking(BLANK);
    setPhase("filling");
    focus("name");
  }

  return (
    <>
      <Box title="Book a ticket for TermConf" borderStyle="round" flexGrow={1}>
        {/* On a small screen, the pad keeps the focused field in view. */}
        <Pad flexGrow={1} contentWidth="100%" paddingX={1} paddingTop={1} focusable={false}>
          <Field {...field("name")}>
            <TextInput {...line("name")} placeholder="Ada Lovelace" autoFocus />
          </Field>
          <Field {...field("email")}>
            <TextInput {...line("email")} placeholder="ada@example.org" />
          </Field>
          <Field {...field("password")}>
            <TextInput {...line("password")} placeholder="Make one up" mask />
          </Field>
          <Field {...field("ticket")}>
            <RadioGroup {...bind("ticket")} options={TICKETS} flexDirection="row" />
          </Field>
          <Field {...field("city")}>
            <Select {...bind("city")} options={CITIES} visibleOptionCount={4} maxWidth={20} />
          </Field>
          <Field {...field("notes")}>
            <TextArea {...bind("notes")} placeholder="Anything that we should know" rows={2} />
          </Field>
          <Field {...field("agrees")}>
            <Checkbox {...bind("agrees")} label={TERMS} aria-label={TERMS} />
          </Field>
          <Row columnGap={1} flexWrap="wrap">
            <Button label="Book" onPress={submit} />
            <Button label="Clear" onPress={() => startAgain()} />
            {lastBooked && (
              <Text color={success} aria-role="status">
                <Text aria-hidden>{symbols.tick} </Text>Booked for {lastBooked}
              </Text>
            )}
          </Row>
        </Pad>
      </Box>
      <KeyHints
        paddingX={1}
        hints={{
          Esc: phase === "confirming" ? "back" : "quit",
          Tab: "next",
          "Shift-Tab": "previous",
          Arrows: "move",
          Space: "choose",
        }}
      />
      {phase === "confirming" && (
        <Confirmation
          booking={booking}
          onConfirm={() => startAgain(booking.name.trim())}
          onCancel={() => setPhase("mending")}
        />
      )}
    </>
  );
}
