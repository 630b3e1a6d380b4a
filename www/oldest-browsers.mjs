// What scripts and styles are lowered for. The `@supports` rule in styles/theme.css turns older browsers away.
const OLDEST = { chrome: [117, 0], firefox: [115, 0], safari: [16, 4] };

export const scriptTargets = Object.entries(OLDEST).map(([name, version]) => name + version.join("."));
export const styleTargets = Object.fromEntries(
  Object.entries({ ...OLDEST, ios_saf: OLDEST.safari }).map(([name, [major, minor]]) => [
    name,
    (major << 16) | (minor << 8),
  ]),
);
