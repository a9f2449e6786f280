// esbuild bundles a style sheet that a page imports.
declare module "*.css";
