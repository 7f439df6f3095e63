import { memo, type ReactElement } from 'react';
import { TEMPLATES, type Template, type TemplateName } from '../../geometry/templates/shapes';
import { toDigits } from '../../model/rounding';
import { loopCentre, loopSize, loopsOf } from '../edits/loops';
import { replaceShape } from '../edits/shape';
import { cancelTool } from '../sketch/active-tool';
import { type Camera, fitCamera } from '../sketch/camera';
import { loopPath } from '../sketch/paths';
import { startPlate } from '../sketch/purpose';
import { currentModel, isBlank } from '../store/document';
import { currentUnit } from '../store/preferences';
import { IconButton } from '../ui/Button';
import styles from './shape.module.css';
import { templateOf, usePreferredTemplate } from './TemplateFields';

const ICON_SIZE = 22;

function iconPath(template: Template): string {
  const shape = template.build(1);
  const camera: Camera = { centre: loopCentre(shape.outline), pixel: 1 / 17, width: ICON_SIZE, height: ICON_SIZE };
  return loopsOf(shape)
    .map((loop) => loopPath(camera, loop))
    .join('');
}

const CHOICES = (Object.keys(TEMPLATES) as TemplateName[]).map((name) => ({ name, path: iconPath(TEMPLATES[name]) }));

/** The new shape is about as large as the old, so that the thickness and loads still make sense. */
export function chooseTemplate(name: TemplateName): void {
  // Building its own template again would lose the plate's sizes and supports.
  if (!isBlank() && templateOf(currentModel())?.name === name) return;
  const { size } = currentUnit('length');
  const width = Math.max(...loopSize(currentModel().outline)) || 1;
  cancelTool();
  usePreferredTemplate.setState({ name, base: undefined });
  (isBlank() ? startPlate : replaceShape)(TEMPLATES[name].build(toDigits(width / size, 2) * size));
  fitCamera();
}

/** Memoised, since the panel around it renders at every step of a drag. */
export const TemplatePicker = memo(function TemplatePicker({ current }: { current?: TemplateName }): ReactElement {
  return (
    <div className={styles.templates}>
      {CHOICES.map(({ name, path }) => (
        <IconButton
          key={name}
          label={TEMPLATES[name].label}
          data-current={name === current}
          onClick={() => chooseTemplate(name)}
        >
          <svg width={ICON_SIZE} height={ICON_SIZE} aria-hidden="true">
            <path d={path} />
          </svg>
        </IconButton>
      ))}
    </div>
  );
});
