declare module "ava" {
  type Declare = (title: string, implementation: (t: { pass(): void }) => unknown) => void;
  const test: Declare & { only: Declare; before: Declare };
  export default test;
}
