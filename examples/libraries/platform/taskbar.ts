// The web's counterparts of the Windows 7 taskbar.
import type { Explorer } from '../explorer.js';
import type { Commands } from '../ui/commands.js';
import { tone } from './sound.js';

function progressIcon(fraction: number): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
  const pen = canvas.getContext('2d')!;
  pen.lineWidth = 6;
  for (const [color, part] of [
    ['#8884', 1],
    ['#2b7cd3', fraction],
  ] as const) {
    pen.strokeStyle = color;
    pen.beginPath();
    pen.arc(16, 16, 12, -Math.PI / 2, 2 * Math.PI * part - Math.PI / 2);
    pen.stroke();
  }
  return canvas.toDataURL();
}

export function taskbarCommands(explorer: Explorer): Commands {
  const favicon = document.querySelector<HTMLLinkElement>('link[rel=icon]')!;
  const plain = { title: document.title, icon: favicon.href };
  // A browser offers its media controls only to a page that plays something, for five seconds or more.
  const silence = Object.assign(new Audio(URL.createObjectURL(tone(6, 0))), { loop: true });
  const isOn = { progress: true, badge: 'setAppBadge' in navigator, media: false };
  let installation: WindowEventMap['beforeinstallprompt'] | undefined;
  let shown = '';

  function show(): void {
    const { running } = explorer;
    const percent = Math.floor(
      (100 * running.reduce((sum, { fraction }) => sum + fraction, 0)) / running.length,
    );
    const state = JSON.stringify([running.length, percent, isOn]);
    if (state === shown) return;
    shown = state;
    const hasProgress = isOn.progress && running.length > 0;
    document.title = hasProgress ? `${percent}% – ${plain.title}` : plain.title;
    favicon.href = hasProgress ? progressIcon(percent / 100) : plain.icon;
    // Only an installed app has a badge, and elsewhere this may be refused.
    navigator.setAppBadge?.(isOn.badge ? running.length : 0).catch(() => {});
    if (navigator.mediaSession)
      navigator.mediaSession.playbackState = isOn.media ? (running.length ? 'playing' : 'paused') : 'none';
  }

  async function toggleMediaKeys(): Promise<void> {
    const session = navigator.mediaSession;
    if (isOn.media) silence.pause();
    else await silence.play();
    isOn.media = !isOn.media;
    session.metadata = isOn.media ? new MediaMetadata({ title: 'Downloads', artist: plain.title }) : null;
    const actions = {
      play: () => explorer.start(),
      pause: () => explorer.stop(),
      stop: () => explorer.stop(),
    };
    for (const [action, handler] of Object.entries(actions))
      session.setActionHandler(action as MediaSessionAction, isOn.media ? handler : null);
  }

  addEventListener('beforeinstallprompt', (event) => {
    installation = event;
    explorer.changed();
  });
  explorer.onChange(show);
  return {
    tabProgress: { isOn: () => isOn.progress, run: () => (isOn.progress = !isOn.progress) },
    badge: {
      isOn: () => isOn.badge,
      run: () => (isOn.badge = !isOn.badge),
      obstacle: () => !('setAppBadge' in navigator) && 'This browser has no app badges.',
    },
    mediaKeys: {
      isOn: () => isOn.media,
      run: toggleMediaKeys,
      obstacle: () => !navigator.mediaSession && 'This browser has no Media Session.',
    },
    install: {
      run: () => installation?.prompt().finally(() => (installation = undefined)),
      obstacle: () =>
        !installation && 'This browser does not offer to install the app, or it is installed already.',
    },
  };
}
