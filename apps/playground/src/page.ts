/** Small conveniences over the DOM. */

/** The element that index.html gives this id. */
export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

/** A new element with these properties and children. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Writes a status line, which the style sheet colours by its state. */
export function say(id: string, state: 'idle' | 'busy' | 'good' | 'bad', text: string): void {
  byId(id).dataset.state = state;
  byId(id).textContent = text;
}

/** Runs `work` with a fieldset's controls disabled and its stop button shown. An error goes to its status line. */
export async function whileBusy(section: string, work: () => Promise<void>): Promise<void> {
  const [controls, stop] = [byId<HTMLFieldSetElement>(`${section}-controls`), byId(`${section}-stop`)];
  [controls.disabled, stop.hidden] = [true, false];
  try {
    await work();
  } catch (error) {
    say(`${section}-status`, 'bad', (error as Error).message);
  } finally {
    [controls.disabled, stop.hidden] = [false, true];
  }
}
