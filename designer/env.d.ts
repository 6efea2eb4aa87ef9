declare module 'virtual:editor-icons' {
  /** The SVG text of each icon that the editor example's ribbon names. */
  const icons: Record<string, { file: string; svg: string }>;
  export default icons;
}
