// The drawings on the first screen. Their colours are set in welcome.css.
import type { ReactNode } from "react";

const scenes = {
  hills: "M0 44V30l14-15 11 12 9-8 26 19v6z",
  boat: "M0 44v-7h16l-4-6h16V9l14 19H30v3h16l-4 6h18v7z",
  church: "M0 44v-7h14V19l5-13 5 13v6h18l6 6v6h12v7z",
  portrait: "M12 44c0-9 7-13 14-15a9 10 0 1 1 8 0c7 2 14 6 14 15z",
};

/** A photograph of 60 by 44 in a white border. */
const Print = ({ scene, at }: { scene: keyof typeof scenes; at: string }) => (
  <g transform={at}>
    <rect className="mount" x={-5} y={-5} width={70} height={54} rx={1} />
    <rect className="sky" width={60} height={44} />
    <path className="subject" d={scenes[scene]} />
  </g>
);

const Picture = ({ children }: { children: ReactNode }) => (
  <svg className="welcome-picture" viewBox="0 0 260 150" aria-hidden="true">
    {children}
  </svg>
);

export const SpreadsheetPicture = () => (
  <Picture>
    <g transform="translate(44 28) rotate(-3)">
      <rect className="sheet" width={116} height={96} rx={2} />
      <path className="heading" d="M0 0h116v16H0z" />
      <path className="grid" d="M0 32h116M0 48h116M0 64h116M0 80h116M28 0v96M84 0v96" />
      <path
        className="writing"
        d="M7 24h14M35 24h40M91 24h16M7 40h14M35 40h28M7 56h14M35 56h36M7 72h14M35 72h22M7 88h14M35 88h32"
      />
    </g>
    <Print scene="boat" at="translate(146 58) rotate(6) scale(1.15)" />
  </Picture>
);

export const ScansPicture = () => (
  <Picture>
    <Print scene="hills" at="translate(34 52) rotate(-12) scale(1.15)" />
    <Print scene="church" at="translate(160 36) rotate(11) scale(1.15)" />
    <Print scene="portrait" at="translate(90 58) rotate(-1) scale(1.3)" />
  </Picture>
);

export const DemoPicture = () => (
  <Picture>
    <rect className="sheet" x={42} y={20} width={176} height={112} rx={4} />
    <path className="grid" d="M42 34h176" />
    <path className="writing" d="M51 27h.1M58 27h.1M65 27h.1M53 45h44" />
    <Print scene="church" at="translate(56 58) scale(.72)" />
    <Print scene="boat" at="translate(108.5 58) scale(.72)" />
    <Print scene="hills" at="translate(161 58) scale(.72)" />
    <path className="writing" d="M54 102h36M54 111h22M106 102h42M106 111h18M159 102h30M159 111h24" />
  </Picture>
);
