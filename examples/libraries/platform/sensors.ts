import type { Explorer } from '../explorer.js';
import type { Commands } from '../ui/commands.js';

/** From regular in a dark room to bold in daylight, at 10,000 lux. */
const weightFor = (lux: number): number => Math.round(400 + 75 * Math.min(4, Math.log10(Math.max(1, lux))));

export function sensorCommands(explorer: Explorer): Commands {
  const { style } = document.querySelector('main')!;
  let sensor: LightSensor | undefined;
  let lightFault = window.AmbientLightSensor ? '' : 'This browser has no ambient light sensor.';

  function toggleLight(): void {
    sensor?.stop();
    style.fontWeight = '';
    sensor = sensor ? undefined : new window.AmbientLightSensor!();
    sensor?.addEventListener(
      'reading',
      () => (style.fontWeight = String(weightFor(sensor?.illuminance ?? 0))),
    );
    sensor?.addEventListener('error', (event) => {
      lightFault = `The light sensor cannot be read: ${(event as ErrorEvent).error?.message}`;
      sensor = undefined;
      explorer.say(lightFault, true);
    });
    sensor?.start();
  }

  async function locate(): Promise<void> {
    const { coords } = await new Promise<GeolocationPosition>((resolve, reject) =>
      navigator.geolocation.getCurrentPosition(
        resolve,
        ({ message }) => reject(new Error(`Your location is not known: ${message}`)),
        { timeout: 20_000 },
      ),
    );
    explorer.say(
      `You are at ${coords.latitude.toFixed(4)}, ${coords.longitude.toFixed(4)}, to within ${Math.round(coords.accuracy)} m.`,
    );
  }

  return {
    light: { isOn: () => sensor !== undefined, run: toggleLight, obstacle: () => lightFault },
    location: {
      run: locate,
      obstacle: () => !navigator.geolocation && 'This browser cannot tell where it is.',
    },
  };
}
