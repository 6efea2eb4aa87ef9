declare module '*?ribbon' {
  const definition: import('ui-ribbon').RibbonDefinition;
  export default definition;
}
