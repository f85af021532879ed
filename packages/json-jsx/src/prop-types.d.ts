// The checker alone: the package's main entry would add its validators to every start-up and bundle.
declare module "prop-types/checkPropTypes.js" {
  export default function checkPropTypes(
    specs: object,
    values: object,
    location: string,
    componentName: string,
  ): void;
}
