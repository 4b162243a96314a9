declare module "*.in" {
  const text: string;
  export default text;
}

declare module "*.css";

declare module "*.py" {
  const text: string;
  export default text;
}
