// What only some browsers have, and TypeScript does not know.
interface FileSystemHandle {
  queryPermission?(): Promise<PermissionState>;
  requestPermission?(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>;
  move?(name: string): Promise<void>;
}

interface LightSensor extends EventTarget {
  illuminance?: number;
  start(): void;
  stop(): void;
}

interface Window {
  showDirectoryPicker?(options: { mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
  AmbientLightSensor?: new () => LightSensor;
}

interface WindowEventMap {
  beforeinstallprompt: Event & { prompt(): Promise<unknown> };
}
