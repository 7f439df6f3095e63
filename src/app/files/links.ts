import type { AnyModel } from '../../model/beam-types';
import { openReceived } from '../edits/open';
import { checkFitsPage } from './page-limits';
import { dismissProblem, reportProblem } from './problem';

function pageAddress(): string {
  return location.href.split('#')[0];
}

/** Throws for a model that the link's reader would refuse, so that no dead link is sent. */
export async function shareLink(model: AnyModel): Promise<string> {
  const { readLink, writeLink } = await import('../../io/link');
  const fragment = writeLink(model);
  readLink(fragment);
  checkFitsPage(model);
  return pageAddress() + fragment;
}

/** Opens the plate in the page's address, if there is one, and says whether it did. */
export async function openLink(): Promise<boolean> {
  const { hash } = location;
  if (!hash) return false;
  try {
    const model = (await import('../../io/link')).readLink(hash);
    if (!model) return false;
    checkFitsPage(model);
    dismissProblem();
    openReceived(model);
    // Left in place, the link would open again over later edits at each reload.
    history.replaceState(null, '', pageAddress());
    return true;
  } catch (error) {
    reportProblem('The link was not opened', error);
    return false;
  }
}
