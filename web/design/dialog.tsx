import type { ReactNode } from "react";
import { useState } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { Button } from "./button.tsx";

interface Props {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export const Dialog = ({ title, wide, onClose, children }: Props) => (
  <ModalOverlay className="veil" isOpen onOpenChange={onClose}>
    <Modal className={`floating dialog${wide ? " wide" : ""}`}>
      <AriaDialog className="stack">
        <div className="row">
          <Heading slot="title">{title}</Heading>
          <span className="push">
            <Button tone="quiet" icon="close" aria-label="Close" onPress={onClose} />
          </span>
        </div>
        {children}
      </AriaDialog>
    </Modal>
  </ModalOverlay>
);

interface OpenerProps {
  label: string;
  isDisabled?: boolean;
  children(close: () => void): ReactNode;
}

/** The dialog is made anew each time, so it keeps nothing from the last. */
export function DialogButton({ label, isDisabled, children }: OpenerProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button isDisabled={isDisabled} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && children(() => setOpen(false))}
    </>
  );
}
