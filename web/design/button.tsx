import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps } from "react-aria-components";
import { Icon, type IconName } from "./icon.tsx";

export type ButtonTone = "plain" | "primary" | "quiet" | "link";

interface Props extends Omit<ButtonProps, "children" | "className"> {
  tone?: ButtonTone;
  icon?: IconName;
  /** Without children it shows the icon alone, and needs an `aria-label`. */
  children?: ReactNode;
}

/** React Aria's own pending state leaves an announcement that has no name once the button has gone. */
const pending = { "aria-disabled": true, type: "button", onPress: undefined } as const;

export const Button = ({ tone = "plain", icon, children, isPending, ...rest }: Props) => (
  <AriaButton {...rest} {...(isPending && pending)} className={`button ${tone}${children ? "" : " bare"}`}>
    {icon && <Icon name={icon} />}
    {children}
  </AriaButton>
);
