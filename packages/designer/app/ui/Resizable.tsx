import { type PointerEvent, type ReactNode, useState } from 'react';

interface ResizableProps {
  /** Names the handle, and what the size is remembered under. */
  name: string;
  /** Where the panel lies in its parent. Its handle is on the other side. */
  side: 'left' | 'right' | 'bottom';
  initial: number;
  children: ReactNode;
}

const [MIN_SIZE, KEY_STEP] = [38, 24];

/** A region whose size the user can change, and the browser remembers. */
export function Resizable({ name, side, initial, children }: ResizableProps): ReactNode {
  const [size, setSize] = useState(() => Number(localStorage.getItem(`size of ${name}`) ?? initial));
  const isBottom = side === 'bottom';
  const grow = (pixels: number): void => {
    const limit = (isBottom ? innerHeight : innerWidth) * 0.7;
    const changed = Math.round(Math.min(Math.max(size + (side === 'left' ? pixels : -pixels), MIN_SIZE), limit));
    localStorage.setItem(`size of ${name}`, String(changed));
    setSize(changed);
  };
  const onPointerMove = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void => {
    const { x, y, width, height } = currentTarget.getBoundingClientRect();
    if (currentTarget.hasPointerCapture(pointerId)) grow(isBottom ? clientY - y - height / 2 : clientX - x - width / 2);
  };
  return (
    <div className={`resizable ${side}`} style={{ flexBasis: size }}>
      <div
        role="separator"
        aria-label={`Resize ${name}`}
        aria-orientation={isBottom ? 'horizontal' : 'vertical'}
        aria-valuenow={size}
        aria-valuemax={isBottom ? innerHeight : innerWidth}
        tabIndex={0}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={({ key }) =>
          grow(({ ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key] ?? 0) * KEY_STEP)
        }
      />
      {children}
    </div>
  );
}
