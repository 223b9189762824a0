import { Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { Button, type ButtonTone } from "./button.tsx";
import { Icon, type IconName } from "./icon.tsx";

interface Props {
  label: string;
  tone?: ButtonTone;
  icon?: IconName;
  items: { label: string; run(): unknown }[];
}

export const MenuButton = ({ label, tone, icon, items }: Props) => (
  <MenuTrigger>
    <Button tone={tone} icon={icon}>
      {label}
      {!icon && <Icon name="down" />}
    </Button>
    <Popover className="floating" placement="bottom end">
      <Menu className="options">
        {items.map((item) => (
          <MenuItem key={item.label} className="option" onAction={item.run}>
            {item.label}
          </MenuItem>
        ))}
      </Menu>
    </Popover>
  </MenuTrigger>
);
