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

/** Used in place of React Aria's `isPending`, whose live announcement loses its label when the button unmounts. */
const pendingProps = { "aria-disabled": true, type: "button", onPress: undefined } as const;

export const Button = ({ tone = "plain", icon, children, isPending, ...rest }: Props) => (
  <AriaButton {...rest} {...(isPending && pendingProps)} className={`button ${tone}${children ? "" : " icon-only"}`}>
    {icon && <Icon name={icon} />}
    {children}
  </AriaButton>
);
