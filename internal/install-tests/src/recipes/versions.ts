/** What the recipes are tested with. Each runs on Node 20. */
export const VERSIONS = {
  "@nestjs/common": "11.2.14",
  "@nestjs/core": "11.2.14",
  "@nestjs/testing": "11.2.14",
  "@types/jest": "30.0.0",
  "@types/node": "20.19.43",
  "@types/react": "19.3.4",
  jest: "30.5.2",
  "jest-environment-jsdom": "30.5.2",
  next: "16.5.2",
  "playwright-core": "1.66.1",
  react: "19.3.1",
  "react-dom": "19.3.1",
  "reflect-metadata": "0.2.2",
  rxjs: "7.8.2",
  typescript: "6.0.3",
  vite: "8.4.4",
  vitest: "4.1.12",
  workerd: "1.20261211.1",
} as const;

/** npm takes nothing published since, which pins the dependencies of those packages as well. */
export const PUBLISHED_BEFORE = "2026-12-21";
