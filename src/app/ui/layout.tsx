import { ChevronDown, X } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { pageStore } from '../store/scopes';
import { IconButton } from './Button';
import styles from './layout.module.css';

interface Parent {
  children?: ReactNode;
}

interface SectionProps extends Parent {
  title: string;
  /** Stays in view when the section is folded. */
  summary?: string;
  folded?: boolean;
}

/** By title. A section that the user has unfolded stays open for the next document. */
const useUnfolded = pageStore<Record<string, boolean>>(() => ({}));

export function Section({ title, summary, folded, children }: SectionProps): ReactElement {
  return (
    <Collapsible.Root
      asChild
      defaultOpen={!folded || useUnfolded.getState()[title]}
      onOpenChange={(open) => useUnfolded.setState({ [title]: open })}
    >
      <section className={styles.section} aria-label={title}>
        <h2>
          <Collapsible.Trigger className={styles.heading}>
            {title}
            <span className={styles.summary}>{summary}</span>
            <ChevronDown />
          </Collapsible.Trigger>
        </h2>
        <Collapsible.Content className={styles.body}>{children}</Collapsible.Content>
      </section>
    </Collapsible.Root>
  );
}

export function Stack({ children }: Parent): ReactElement {
  return <div className={styles.stack}>{children}</div>;
}

/** Children side by side, at equal widths. */
export function Columns({ children }: Parent): ReactElement {
  return <div className={styles.columns}>{children}</div>;
}

export function Note({ children }: Parent): ReactElement {
  return <p className={styles.note}>{children}</p>;
}

interface CardProps extends Parent {
  title: string;
  selected?: boolean;
  /** Puts the first child beside the title. */
  inline?: boolean;
  onRemove?(): void;
}

/** One entry of a list in the model, such as a hole or a load. */
export function Card({ title, selected, inline, onRemove, children }: CardProps): ReactElement {
  return (
    <fieldset className={styles.card} aria-label={title} data-selected={selected} data-inline={inline}>
      <h3>{title}</h3>
      {children}
      {onRemove && (
        <IconButton label={`Remove ${title.toLowerCase()}`} onClick={onRemove}>
          <X />
        </IconButton>
      )}
    </fieldset>
  );
}

/** A labelled result. */
export function Readout({ label, value, unit }: { label: string; value: string; unit?: string }): ReactElement {
  return (
    <p className={styles.readout}>
      <span>{label}</span> <b>{value}</b> {unit && <small>{unit}</small>}
    </p>
  );
}
