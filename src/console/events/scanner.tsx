import { BarcodeDetector, prepareZXingModule } from 'barcode-detector/ponyfill';
import { Camera, CameraOff } from 'lucide-react';
import { type JSX, useEffect, useRef, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { Problem } from '../ui/states.tsx';

const READER = { locateFile: () => new URL('assets/qr-reader.wasm', location.href).href };
const BETWEEN_FRAMES_MS = 150;
/** A code counts again once it has been out of sight for this long. Until then it is the same guest, still holding it up. */
const OUT_OF_SIGHT_MS = 3000;

/** Reads codes until it is stopped, and then turns the camera off. */
async function scan(video: HTMLVideoElement, stopped: AbortSignal, onCode: (code: string) => void): Promise<void> {
  prepareZXingModule({ overrides: READER });
  const detector = new BarcodeDetector({ formats: ['qr_code'] });
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment' } });
  try {
    video.srcObject = stream;
    await video.play();
    // The time is counted in frames, so that a phone which stalls does not take the same code for a new one.
    const seenAt = new Map<string, number>();
    for (let time = 0; !stopped.aborted; time += BETWEEN_FRAMES_MS) {
      for (const { rawValue } of await detector.detect(video)) {
        if (!stopped.aborted && time - (seenAt.get(rawValue) ?? -Infinity) > OUT_OF_SIGHT_MS) onCode(rawValue);
        seenAt.set(rawValue, time);
      }
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_FRAMES_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}

function troubleOf(error: unknown): string {
  if (!isSecureContext)
    return 'A browser gives its camera only to a site with https. Type the code, or search by name.';
  if (error instanceof DOMException && error.name === 'NotAllowedError')
    return 'This site may not use the camera. Allow it in the browser’s settings, or type the code.';
  return 'The camera could not be used. Type the code, or search by name.';
}

export function Scanner({ onCode }: { onCode: (code: string) => void }): JSX.Element {
  const [on, setOn] = useState(false);
  const [trouble, setTrouble] = useState<string>();
  const video = useRef<HTMLVideoElement>(null);
  const latest = useRef(onCode);
  latest.current = onCode;
  useEffect(() => {
    if (!on || !video.current) return;
    const stop = new AbortController();
    setTrouble(undefined);
    scan(video.current, stop.signal, (code) => latest.current(code)).catch((error: unknown) => {
      if (stop.signal.aborted) return;
      setTrouble(troubleOf(error));
      setOn(false);
    });
    return () => stop.abort();
  }, [on]);
  return (
    <>
      <Button tone={on ? undefined : 'primary'} icon={on ? CameraOff : Camera} onPress={() => setOn(!on)}>
        {on ? 'Stop scanning' : 'Scan QR codes'}
      </Button>
      {on && <video ref={video} muted playsInline aria-label="What the camera sees" />}
      {trouble && <Problem message={trouble} />}
    </>
  );
}
