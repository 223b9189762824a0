import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps } from "react-aria-components";
import { Icon, type IconName } from "./icon.tsx";

export type Tone = "plain" | "primary" | "quiet" | "link";

interface Props extends Omit<ButtonProps, "children" | "className"> {
  tone?: Tone;
  icon?: IconName;
  /** Without children it shows the icon alone, and needs an `aria-label`. */
  children?: ReactNode;
}

export const Button = ({ tone = "plain", icon, children, ...rest }: Props) => (
  <AriaButton {...rest} className={`button ${tone}${children ? "" : " bare"}`}>
    {icon && <Icon name={icon} />}
    {children}
  </AriaButton>
);
