import type { ReactNode } from "react";
import { Row, Text } from "react-curses";
import { Button, Dialog } from "react-curses/widgets";
import type { Booking } from "./booking.js";

interface ConfirmationProps {
  booking: Booking;
  onConfirm: () => void;
  onCancel: () => void;
}

export function Confirmation({ booking, onConfirm, onCancel }: ConfirmationProps): ReactNode {
  return (
    <Dialog title="Book this ticket?" onClose={onCancel} width={44}>
      <Text flexShrink={1} marginBottom={1}>
        One {booking.ticket.toLowerCase()} ticket in {booking.city} for{" "}
        <Text bold>{booking.name.trim()}</Text>, sent to {booking.email.trim()}.
      </Text>
      <Row gap={1} justifyContent="flex-end">
        <Button label="Yes" autoFocus onPress={onConfirm} />
        <Button label="No" onPress={onCancel} />
      </Row>
    </Dialog>
  );
}
