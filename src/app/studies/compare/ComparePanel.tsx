export default function ComparePanel(): null {
  return null;
}
