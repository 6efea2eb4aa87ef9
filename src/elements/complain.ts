const said = new WeakMap<Element, Set<string>>();

/** Tells the console, once, what is wrong with an element. `fault` completes a sentence that starts with its tag. */
export function complain(element: Element, fault: string): undefined {
  const faults = said.get(element) ?? new Set();
  if (faults.has(fault)) return;
  said.set(element, faults.add(fault));
  const attribute = ['name', 'label'].find((each) => element.getAttribute(each));
  const identity = attribute ? ` ${attribute}="${element.getAttribute(attribute)}"` : '';
  // The text is an argument, so that a % in a label is not taken for a format.
  console.error('%s', `<${element.localName}${identity}> ${fault}`, element);
}
