import type { ReactNode } from "react";
import { useState } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { t } from "../language/words.ts";
import { Button, type ButtonTone } from "./button.tsx";

interface Props {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export const Dialog = ({ title, wide, onClose, children }: Props) => (
  <ModalOverlay className="modal-overlay" isOpen onOpenChange={onClose}>
    <Modal className={`floating dialog${wide ? " wide" : ""}`}>
      <AriaDialog className="stack">
        <div className="row">
          <Heading slot="title">{title}</Heading>
          <span className="push-right">
            <Button tone="quiet" icon="close" aria-label={t("Close")} onPress={onClose} />
          </span>
        </div>
        {children}
      </AriaDialog>
    </Modal>
  </ModalOverlay>
);

interface DialogButtonProps {
  label: string;
  tone?: ButtonTone;
  isDisabled?: boolean;
  children(close: () => void): ReactNode;
}

/** A button that opens a dialog. The dialog is mounted on each opening, so it starts with fresh state. */
export function DialogButton({ label, tone, isDisabled, children }: DialogButtonProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button tone={tone} isDisabled={isDisabled} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && children(() => setOpen(false))}
    </>
  );
}
